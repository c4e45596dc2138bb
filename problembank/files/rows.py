"""Rows of text cells with their line numbers: what every table and document is read into."""

from dataclasses import dataclass

from problembank.files.unreadable import UnreadableError

MAX_CELLS = 1_000_000


@dataclass(frozen=True)
class Row:
    """A table's row, or a line of text as one cell. `notes` tell of cells that were mended."""

    line: int
    cells: tuple[str, ...]
    notes: tuple[str, ...] = ()

    def cell(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """The rows that are not blank. `separator` is set for delimited text, `title` for a sheet."""

    rows: tuple[Row, ...]
    title: str = ""
    separator: str = ""


def text_rows(text: str) -> tuple[Row, ...]:
    check_cell_count(text.count("\n"))
    return tuple(Row(n, (line,)) for n, line in enumerate(text.split("\n"), 1) if line.strip())


def check_cell_count(count: int) -> None:
    if count > MAX_CELLS:
        raise UnreadableError(
            f"this file has more than the limit of {MAX_CELLS:,} cells or lines; "
            "copy what is needed into a new one"
        )
