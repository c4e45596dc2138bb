"""One student's entry in `overrides.yaml`, as the fields of a form.

A field is named by its path in the file. Only those that differ from their hidden `was` twin are
saved, so a page left open does not undo an edit made to the file meanwhile.
"""

from collections.abc import Mapping

from problembank.course.issued import Sheet
from problembank.course.overrides import PartOverride, StudentOverride

_OWN = ("extension", "attempts", "score", "comment", "counts")
_OF_A_PART = ("score", "comment")


def form_values(own: StudentOverride, sheet: Sheet) -> dict[str, str]:
    values = {name: getattr(own, name) for name in _OWN}
    for label in sheet.parts:
        part = own.parts.get(label, PartOverride.model_construct())
        values |= {f"parts {label} {name}": getattr(part, name) for name in _OF_A_PART}
    return {name: _text(value) for name, value in values.items()}


def changes_in(
    form: Mapping[str, str], student: str, sheet: Sheet
) -> dict[tuple[str, ...], str | None]:
    """What `OverridesFile.set` takes. A field that was emptied is removed from the file."""
    return {
        ("students", student, *name.split()): _tidy(form[name]) or None
        for name in form_values(StudentOverride.model_construct(), sheet)
        if name in form and _tidy(form[name]) != _tidy(form.get(f"was {name}", ""))
    }


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.10g}"
    return "" if value is None else str(value)


def _tidy(text: str) -> str:
    return "\n".join(text.strip().splitlines())
