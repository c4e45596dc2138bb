"""What was typed into a PDF's form fields."""

import logging
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from problembank.files.unreadable import UnreadableError, library_reading

MAX_FIELDS = 5_000
MAX_STREAM_BYTES = 50_000_000

_FLATTENED = (
    "this PDF has no form fields: it was flattened by “print to PDF”, scanned, or never was the "
    "worksheet; fill in the worksheet and use Save, not Print, or hand in the answer file"
)
_WRITTEN_OVER = (
    "the answers are written over this PDF as comments, and its boxes are empty; "
    "type them into the boxes, or hand in the answer file"
)

# Without a handler, qpdf's remarks on each damaged file would be printed to the terminal.
logging.getLogger("pikepdf").addHandler(logging.NullHandler())


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:200] and not data.startswith(b"PK")


def form_values(data: bytes) -> list[tuple[str, str]]:
    """Each field's name and value. Viewers save it on the field or on its widget: both count."""
    import pikepdf

    pikepdf.settings.set_qpdf_limits(
        flate_max_memory=MAX_STREAM_BYTES, run_length_max_memory=MAX_STREAM_BYTES
    )
    with library_reading("PDF"):
        try:
            pdf = pikepdf.open(BytesIO(data), inherit_page_attributes=False)
        except pikepdf.PasswordError:
            raise UnreadableError("this PDF has a password; save it without one") from None
        with pdf:
            marks = [mark for page in pdf.pages for mark in _dictionaries(page.obj, "/Annots")]
            widgets = [mark for mark in marks if mark.get("/Subtype") == "/Widget"]
            fields = _dictionaries(pdf.Root.get("/AcroForm"), "/Fields")
            values = list(dict.fromkeys(_values([*fields, *widgets])))
            is_written_over = any(mark.get("/Subtype") in ("/FreeText", "/Ink") for mark in marks)
    # An answer's box is named by its label, and the fields that say whose sheet it is are not.
    boxes = [value for name, value in values if any(map(str.isdecimal, name))]
    if not boxes:
        raise UnreadableError(_FLATTENED)
    if is_written_over and not any(boxes):
        raise UnreadableError(_WRITTEN_OVER)
    return values


def _values(roots: list[Any]) -> Iterator[tuple[str, str]]:
    waiting = [(node, _inherited_name(node)) for node in reversed(roots)]
    seen: set[object] = set()
    while waiting:
        node, name = waiting.pop()
        identity = node.objgen if node.is_indirect else len(seen)
        if identity in seen:
            continue
        seen.add(identity)
        if len(seen) + len(waiting) > MAX_FIELDS:
            raise UnreadableError(f"this PDF has over the limit of {MAX_FIELDS:,} form fields")
        name = _text(node.get("/T")) or name
        if name:
            yield name, _text(node.get("/V"))
        waiting += [(kid, name) for kid in _dictionaries(node, "/Kids")]


def _inherited_name(widget: Any) -> str:
    import pikepdf

    parent = widget.get("/Parent")
    return _text(parent.get("/T")) if isinstance(parent, pikepdf.Dictionary) else ""


def _dictionaries(holder: Any, key: str) -> list[Any]:
    import pikepdf

    items: Any = holder.get(key) if isinstance(holder, pikepdf.Dictionary) else None
    if not isinstance(items, pikepdf.Array):
        return []
    return [item for item in items if isinstance(item, pikepdf.Dictionary)]


def _text(value: Any) -> str:
    import pikepdf

    if not isinstance(value, pikepdf.String):
        return ""
    # Some writers put UTF-8 here with no mark; PDF's own code page is seldom valid as that.
    try:
        return bytes(value).decode("utf-8-sig").strip()
    except UnicodeDecodeError:
        return str(value).strip()
