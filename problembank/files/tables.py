"""Tables from delimited text or a workbook, told apart by content and never by name."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from problembank.files.archives import document_parts, is_zip
from problembank.files.htmltext import html_rows, is_html
from problembank.files.rows import Row, Table, check_cell_count
from problembank.files.text import plain_text
from problembank.files.unreadable import UnreadableError
from problembank.files.workbooks import read_workbook

MAX_COLUMNS = 2_000

_SEPARATORS = "\t;|,"  # On a tie the comma loses: it is also in names and decimals.
_DECLARED = re.compile(r'"?sep=(.)"?[^\w\n]*(?=\n)', re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'([-+=@\d].*)')
_SAMPLE_ROWS = 200


def read_tables(data: bytes) -> list[Table]:
    """A table for each sheet. Raises `UnreadableError`."""
    if is_zip(data):
        return read_workbook(document_parts(data))
    text = plain_text(data)
    # Student records systems often save a web page's table and call it .xls.
    return [Table(html_rows(text)) if is_html(text) else parse_delimited(text)]


def parse_delimited(text: str) -> Table:
    check_cell_count(max(map(text.count, _SEPARATORS)) + text.count("\n"))
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _likeliest_separator(text)
    try:
        rows = tuple(_rows(text.split("\n"), separator))
    except (csv.Error, ValueError):
        raise UnreadableError("a cell of this table is far too long; shorten it") from None
    return Table(rows, separator=separator)


def _likeliest_separator(text: str) -> str:
    """The one that splits the most rows into the same number of cells."""
    sample = text[:100_000].split("\n")

    def agreement(separator: str) -> int:
        rows = islice(_rows(sample, separator), _SAMPLE_ROWS)
        widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
        return widths.total() + max(widths.values(), default=0)

    return max((s for s in _SEPARATORS if s in text), key=agreement, default=",")


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    start = 0
    while start < len(lines):
        cells, length = _record(lines, start, separator)
        if len(cells) > MAX_COLUMNS and any(cells[MAX_COLUMNS:]):
            raise UnreadableError(f"a row is over the limit of {MAX_COLUMNS:,} cells; shorten it")
        if any(cell.strip() for cell in cells) and not lines[start].startswith("```"):
            yield Row(start + 1, tuple(map(_unwrapped, cells[:MAX_COLUMNS])))
        start += length


def _record(lines: list[str], start: int, separator: str) -> tuple[list[str], int]:
    """The cells that begin on a line, and how many lines they take."""
    if '"' not in lines[start]:
        return lines[start].split(separator), 1
    following = (lines[n] + "\n" for n in range(start, len(lines)))
    reader = csv.reader(following, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        # A quote that is never closed must not swallow the rows below it.
        line = lines[start] if lines[start].count('"') % 2 == 0 else lines[start].replace('"', "")
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), []), 1


def _unwrapped(cell: str) -> str:
    """`="007"` and `'007` are how people stop a spreadsheet from reading text as a number."""
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return kept[1] or kept[2] or "" if kept else cell
