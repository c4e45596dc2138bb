"""The instructor's key: a table for the whole class, and a short list for one sheet."""

from collections.abc import Iterator
from dataclasses import dataclass

from problembank.bank.keys import ChoiceKey
from problembank.course.issued import Issued, IssuedPart
from problembank.units.printing import amount_text, number_text
from problembank.units.unit import Amount

_FIGURES = 4


@dataclass(frozen=True)
class KeyLine:
    """`problem` is a title, on its first part only. `accepted` is blank for a choice part."""

    label: str
    problem: str
    answer: str
    accepted: str
    points: str


def key_rows(issued: Issued) -> Iterator[list[object]]:
    """The rows of `key.csv`. The value of a choice part is its right letters."""
    yield ["student", "part", "problem", "name", "value", "unit", "points"]
    for student_id, sheet in issued.sheets.items():
        for part in sheet.parts.values():
            key, problem = part.key, issued.slots[part.slot].problem
            if isinstance(key, ChoiceKey):
                value, unit = key.letters, ""
            else:
                value, unit = f"{key.number:#.10g}".removesuffix("."), key.unit.pint_text
            yield [student_id, part.label, problem.id, part.name, value, unit, f"{part.points:.9g}"]


def key_lines(issued: Issued, student_id: str) -> list[KeyLine]:
    return [
        KeyLine(
            part.label,
            issued.slots[part.slot].problem.title if part is item.parts[0] else "",
            *_answer(part),
            points=f"{round(part.points, 2):g}",
        )
        for item in issued.sheets[student_id].items
        for part in item.parts
    ]


def _answer(part: IssuedPart) -> tuple[str, str]:
    key = part.key
    if isinstance(key, ChoiceKey):
        return key.letters, ""
    low, high = (
        number_text(key.unit.from_si(end), _FIGURES) for end in (key.band.low, key.band.high)
    )
    return amount_text(Amount(key.number, key.unit), _FIGURES), f"{low} to {high}"
