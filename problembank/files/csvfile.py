"""CSV files that open properly in Excel, and in which nobody's text can become a formula."""

import csv
import io
import re
from collections.abc import Iterable

_FORMULA_START = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_HARMLESS = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?%?|-")


def csv_bytes(
    rows: Iterable[Iterable[object]], *, mark: bool = True, quote_all: bool = False
) -> bytes:
    """UTF-8, with the byte-order mark that Excel needs to see it as such. None is a blank."""
    stream = io.StringIO()
    writer = csv.writer(stream, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows(map(_inert, row) for row in rows)
    return stream.getvalue().encode("utf-8-sig" if mark else "utf-8", errors="replace")


def _inert(cell: object) -> str:
    text = "" if cell is None else str(cell).replace("\0", "")
    return f"'{text}" if _FORMULA_START.match(text) and not _HARMLESS.fullmatch(text) else text
