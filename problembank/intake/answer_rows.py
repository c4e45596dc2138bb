"""One student's rows: lines of text, or a table with a label and an answer in each row."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from problembank.files.rows import Row
from problembank.intake.headings import Role, role_of
from problembank.intake.labels import Labels, Marker, starts_with_number
from problembank.intake.transcript import Transcript
from problembank.intake.typed_text import joined_cells, unit_named_in, with_unit, without_markup

_WHO = (Role.ID, Role.STUDENT, Role.USERNAME, Role.EMAIL, Role.NAME)


@dataclass(frozen=True)
class Layout:
    """The header of a table with a row for each part, such as `Part, Value, Unit`."""

    roles: tuple[Role | None, ...]
    value: int
    unit: str

    def cell(self, row: Row, role: Role) -> str:
        return row.cell(self.roles.index(role)) if role in self.roles else ""

    def who(self, row: Row) -> tuple[str, ...]:
        return tuple(filter(None, (self.cell(row, role) for role in _WHO)))


def layout_of(row: Row, labels: Labels) -> Layout | None:
    if len(row.cells) < 2 or any(
        starts_with_number(c.strip()) or labels.alone(c) for c in row.cells
    ):
        return None
    roles = tuple(role_of(cell) for cell in row.cells)
    if Role.ANSWER not in roles:
        return None
    value = roles.index(Role.ANSWER)
    return Layout(roles, value, unit_named_in(row.cell(value))) if value else None


def take_rows(transcript: Transcript, rows: Iterable[Row], separator: str = "") -> None:
    layout = None
    for row in rows:
        transcript.notes += row.notes
        if len(row.cells) == 1:
            for text in row.cells[0].split("\n"):
                transcript.line(row.line or None, text)
        elif header := layout_of(row, transcript.labels):
            layout = header
        elif not (layout and _take_laid_out(transcript, row, layout, separator)):
            for text in _lines(_filled(row.cells, separator), transcript.labels):
                transcript.line(row.line or None, text)


def _take_laid_out(transcript: Transcript, row: Row, layout: Layout, separator: str) -> bool:
    """Take a row by its header. Returns False if it has no label."""
    before = [
        without_markup(row.cell(n)[:300])
        for n in range(layout.value)
        if layout.roles[n] not in _WHO
    ]
    marker = _marker_among(list(filter(None, before)), transcript.labels)
    if marker is None:
        return False
    if len(row.cells) > len(layout.roles):
        mended = _rejoined(row.cells[layout.value :], separator)
        row = Row(row.line, (*row.cells[: layout.value], *mended))
    for column, role in enumerate(layout.roles):
        if role:
            transcript.claim(role, row.cell(column))
    has_unit_column = Role.UNIT in layout.roles
    unit = layout.cell(row, Role.UNIT) if has_unit_column else row.cell(len(layout.roles))
    answer = with_unit(row.cell(layout.value), unit or layout.unit)
    transcript.line(row.line or None, f"{_written(marker)} {answer}")
    return True


def _marker_among(cells: Sequence[str], labels: Labels) -> Marker | None:
    """The label in a row's first cells, where the problem and the part may have one each."""
    markers = [m for cell in cells if (m := labels.alone(cell) or labels.marker(cell))]
    problem = next((marker.problem for marker in markers if marker.problem), "")
    part = next((marker.part for marker in markers if marker.part), "")
    return Marker(problem, part, "") if markers else None


def _lines(cells: list[str], labels: Labels) -> list[str]:
    """A row with no header, as the lines that would say the same."""
    if len(cells) < 2 or cells[0].startswith("# "):
        return [" ".join(cells)]
    cells = [without_markup(cell[:5000]) for cell in cells]
    starts = [n for n, cell in enumerate(cells) if n and _starts_entry(cells[n - 1], cell, labels)]
    spans = zip([0, *starts], [*starts, len(cells)], strict=True)
    return [_line(cells[start:end], labels) for start, end in spans]


def _starts_entry(previous: str, cell: str, labels: Labels) -> bool:
    """Whether a second label, or a field such as `ID:`, begins partway along a row."""
    if previous.endswith(":") or role_of(previous) in _WHO:
        return False
    marker = labels.alone(cell)
    if marker and marker.problem and marker.part:
        return " " not in cell and labels.find(marker) is not None
    return role_of(cell.partition(":")[0]) in (*_WHO, Role.CODE, Role.ASSIGNMENT, Role.VERSION)


def _line(cells: list[str], labels: Labels) -> str:
    first, *others = cells
    marker = labels.alone(first)
    if marker and not marker.part and others and (part := labels.alone(others[0])):
        is_choice = len(others) == 1 and labels.find(marker) and not part.problem
        if part.part and not is_choice:
            marker, others = Marker(part.problem or marker.problem, part.part, ""), others[1:]
    if marker:
        return f"{_written(marker)} {joined_cells(others)}"
    if others and role_of(first) in (Role.PROBLEM, Role.PART) and labels.alone(others[0]):
        return _line(others, labels)
    if others and role_of(first):
        return f"{first.rstrip(':= ')}: {' '.join(others)}"
    begun = labels.marker(first)
    if begun and others and not starts_with_number(begun.rest):
        answer = with_unit(joined_cells(others), unit_named_in(begun.rest))
        return f"{_written(begun)} {answer}"
    return " ".join(cells)


def _written(marker: Marker) -> str:
    if marker.problem and marker.part:
        return f"{marker.problem}{marker.part}:"
    return f"({marker.part}):" if marker.part else f"Problem {marker.problem}:"


def _filled(cells: Sequence[str], separator: str) -> list[str]:
    start = 1 if cells[0].strip().isdecimal() or re.search(r"(?i)[a-z)]$", cells[0]) else 0
    cells = [*cells[:start], *_rejoined(cells[start:], separator)]
    return [cell.strip() for cell in cells if cell.strip()]


def _rejoined(cells: Sequence[str], separator: str) -> list[str]:
    """Someone who types CSV by hand does not quote `1,940 W` or `74,4`, and the comma cuts it."""
    whole: list[str] = []
    for cell in cells:
        is_cut = whole and re.search(r"(?<![\w.^])[\d,]*\d$", whole[-1][-30:])
        if separator == "," and is_cut and re.match(r"(?!1/)\d", cell):
            whole[-1] += f",{cell}"
        else:
            whole.append(cell)
    return whole
