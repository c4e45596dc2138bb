"""Check a YAML document against a pydantic model, and word its errors for people."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic_core import ErrorDetails

from problembank.files.errors import suggest
from problembank.files.yamltext import Document, Location

_EXPECTED = {
    "string_type": ("text", "write it on one line; quote text that starts with [ or {"),
    "string_too_short": ("filled in", "write some text after the colon"),
    "list_type": ("a list", "write [a, b], or one item a line after a dash"),
    "tuple_type": ("a list", "write [a, b], or one item a line after a dash"),
    "dict_type": ("a set of `name: value` lines", "indent them under it"),
    "model_type": ("a set of `name: value` lines", "indent them under it"),
    "model_attributes_type": ("a set of `name: value` lines", "indent them under it"),
    "int_parsing": ("a whole number", "write digits only, such as 2"),
    "float_parsing": ("a number", "write one such as 2 or 0.5"),
    "bool_parsing": ("true or false", "write one of those two words"),
}


class Spec(BaseModel):
    """A frozen piece of a user's file. A validator's ValueError reads `what; mend`."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        use_attribute_docstrings=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _note_known_keys(cls, data: Any, info: ValidationInfo) -> Any:
        """An optional key left empty takes its default; an unknown one gets a suggestion."""
        if not isinstance(data, dict):
            return data
        known = {field.alias or name: field for name, field in cls.model_fields.items()}
        if info.context is not None:
            info.context.update({key: suggest(key, known) for key in data if key not in known})
        return {
            k: v for k, v in data.items() if v != "" or k not in known or known[k].is_required()
        }


S = TypeVar("S", bound=Spec)


def validate(model: type[S], document: Document, stand_ins: Mapping[str, Any] | None = None) -> S:
    """The sound part of a document, with the rest noted in `document.faults`.

    Faulty values are dropped, and required top-level keys take their `stand_ins`, so that the
    caller can go on to find deeper faults and report them all at once.
    """
    if not isinstance(document.data, dict):
        keys = ", ".join(stand_ins or model.model_fields)
        document.report((), "this file should hold `key: value` lines", f"its keys are {keys}")
        document.raise_faults()
    mends: dict[str, str] = {}
    while True:
        sound = _without(document.data, document.dropped, ())
        data = {**(stand_ins or {}), **sound} if document.dropped else sound
        try:
            return model.model_validate(data, context=mends)
        except ValidationError as error:
            found = [(_within(document, detail["loc"]), detail) for detail in error.errors()]
        if not document.dropped:
            for at, detail in found:
                document.report(at, *_worded(detail, mends))
        if {at for at, _ in found} <= document.dropped:
            document.raise_faults()
        document.dropped |= {at for at, _ in found}


def short_for(key: str, model: type[Spec]) -> BeforeValidator:
    """Lets text or a list stand for a model that has only that key."""
    return BeforeValidator(
        lambda value: {key: value} if isinstance(value, str | list) else value,
        json_schema_input_type=model | str | list[str],
    )


def listed(value: Any) -> Any:
    """Reads one item as a list of one."""
    return [value] if isinstance(value, str | dict) else value


def check_format(document: Document, newest: int) -> None:
    """Refuse a file from a later release before its new keys are called mistakes."""
    stated = document.data.get("format") if isinstance(document.data, dict) else None
    if isinstance(stated, str) and stated.isdecimal() and float(stated) > newest:
        message = f"this file is in format {stated}, and this release reads up to format {newest}"
        document.report(("format",), message, "upgrade problembank to a newer release")
        document.raise_faults()


def _within(document: Document, loc: Location) -> Location:
    """Pydantic's location as a place in the file: short forms add keys, and drops shift lists."""
    data, found = document.data, list[str | int]()
    for key in loc:
        if isinstance(data, list) and isinstance(key, int):
            places = [n for n in range(len(data)) if (*found, n) not in document.dropped]
            key = places[key] if key < len(places) else -1
        if key in _keys(data) and (*found, key) not in document.dropped:
            found.append(key)
            data = data[key]
    return tuple(found)


def _keys(data: Any) -> Any:
    return range(len(data)) if isinstance(data, list) else data if isinstance(data, dict) else ()


def _without(data: Any, dropped: set[Location], at: Location) -> Any:
    if not dropped or not isinstance(data, list | dict):
        return data
    kept = (key for key in _keys(data) if (*at, key) not in dropped)
    items = {key: _without(data[key], dropped, (*at, key)) for key in kept}
    return items if isinstance(data, dict) else list(items.values())


def _worded(detail: ErrorDetails, mends: Mapping[str, str]) -> tuple[str, str]:
    name = next((key for key in reversed(detail["loc"]) if isinstance(key, str)), "this")
    kind = detail["type"]
    if kind == "extra_forbidden":
        return f"unknown key {name}", mends.get(name, "remove it")
    if kind == "missing":
        return f"{name} is missing", f"add a line `{name}: ...`"
    if kind in _EXPECTED:
        return f"{name} should be {_EXPECTED[kind][0]}", _EXPECTED[kind][1]
    if kind in ("too_long", "too_short"):
        bound = "at most {max_length}" if kind == "too_long" else "at least {min_length}"
        size = "long" if kind == "too_long" else "short"
        return f"{name} is too {size}", f"give it {bound.format_map(detail['ctx'])}"
    if kind == "value_error":
        message, _, mend = str(detail["ctx"]["error"]).partition("; ")
        return f"{name}: {message}", mend
    return f"{name} cannot be {detail['input']!r:.60}", detail["msg"].replace("Input", "it")
