"""Answers held under keys: JSON, nested YAML, and the fields of a PDF form."""

import json
import re
from typing import Any

from problembank.files.errors import InputError
from problembank.files.rows import check_cell_count
from problembank.files.unreadable import UnreadableError
from problembank.files.yamltext import MAX_DEPTH, parse_document
from problembank.intake.answer_lines import LineReader
from problembank.intake.headings import WHO, Role, role_of
from problembank.intake.labels import starts_with_number
from problembank.intake.transcript import Transcript
from problembank.intake.typed_text import joined_cells, with_unit

_UNIT_KEY = re.compile(r"(.{1,30}?)[ _.-]units?", re.IGNORECASE)


class Pairs(list[tuple[str, Any]]):
    """A mapping that keeps a repeated key, which a dictionary would lose."""


def parse_json(text: str) -> Any:
    """The data, with numbers as they were typed. None if this is not JSON."""
    check_cell_count(text.count(",") + text.count("["))
    as_typed: dict[str, Any] = dict.fromkeys(("parse_float", "parse_int", "parse_constant"), str)
    try:
        return json.loads(text, object_pairs_hook=Pairs, strict=False, **as_typed)
    except RecursionError:
        raise _too_deep() from None
    except ValueError:
        return None


def parse_nested_yaml(text: str) -> Any:
    """The data, or None where reading line by line does better: flat, or not quite YAML."""
    try:
        document = parse_document(text, "")
    except InputError:
        return None
    data = document.data
    if document.faults or not isinstance(data, dict | list):
        return None
    values = data.values() if isinstance(data, dict) else data
    is_flat = all(isinstance(value, str) for value in values)
    return None if is_flat and not text.lstrip().startswith(("{", "[")) else data


def students_in(data: Any) -> list[Any]:
    """A list whose every record names a student and holds whole answers is a class."""
    records = [] if _pairs(data) is not None or not isinstance(data, list) else data
    roles = [{role_of(key) for key, _ in _pairs(record) or ()} for record in records]
    is_class = roles and all(own & WHO and Role.ANSWER not in own for own in roles)
    return records if is_class else [data]


def take_keyed(transcript: Transcript, data: Any, problem: str = "", depth: int = 0) -> None:
    if depth > MAX_DEPTH:
        raise _too_deep()
    if (pairs := _pairs(data)) is None:
        reader = LineReader(transcript)
        for item in data if isinstance(data, list) else ():
            if isinstance(item, str):
                reader.read(None, _scalar(item))
            elif _is_labelled_row(item, transcript):
                _take_pair(transcript, item[0], item[1:], problem, depth)
            else:
                take_keyed(transcript, item, problem, depth + 1)
        return
    for key, value in _with_record_folded(pairs):
        _take_pair(transcript, key, value, problem, depth)


def _is_labelled_row(item: Any, transcript: Transcript) -> bool:
    """`["1a", 871, "W"]`."""
    is_row = type(item) is list and len(item) > 1 and isinstance(item[0], str)
    return is_row and transcript.labels.alone(item[0]) is not None


def _take_pair(transcript: Transcript, key: str, value: Any, problem: str, depth: int) -> None:
    labels, text, role = transcript.labels, _answer_text(value), role_of(key)
    marker = labels.alone(key)
    if text is None or (role is Role.ANSWER and _pairs(value) is not None):
        take_keyed(transcript, value, (marker and marker.problem) or problem, depth + 1)
    elif marker and (label := labels.find(marker, problem)):
        transcript.answer(None, label, text)
    elif (of := _UNIT_KEY.fullmatch(key)) and (marker := labels.alone(of[1])):
        transcript.add_unit(labels.find(marker, problem) or "", text)
    elif role is Role.ANSWER:
        lines = value if isinstance(value, list) else text.split("\n")
        take_keyed(transcript, lines, problem, depth + 1)
    elif role:
        transcript.claim(role, text)
    elif text and (marker or starts_with_number(text)):
        written = problem if marker and not marker.problem else ""
        transcript.stray(None, f"{written}{_scalar(key)}: {text}")


def _pairs(data: Any) -> list[tuple[str, Any]] | None:
    if isinstance(data, dict):
        return list(data.items())
    return data if isinstance(data, Pairs) else None


def _with_record_folded(pairs: list[tuple[str, Any]]) -> list[tuple[str, Any]]:
    """`{"part": "1a", "value": 871, "unit": "W"}` says what `{"1a": "871 W"}` does."""
    by_role = {role_of(key): value for key, value in pairs}
    label = "".join(_scalar(by_role.get(role)) for role in (Role.PROBLEM, Role.PART))
    label = label or _scalar(by_role.get(Role.ID))
    text = _answer_text(Pairs(pairs))
    if label and text is not None:
        who = [(key, value) for key, value in pairs if role_of(key) in WHO and value != label]
        return [*who, (label, text)]
    nested = [(key, value) for key, value in pairs if isinstance(value, dict | list)]
    return [(label, Pairs(nested))] if Role.PROBLEM in by_role and nested else pairs


def _answer_text(value: Any) -> str | None:
    """A scalar, `[871, "W"]` or `{"value": 871, "unit": "W"}` as text. None for anything deeper."""
    if (pairs := _pairs(value)) is not None:
        by_role = {role_of(key): item for key, item in pairs}
        if Role.ANSWER not in by_role or isinstance(by_role[Role.ANSWER], dict | list):
            return None
        return with_unit(_scalar(by_role[Role.ANSWER]), _scalar(by_role.get(Role.UNIT)))
    if isinstance(value, list):
        is_flat = not any(isinstance(item, dict | list) for item in value)
        return joined_cells([_scalar(item)[:5000] for item in value[:100]]) if is_flat else None
    return _scalar(value)


def _scalar(value: Any) -> str:
    if value is None or isinstance(value, dict | list):
        return ""
    # JSON can spell half of a surrogate pair, which no file or database can then hold.
    return str(value).encode(errors="replace").decode().strip()


def _too_deep() -> UnreadableError:
    return UnreadableError(f"this file is nested over the limit of {MAX_DEPTH} deep; flatten it")
