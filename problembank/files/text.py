"""Bytes to text, whatever program saved them."""

import codecs
from pathlib import Path

from problembank.files.errors import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    """Text with `\\n` line ends and no byte-order mark."""
    return _decoded(data).replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def read_bytes(path: Path, limit: int) -> bytes:
    """A file's bytes, or a clear refusal if it is missing, unreadable or over `limit` bytes."""
    try:
        if path.exists() and not path.is_file():
            raise refusal(path, "this is not an ordinary file", "name a file, not a folder")
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise refusal(path, "there is no such file", "check the name and the folder") from None
    except OSError as error:
        raise refusal(
            path, f"cannot read this file: {error.strerror}", "close it in other programs"
        ) from None
    if len(data) > limit:
        raise refusal(path, f"this file is over the limit of {limit / 1e6:g} MB", "make it smaller")
    return data
