"""Zip and tar files whose bytes depend on their contents alone."""

import gzip
import io
import tarfile
import zipfile
from collections.abc import Iterable, Iterator
from typing import BinaryIO

Member = tuple[str, bytes]
_READABLE_FILE = 0o100644
_UNIX = 3


def write_zip(members: Iterable[Member], stream: BinaryIO) -> None:
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in _once_each(members):
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = _UNIX, _READABLE_FILE << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def write_tar_gz(members: Iterable[Member], stream: BinaryIO) -> None:
    with (
        gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0) as packed,
        tarfile.open(fileobj=packed, mode="w") as archive,
    ):
        for name, content in _once_each(members):
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))


def _once_each(members: Iterable[Member]) -> Iterator[Member]:
    """Questions share pictures, and a picture's name stands for its content."""
    written = set()
    for name, content in members:
        if name not in written:
            written.add(name)
            yield name, content
