"""A sheet with a column for each part and a row for each student, as an online form saves it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from problembank.files.rows import Row
from problembank.files.unreadable import UnreadableError
from problembank.intake.headings import WHO, Role, role_of, squeezed
from problembank.intake.labels import Labels, Marker, starts_with_number
from problembank.intake.roster_columns import EMAIL
from problembank.intake.transcript import Transcript
from problembank.intake.typed_text import (
    LETTER_UNITS,
    is_unit_alone,
    rejoined,
    unit_named_in,
    with_unit,
    without_markup,
)

_FORMS_OWN = re.compile(r"(?:points|feedback|punkte|puntos) - |.*\[(?:score|feedback)\]$", re.I)
_UNIT_HEADING = re.compile(
    r"units?(?: (?:for|of))?\b[\s:_-]*(?P<before>.*)|(?P<after>.*?)[\s:_(\[-]+units?[)\]]?", re.I
)
_VALUE_HEADING = re.compile(
    r"^(?:value|answer)(?: (?:for|of|to))?[\s:_-]+|_(?:value|answer)$", re.I
)
_LABEL_WITHIN = re.compile(r"(?<![\w.])\d{1,3}(?:[a-z]\b|\s?\([a-z]\))", re.IGNORECASE)


@dataclass
class SheetHeader:
    """What each column holds. Columns are counted from zero."""

    row: Row
    separator: str
    parts: dict[int, str] = field(default_factory=dict)
    unit_columns: dict[str, int] = field(default_factory=dict)
    stated_units: dict[int, str] = field(default_factory=dict)
    roles: dict[int, Role] = field(default_factory=dict)
    unknown: list[int] = field(default_factory=list)

    def time(self, row: Row) -> str:
        return next((row.cell(n) for n, role in self.roles.items() if role is Role.TIME), "")

    def take(self, transcript: Transcript, row: Row) -> None:
        if self.separator == "," and any(map(str.strip, row.cells[len(self.row.cells) :])):
            row = self._mended(row)
        transcript.notes += row.notes
        for column, role in self.roles.items():
            if row.cell(column).lower() != "anonymous":
                transcript.claim(role, row.cell(column))
        for column, label in self.parts.items():
            unit = row.cell(self.unit_columns[label]) if label in self.unit_columns else ""
            unit = unit or self.stated_units[column]
            answer = with_unit(row.cell(column), unit) if unit else row.cell(column)
            transcript.answer(row.line or None, label, answer)
        for column in (*self.unknown, *range(len(self.row.cells), len(row.cells))):
            if EMAIL.fullmatch(cell := row.cell(column)):
                transcript.claim(Role.EMAIL, cell)
            elif starts_with_number(cell):
                transcript.stray(row.line or None, f"{self.row.cell(column)[:60]}: {cell}")

    def take_units(self, row: Row) -> bool:
        """Take a row that names nobody and holds only each column's unit, if this is one."""
        units = {column: row.cell(column).strip("[]") for column in self.parts if row.cell(column)}
        is_anonymous = not any(row.cell(n) for n, role in self.roles.items() if role in WHO)
        sure = [unit for unit in units.values() if unit not in LETTER_UNITS]
        if is_units := bool(sure) and is_anonymous and all(map(is_unit_alone, sure)):
            self.stated_units |= units
        return is_units

    def _mended(self, row: Row) -> Row:
        """An unquoted `1,940 W` pushes every later answer under the wrong part."""
        start = min(self.parts)
        cells = (*row.cells[:start], *rejoined(row.cells[start:], self.separator))
        if len(cells) != len(self.row.cells):
            raise UnreadableError(
                "this row has more cells than the header; put quotes round a cell with a comma"
            )
        return Row(row.line, cells)


def sheet_header(row: Row, labels: Labels, separator: str = "") -> SheetHeader | None:
    """The row as a header of parts, if it is one."""
    header = SheetHeader(row, separator)
    for column, cell in enumerate(row.cells):
        heading = without_markup(cell[:500])
        if heading and not _FORMS_OWN.match(heading):
            _place(header, column, heading, labels)
    if squeezed(row.cell(0)) == "id" and header.roles.get(2) is Role.TIME:
        # Microsoft Forms begins with ID, which only counts the responses, and the start time.
        header.roles |= {0: Role.ASIDE, 1: Role.ASIDE}
        header.unknown = [column for column in header.unknown if column != 1]
    return header if _is_header(header, labels) else None


def _is_header(header: SheetHeader, labels: Labels) -> bool:
    """A row of labels with their answers beside them, or `student, 1`, is not one."""
    others = (header.row.cell(column) for column in header.unknown)
    if any(starts_with_number(cell) and not _is_title(cell, labels) for cell in others):
        return False
    cells = [header.row.cell(column) for column in header.parts]
    cells = [cell for cell in cells if not _holds_answer(cell, labels)]
    names_students = any(role in WHO or role is Role.TIME for role in header.roles.values())
    lettered = sum(not cell.isdecimal() for cell in cells)
    several = len(set(header.parts.values())) > 1
    return (lettered > 0 or several) if names_students else (lettered > 1 and several)


def _is_title(cell: str, labels: Labels) -> bool:
    """Whether a cell that starts with a number is a question, though of no part of ours."""
    marker = labels.marker(f"{cell[:500]}:") or labels.alone(cell.split()[0])
    is_worded = marker is not None and marker.rest[:3].isalpha() and len(marker.rest) > 3
    return (marker is not None and bool(marker.part)) or is_worded or len(cell.split()) > 3


def _holds_answer(cell: str, labels: Labels) -> bool:
    marker = labels.marker(cell)
    return marker is not None and starts_with_number(marker.rest)


def _place(header: SheetHeader, column: int, heading: str, labels: Labels) -> None:
    role = role_of(heading)
    of_unit = _UNIT_HEADING.fullmatch(heading)
    if of_unit and (named := of_unit["before"] or of_unit["after"]):
        marker = labels.alone(named)
        if marker and (label := labels.find(marker)):
            header.unit_columns[label] = column
            return
    if label := _label_in(_VALUE_HEADING.sub("", heading), labels):
        header.parts[column] = label
        header.stated_units[column] = "" if labels.alone(heading) else unit_named_in(heading)
    elif re.fullmatch(r"units?[\s._]?\d*", heading, re.I) and column - 1 in header.parts:
        header.unit_columns[header.parts[column - 1]] = column
    elif role:
        header.roles[column] = role
    else:
        header.unknown.append(column)


def _label_in(heading: str, labels: Labels) -> str | None:
    """The part that a question's title starts with, or else the only one that it mentions."""
    marker = labels.alone(heading) or labels.marker(heading)
    if marker and marker.problem and (marker.part or labels.find(marker)):
        return labels.find(marker)
    markers: Sequence[Marker | None] = [labels.alone(m) for m in _LABEL_WITHIN.findall(heading)]
    mentioned = {labels.find(marker) for marker in markers if marker}
    return mentioned.pop() if len(mentioned) == 1 else None
