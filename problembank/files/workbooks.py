"""Excel workbooks, with each cell as the text that its author meant."""

import re
import zipfile
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from io import BytesIO
from itertools import groupby
from typing import Any

from problembank.files.rows import Row, Table, check_cell_count
from problembank.files.unreadable import UnreadableError, library_reading

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_DECORATION = re.compile(r"\[[^\]]*\]|[_*].")
_DIGITS = re.compile(r"General|[#0?][#0?,.]*(?:[eE][+-]0+)?")

_Place = tuple[str, int, int]


def read_workbook(parts: Mapping[str, bytes]) -> list[Table]:
    """The visible sheets of a workbook, given its `document_parts`."""
    if not any(name.startswith("xl/") and name.endswith(".xml") for name in parts):
        raise UnreadableError("this is not an Excel workbook; save it as .xlsx or .csv")
    with library_reading("workbook"):
        package = _packed(parts)
        cells = dict(_cells(package, computed=False))
        if any(cell.data_type == "f" for cell in cells.values()):
            # A formula that no spreadsheet has computed yet keeps its own text.
            cells |= dict(_cells(package, computed=True))
        sheets = groupby(cells.items(), key=lambda item: item[0][0])
        return [_table(title, dict(sheet)) for title, sheet in sheets]


def _packed(parts: Mapping[str, bytes]) -> BytesIO:
    """A zip of the checked parts alone, so that openpyxl sees nothing else."""
    package = BytesIO()
    with zipfile.ZipFile(package, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return package


def _cells(package: BytesIO, *, computed: bool) -> Iterator[tuple[_Place, Any]]:
    from openpyxl import load_workbook

    seen = 0
    book = load_workbook(package, read_only=True, data_only=computed, keep_links=False)
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # Some programs state the sheet's size wrongly.
        for row in sheet.iter_rows():
            seen += len(row) or 1
            check_cell_count(seen)
            for cell in row:
                if cell.value is not None or (computed and cell.data_type == "str"):
                    yield (sheet.title, cell.row, cell.column - 1), cell


def _table(title: str, cells: Mapping[_Place, Any]) -> Table:
    rows = []
    for line, placed in groupby(cells.items(), key=lambda item: item[0][1]):
        by_column = {place[2]: cell for place, cell in placed}
        texts = {column: _text(cell) for column, cell in by_column.items()}
        notes = tuple(filter(None, map(_note, by_column.values())))
        if any(text.strip() for text in texts.values()):
            rows.append(Row(line, tuple(texts.get(n, "") for n in range(max(texts) + 1)), notes))
    return Table(tuple(rows), title)


def _text(cell: Any) -> str:
    value = cell.value
    if _was_a_fraction(cell):
        return f"{min(value.month, value.day)}/{max(value.month, value.day)}"
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, cell.number_format or "")
    return "" if value is None else str(getattr(value, "text", value))


def _was_a_fraction(cell: Any) -> bool:
    """Excel turns a typed 1/4 into a day of this year, and shows it without the year."""
    return isinstance(cell.value, datetime) and not re.search("[yhs]", _bare(cell.number_format))


def _note(cell: Any) -> str:
    if _was_a_fraction(cell):
        return (
            f"The spreadsheet turned cell {cell.coordinate} into a date "
            f"({cell.value.day} {cell.value:%B}); it is read as {_text(cell)}."
        )
    if cell.data_type == "f":
        return f"Cell {cell.coordinate} holds a formula that was saved without its result."
    return ""


def _number(value: float, number_format: str) -> str:
    """Every figure that the cell holds, with the zeros, percent sign or unit that it shows."""
    shown = _DECORATION.sub("", number_format.partition(";")[0])
    bare = _bare(shown).strip()
    plain = str(value) if isinstance(value, int) else f"{value:.15g}"
    if "%" in bare:
        return f"{Decimal(plain).scaleb(2):f}%"
    if plain.isdecimal() and re.fullmatch("0[0-]*", bare):
        plain = plain.zfill(bare.count("0"))
    if len(around := _DIGITS.split(_LITERAL.sub(_masked, shown))) == 2:
        before, after = (_unmasked(text) for text in around)
        return f"{before.strip()}{plain}{after.rstrip()}"
    return plain


def _bare(number_format: str) -> str:
    return _DECORATION.sub("", _LITERAL.sub("", number_format)).lower()


def _masked(literal: re.Match[str]) -> str:
    """Quoted text, with any zeros hidden so that they are not taken for digits to fill."""
    return (literal[1] or literal[2] or "").replace("0", "\0")


def _unmasked(text: str) -> str:
    return text.replace("\0", "0").replace("@", "")
