"""A file's content, divided into a portion for each student whose answers it holds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from problembank.files.rows import Row, Table
from problembank.files.unreadable import UnreadableError
from problembank.intake.answer_rows import Layout, layout_of, take_rows
from problembank.intake.class_sheet import SheetHeader, sheet_header
from problembank.intake.headings import squeezed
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
        if layout and len(groups := _by_student(layout, below)) > 1:
            take = partial(take_rows, separator=table.separator)
            return [Portion(partial(take, rows=[*above, row, *own]), own[0].line) for own in groups]
        if below and (header := sheet_header(row, labels, table.separator)):
            return [
                Portion(partial(_take_sheet_row, above, header, own), own.line, header.time(own))
                for own in below
                if own.cells != row.cells
            ]
    return []


def _by_student(layout: Layout, rows: Sequence[Row]) -> list[list[Row]]:
    """A row that names nobody goes with the row above it."""
    groups: dict[tuple[str, ...], list[Row]] = {}
    who: tuple[str, ...] = ()
    for row in rows:
        who = layout.who(row) or who
        groups.setdefault(who, []).append(row)
    return list(groups.values())


def _take_sheet_row(
    above: Sequence[Row], header: SheetHeader, row: Row, transcript: Transcript
) -> None:
    take_rows(transcript, above)
    header.take(transcript, row)
