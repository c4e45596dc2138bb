"""A file's content, divided into a portion for each student whose answers it holds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from problembank.files.rows import Row, Table, check_cell_count
from problembank.files.unreadable import UnreadableError
from problembank.intake.answer_rows import Layout, layout_of, take_rows
from problembank.intake.class_sheet import SheetHeader, sheet_header
from problembank.intake.headings import WHO, squeezed
from problembank.intake.keyed import students_in, take_keyed
from problembank.intake.labels import Labels
from problembank.intake.transcript import Transcript

HEADER_WITHIN = 30

_OUR_OWN_HEADERS = (
    {"student", "part", "problem", "name", "value", "unit", "points"},
    {"student", "score", "outof", "status"},
)


@dataclass(frozen=True)
class Portion:
    """How to take down one student's answers, the row where they start, and the form's time."""

    take: Callable[[Transcript], None]
    row: int = 0
    time: str = ""


def keyed_portions(data: Any) -> list[Portion]:
    return [Portion(partial(take_keyed, data=own), n) for n, own in enumerate(students_in(data), 1)]


def table_portions(tables: Sequence[Table], labels: Labels) -> list[Portion]:
    class_wide = [portion for table in tables for portion in _class_wide(table, labels)]
    return class_wide or [Portion(partial(_take_tables, tables))]


def _take_tables(tables: Sequence[Table], transcript: Transcript) -> None:
    for table in tables:
        is_named_for_a_problem = len(tables) > 1 and transcript.labels.alone(table.title)
        heading = [Row(0, (f"{table.title}:",))] if is_named_for_a_problem else []
        take_rows(transcript, [*heading, *table.rows], table.separator)


def _class_wide(table: Table, labels: Labels) -> list[Portion]:
    """Nothing, unless a header near the top shows that the rows say whose they are."""
    for n, row in enumerate(table.rows[:HEADER_WITHIN]):
        if len(row.cells) < 2:
            continue
        headings = set(map(squeezed, row.cells))
        if any(own <= headings for own in _OUR_OWN_HEADERS):
            raise UnreadableError("this is a key or a list of grades, and not a hand-in")
        above, below = table.rows[:n], table.rows[n + 1 :]
        layout = layout_of(row, labels)
        if layout and not WHO.isdisjoint(layout.roles):
            if len(groups := _by_student(layout, below, labels)) < 2:
                return []
            top = [*_shared(above), row]
            take = partial(take_rows, separator=table.separator)
            return [Portion(partial(take, rows=[*top, *own]), own[0].line) for own in groups]
        if header := sheet_header(row, labels, table.separator):
            return _sheet_rows(above, header, below)
    return []


def _sheet_rows(above: Sequence[Row], header: SheetHeader, below: Sequence[Row]) -> list[Portion]:
    check_cell_count(len(header.row.cells) * len(below))
    rows = [row for row in below if row.cells != header.row.cells and not header.take_units(row)]
    take = partial(_take_sheet_row, _shared(above) if rows[1:] else above, header)
    if not rows:
        raise UnreadableError("this sheet has a header but no answers under it")
    return [Portion(partial(take, row), row.line, header.time(row)) for row in rows]


def _shared(above: Sequence[Row]) -> list[Row]:
    """The few short lines over a class's header, which may name the assignment."""
    return [row for row in above if len(",".join(row.cells)) < 300][:3]


def _by_student(layout: Layout, rows: Sequence[Row], labels: Labels) -> list[list[Row]]:
    """A row that names nobody, or has no label, goes with the row above it."""
    check_cell_count(len(layout.roles) * len(rows))
    named = [layout.who(row) if layout.marker(row, labels) else () for row in rows]
    groups: dict[tuple[str, ...], list[Row]] = {}
    who = next(filter(None, named), ())
    for row, own in zip(rows, named, strict=True):
        who = own or who
        groups.setdefault(who, []).append(row)
    return list(groups.values())


def _take_sheet_row(
    above: Sequence[Row], header: SheetHeader, row: Row, transcript: Transcript
) -> None:
    take_rows(transcript, above)
    header.take(transcript, row)
