"""The running text of a formatted document, gathered into rows as a reader would see them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from problembank.files.rows import Row, check_cell_count

_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")


def raised(text: str) -> str:
    """Superscript as plain text: dropping the format would turn 10³ into 103."""
    core = text.strip()
    if core in ("o", "O", "°", "º", "∘"):
        return text.replace(core, "°")
    if re.fullmatch(r"[-−–+\d]*|st|nd|rd|th", core):
        return text.translate(_RAISED)
    return f"^({core})"


def list_number(count: int, style: str) -> str:
    """An automatic list's number. `style` is `a`, `i` or `1`, as in HTML."""
    if style == "a" and 1 <= count <= 26:
        return chr(ord("a") + count - 1)
    return _ROMAN[count - 1] if style == "i" and 1 <= count <= len(_ROMAN) else str(count)


class Flow:
    """Each line of text, and each row of a table, becomes a row numbered from the top."""

    def __init__(self) -> None:
        self._rows: list[Row] = []
        self._pieces: list[str] = []
        self._cells: list[str] | None = None
        self._lines = 0

    def write(self, text: str) -> None:
        self._pieces.append(text)

    def end_line(self) -> None:
        if self._cells is not None:
            self.write("\n")
            return
        text = self._taken()
        for line in text.split("\n") if text else ():
            self._add([line])

    def end_cell(self) -> None:
        if self._cells is not None:
            self._cells.append(self._taken().strip())

    @contextmanager
    def table_row(self) -> Iterator[None]:
        self.end_line()
        outer, self._cells = self._cells, []
        yield
        cells, self._cells = self._cells, None
        if any(cell.count("\n") > 1 for cell in cells):
            # A table that only lays out the page: its cells hold lines of their own.
            self.write("\n".join(cells))
            self.end_line()
        else:
            self._add(cells)
        self._cells = outer

    def rows(self) -> tuple[Row, ...]:
        self.end_line()
        return tuple(self._rows)

    def _taken(self) -> str:
        text, self._pieces = "".join(self._pieces), []
        return text if text.strip() else ""

    def _add(self, cells: list[str]) -> None:
        self._lines += 1
        check_cell_count(self._lines)
        if any(cell.strip() for cell in cells):
            self._rows.append(Row(self._lines, tuple(cells)))
