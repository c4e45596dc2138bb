"""Zip archives, and the office documents that are zips, opened in memory within limits."""

import zipfile
from contextlib import suppress
from io import BytesIO
from typing import IO

from problembank.files.unreadable import UnreadableError, library_reading, too_large

MAX_MEMBERS = 50_000
MAX_DOCUMENT_PARTS = 5_000
MAX_DOCUMENT_XML_BYTES = 30_000_000
MAX_DOCUMENT_ELEMENTS = 600_000

_ENCRYPTED = 0x1
_NAME_IS_UTF8 = 0x800
_MEMBER_RECORD = b"PK\x01\x02"
_DOCUMENT_MARKERS = {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".bmp", ".emf", ".wmf", ".svg")


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def open_zip(stream: IO[bytes], max_members: int = MAX_MEMBERS) -> zipfile.ZipFile:
    with library_reading("zip"):
        # Counted first, because zipfile builds an object for every member as it opens.
        records = 0
        while records <= 2 * max_members and (block := stream.read(1 << 20)):
            records += block.count(_MEMBER_RECORD)
        if records <= 2 * max_members:
            archive = zipfile.ZipFile(stream)
            if len(archive.infolist()) <= max_members:
                return archive
    raise UnreadableError(f"this zip holds more than the limit of {max_members:,} files; split it")


def is_document(archive: zipfile.ZipFile) -> bool:
    """Whether this is one office document, and not a bundle of files."""
    return not _DOCUMENT_MARKERS.isdisjoint(archive.namelist())


def member_name(member: zipfile.ZipInfo) -> str:
    """macOS writes names in UTF-8 without saying so, and some Windows tools use backslashes."""
    name = member.filename
    if not member.flag_bits & _NAME_IS_UTF8:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, limit: int) -> bytes:
    if member.flag_bits & _ENCRYPTED:
        raise UnreadableError("this file is locked with a password; zip it again without one")
    if member.file_size > limit:
        raise too_large(limit)
    # Only these two methods let zipfile stop at a size; the others unpack a whole block first.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise UnreadableError("this file is compressed in an unusual way; unzip it first")
    with library_reading("zipped file"), archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def document_parts(data: bytes) -> dict[str, bytes]:
    """An office document's parts by name, less pictures, bounded and free of XML entities."""
    archive = open_zip(BytesIO(data), MAX_DOCUMENT_PARTS)
    if not is_document(archive):
        raise UnreadableError("this is a zip of other files; unzip it first")
    members = [m for m in archive.infolist() if not m.filename.lower().endswith(_PICTURES)]
    if sum(member.file_size for member in members) > MAX_DOCUMENT_XML_BYTES:
        raise UnreadableError(
            f"this document unpacks to over the limit of {MAX_DOCUMENT_XML_BYTES / 1e6:g} MB; "
            "copy what is needed into a new one"
        )
    parts = {m.filename: read_member(archive, m, MAX_DOCUMENT_XML_BYTES) for m in members}
    _check_xml([part.replace(b"\0", b"") for part in parts.values()])  # UTF-16 hides nothing.
    return parts


def _check_xml(parts: list[bytes]) -> None:
    if any(b"<!ENTITY" in part for part in parts):
        raise UnreadableError("this document defines XML entities; save it again from its editor")
    if sum(part.count(b"<") - part.count(b"</") for part in parts) > MAX_DOCUMENT_ELEMENTS:
        raise UnreadableError(
            f"this document is over the limit of {MAX_DOCUMENT_ELEMENTS:,} XML elements; "
            "copy what is needed into a new one"
        )
