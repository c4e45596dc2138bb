"""One student's rows: lines of text, or a table with a label and an answer in each row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from problembank.files.rows import Row
from problembank.files.unreadable import UnreadableError
from problembank.intake.answer_lines import LineReader
from problembank.intake.headings import WHO, Role, role_of
from problembank.intake.labels import Labels, Marker, starts_with_number
from problembank.intake.transcript import Transcript
from problembank.intake.typed_text import (
    joined_cells,
    rejoined,
    unit_named_in,
    with_unit,
    without_markup,
)

MAX_OWN_CELLS = 50_000

_FIELDS = WHO | {Role.CODE, Role.ASSIGNMENT, Role.VERSION}


@dataclass(frozen=True)
class Layout:
    """The header of a table with a row for each part, such as `Part, Value, Unit`."""

    roles: tuple[Role | None, ...]
    value: int
    unit: str

    def cell(self, row: Row, role: Role) -> str:
        return row.cell(self.roles.index(role)) if role in self.roles else ""

    def marker(self, row: Row, labels: Labels) -> Marker | None:
        """The row's label, of which the problem and the part may have a cell each."""
        cells = [
            without_markup(row.cell(n)[:300])
            for n, role in enumerate(self.roles)
            if role in (Role.PROBLEM, Role.PART) or (n < self.value and role in (None, Role.ASIDE))
        ]
        markers = [m for cell in cells if (m := labels.alone(cell) or labels.marker(cell))]
        problem = next((marker.problem for marker in markers if marker.problem), "")
        part = next((marker.part for marker in markers if marker.part), "")
        return Marker(problem, part, "") if markers else None

    def who(self, row: Row) -> tuple[str, ...]:
        return tuple(
            row.cell(n) for n, role in enumerate(self.roles) if role in WHO and row.cell(n)
        )


def layout_of(row: Row, labels: Labels) -> Layout | None:
    if len(row.cells) < 2 or any(
        starts_with_number(c.strip()) or labels.alone(c) for c in row.cells
    ):
        return None
    roles = tuple(role_of(cell) for cell in row.cells)
    if Role.ANSWER not in roles:
        return None
    value = roles.index(Role.ANSWER)
    has_labels = value > 0 or Role.PART in roles or Role.PROBLEM in roles
    return Layout(roles, value, unit_named_in(row.cell(value))) if has_labels else None


def take_rows(transcript: Transcript, rows: Sequence[Row], separator: str = "") -> None:
    if sum(len(row.cells) - row.cells.count("") for row in rows) > MAX_OWN_CELLS:
        raise UnreadableError(
            f"one student's answers are over the limit of {MAX_OWN_CELLS:,} cells; remove the rest"
        )
    reader, layout = LineReader(transcript), None
    for row in _with_stacked_fields_joined(rows, transcript.labels):
        transcript.notes += row.notes
        if len(row.cells) == 1:
            lines = row.cells[0].split("\n")
        elif header := layout_of(row, transcript.labels):
            layout, lines = header, []
        elif layout and (line := _laid_out(row, layout, transcript.labels, separator)):
            for column, role in enumerate(layout.roles):
                if role:
                    transcript.claim(role, row.cell(column))
            lines = [line]
        else:
            lines = _lines(_filled(row.cells, separator), transcript.labels)
        for text in lines:
            reader.read(row.line or None, text)


def _with_stacked_fields_joined(rows: Sequence[Row], labels: Labels) -> Iterator[Row]:
    """`student, code` over `007, 7K2M-9QXD` becomes a line for each field."""
    keys: tuple[str, ...] = ()
    for row in rows:
        if keys and (row.cell(0).isdecimal() or not labels.marker(row.cell(0)[:40])):
            yield from (
                Row(row.line, (f"{key}: {row.cell(n)}",)) for n, key in enumerate(keys) if key
            )
            keys = ()
        elif len(row.cells) > 1 and _is_row_of_keys(row):
            keys = row.cells
        else:
            keys = ()
            yield row


def _is_row_of_keys(row: Row) -> bool:
    roles = [role_of(cell) if ":" not in cell else None for cell in row.cells if cell.strip()]
    return len(roles) > 1 and all(role in _FIELDS or role is Role.SECTION for role in roles)


def _laid_out(row: Row, layout: Layout, labels: Labels, separator: str) -> str:
    """A row under a header, as the line that would say the same. Empty if it has no label."""
    marker = layout.marker(row, labels)
    if marker is None:
        return ""
    if len(row.cells) > len(layout.roles):
        mended = rejoined(row.cells[layout.value :], separator)
        row = Row(row.line, (*row.cells[: layout.value], *mended))
    has_unit_column = Role.UNIT in layout.roles
    unit = layout.cell(row, Role.UNIT) if has_unit_column else row.cell(len(layout.roles))
    return f"{_written(marker)} {with_unit(row.cell(layout.value), unit or layout.unit)}"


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
    if role_of(previous.rstrip(":")) in (*WHO, Role.SECTION):
        return False
    marker = labels.alone(cell)
    if marker and marker.problem and marker.part:
        return " " not in cell and labels.find(marker) is not None
    return role_of(cell.partition(":")[0]) in _FIELDS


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
    # A number that starts the row, or follows a word such as "student", is whole as it stands.
    start = 1 if cells[0].strip().isdecimal() else 2 if role_of(cells[0]) else 0
    cells = [*cells[:start], *rejoined(cells[start:], separator)]
    return [cell.strip() for cell in cells if cell.strip()]
