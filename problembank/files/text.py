"""Bytes to text, whatever program saved them."""

import codecs
import re
from pathlib import Path

from problembank.files.codepages import decode_legacy, repair_double_encoding
from problembank.files.errors import refusal
from problembank.files.unreadable import UnreadableError, too_large

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED: dict[tuple[bool, ...], str] = {
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"GIF8", b"II*\0", b"MM\0*", b"RIFF")


def decode(data: bytes) -> str:
    """Text with `\\n` line ends and no byte-order mark."""
    text = _decoded(data).replace("\ufeff", "").rstrip("\0\x1a")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def plain_text(data: bytes, limit: int | None = None) -> str:
    """`decode`, for bytes that may not be text at all. Raises `UnreadableError`."""
    if data.startswith(_OLD_OFFICE):
        raise UnreadableError(
            "this is an old Office file, or one with a password; "
            "save it as .xlsx, .docx or .csv, with no password"
        )
    if data.startswith(_PICTURES) or data[4:8] == b"ftyp":
        raise UnreadableError("this is a picture or a recording; only typed text can be read")
    start = decode(data[:4096])
    if len(_CONTROL.findall(start)) > 2 + len(start) / 100:
        raise UnreadableError("this is not text, or any kind of file that is read; save it as text")
    if limit and len(data) > limit:
        raise too_large(limit)
    return repair_double_encoding(_CONTROL.sub("", decode(data)))


def _decoded(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    if b"\0" in data and (wide := _wide_encoding(data[:4096])):
        return data.decode(wide, errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return decode_legacy(data.removeprefix(codecs.BOM_UTF8))


def _wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32 with no mark, known by where the zero bytes of its ASCII fall."""
    zeros = [start[offset::4].count(0) for offset in range(4)]
    if max(zeros) < len(start) / 40:
        return None
    return _UNMARKED.get(tuple(count > max(zeros) / 3 for count in zeros))


def read_bytes(path: Path, limit: int) -> bytes:
    """A file's bytes, or a clear refusal if it is missing, unreadable or over `limit` bytes."""
    try:
        if path.exists() and not path.is_file():
            raise refusal(path, "this is not an ordinary file", "name a file, not a folder")
        with path.open("rb") as stream:
            # Asking for `limit` bytes would reserve them all, however small the file.
            data = stream.read(min(path.stat().st_size, limit) + 1)
    except FileNotFoundError:
        raise refusal(path, "there is no such file", "check the name and the folder") from None
    except OSError as error:
        raise refusal(
            path, f"cannot read this file: {error.strerror}", "close it in other programs"
        ) from None
    if len(data) > limit:
        raise refusal(path, f"this file is over the limit of {limit / 1e6:g} MB", "make it smaller")
    return data
