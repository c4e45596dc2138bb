"""The text of an RTF file, as TextEdit and WordPad save by default."""

import re

from problembank.files.flow import raised
from problembank.files.rows import Row, text_rows
from problembank.files.text import decode
from problembank.files.unreadable import library_reading, too_large

MAX_RTF_TEXT_BYTES = 2_000_000

_PICTURE_DATA = re.compile(r"[0-9a-fA-F]{64,}\s*")
_LIST_NUMBER = re.compile(r"\\(?:listtext|pntext)\b ?")
_SUPERSCRIPT = re.compile(
    r"\\(?:super\b|up[1-9]\d*) ?([^{}]{0,200}?)(?=\\nosupersub|\\up0|\\plain|\\par\b|[{}])"
)
# Private-use characters mark a superscript and a cell's end while the formatting is stripped.
_RAISE, _LOWER, _CELL = "\ue000", "\ue001", "\ue002"


def is_rtf(data: bytes) -> bool:
    return b"{" in data[:24] and decode(data[:48]).lstrip().startswith("{\\rtf")


def rtf_rows(data: bytes) -> tuple[Row, ...]:
    from striprtf.striprtf import rtf_to_text

    source = _PICTURE_DATA.sub("", decode(data))
    if len(source) > MAX_RTF_TEXT_BYTES:
        raise too_large(MAX_RTF_TEXT_BYTES)
    source = _SUPERSCRIPT.sub(rf"{_RAISE}\1{_LOWER}", _LIST_NUMBER.sub("", source))
    source = re.sub(r"\\cell\b ?", _CELL, source)
    with library_reading("RTF file"):
        text = rtf_to_text(source, errors="replace")  # type: ignore[no-untyped-call]
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    text = re.sub(f"{_RAISE}([^{_LOWER}]{{0,200}}){_LOWER}", lambda run: raised(run[1]), text)
    return tuple(
        Row(row.line, tuple(_numbered(row.cells[0]).removesuffix(_CELL).split(_CELL)))
        for row in text_rows(text)
    )


def _numbered(line: str) -> str:
    """TextEdit writes a list's number between tabs, with no full stop."""
    return re.sub(r"^\t(\d\d?|[a-z])\t", r"\1. ", line)
