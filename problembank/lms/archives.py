"""Zip and tar files whose bytes depend on their contents alone."""

import gzip
import io
import shutil
import tarfile
import zipfile
from collections.abc import Iterable, Iterator
from typing import BinaryIO

Member = tuple[str, bytes | BinaryIO]  # a path, and its content or an open file that holds it
_READABLE_FILE = 0o100644
_UNIX = 3


def write_zip(members: Iterable[Member], stream: BinaryIO) -> None:
    with zipfile.ZipFile(stream, "w") as archive:
        for name, file, size in _once_each(members):
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = _UNIX, _READABLE_FILE << 16
            entry.compress_type, entry.file_size = zipfile.ZIP_DEFLATED, size
            with archive.open(entry, "w") as member:
                shutil.copyfileobj(file, member)


def write_tar_gz(members: Iterable[Member], stream: BinaryIO) -> None:
    with (
        gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0) as packed,
        tarfile.open(fileobj=packed, mode="w") as archive,
    ):
        for name, file, size in _once_each(members):
            entry = tarfile.TarInfo(name)
            entry.size = size
            archive.addfile(entry, file)


def _once_each(members: Iterable[Member]) -> Iterator[tuple[str, BinaryIO, int]]:
    """Questions share pictures, and a picture's name stands for its content."""
    written = set()
    for name, content in members:
        if name not in written:
            written.add(name)
            file = io.BytesIO(content) if isinstance(content, bytes) else content
            size = file.seek(0, io.SEEK_END)
            file.seek(0)
            yield name, file, size
