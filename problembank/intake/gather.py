"""Files, folders and zips, gathered into hand-ins: original bytes under recognisable names."""

import os
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import IO

from problembank.files.archives import (
    MAX_MEMBERS,
    is_document,
    is_zip,
    member_name,
    open_zip,
    read_member,
)
from problembank.files.errors import Fault, InputError
from problembank.files.text import decode
from problembank.files.unreadable import UnreadableError, too_large
from problembank.intake.downloads import is_receipt, receipt_entry, receipt_username, sender_of
from problembank.intake.reading import MAX_FILE_BYTES
from problembank.intake.records import HandIn, Lms, Unread

MAX_ZIP_DEPTH = 3
MAX_UNPACKED_BYTES = 2_000_000_000
MAX_EXPANSION = 100
# What a zip may unpack to however small it is, and the same for one thing inside it.
_FREE_BYTES = 50_000_000
_FREE_BYTES_NESTED = 10_000_000

_LITTER = re.compile(
    r"__MACOSX|\._.*|\.DS_Store|\.git|\.Trashes|\.localized|\.ipynb_checkpoints|Icon\r"
    r"|~\$.*|~WRL.*\.tmp|\.~lock\..*|\..*\.sw[a-p]|Thumbs\.db|desktop\.ini",
    re.IGNORECASE | re.DOTALL,
)

Gathered = HandIn | Unread


@dataclass(frozen=True)
class _Entry:
    """A file in a folder or a zip, not yet opened."""

    name: str
    open: Callable[[], IO[bytes]]


@dataclass
class _Allowance:
    """What one zip may still unpack, the zips inside it included."""

    size: int
    members: int = MAX_MEMBERS

    def spend(self, members: Sequence[zipfile.ZipInfo], own_limit: int) -> None:
        size = sum(m.file_size for m in members if m.file_size <= _size_limit(m))
        limit = min(self.size, own_limit)
        if size > limit or len(members) > self.members:
            raise UnreadableError(
                f"this zip unpacks to over its limit of {limit / 1e6:,.0f} MB "
                f"or {self.members:,} files; unzip what is needed"
            )
        self.size -= size
        self.members -= len(members)


def gather(paths: Iterable[str | Path]) -> Iterator[Gathered]:
    """Every hand-in under the paths, one at a time. Raises at once only for a missing path."""
    places = list(dict.fromkeys(map(Path, paths)))
    mend = "check the name and the folder"
    if missing := [place for place in places if not os.path.lexists(place)]:
        raise InputError(
            Fault(str(p), None, "there is no such file or folder", mend) for p in missing
        )
    return _hand_ins(_named_apart({place: _files_under(place) for place in places}), 0, None)


def unpack(name: str, data: bytes) -> Iterator[Gathered]:
    """What `gather` gives for one uploaded file, which may be a zip."""
    return _hand_ins([_Entry(name, partial(BytesIO, data))], 0, None)


def _files_under(place: Path) -> dict[str, Path]:
    """Files by their path inside `place`. Links to folders are not followed."""
    if not place.is_dir():
        return {place.name: place}
    files: list[Path] = []
    errors: list[OSError] = []
    for folder, folders, names in os.walk(place, onerror=errors.append):
        is_build = Path(folder, "instructor", "issued.json").exists()
        ours = ("instructor", "graded") if is_build else ()
        folders[:] = [name for name in folders if name not in ours and not _LITTER.fullmatch(name)]
        files += [Path(folder, name) for name in names]
    files += [Path(error.filename) for error in errors]  # To be refused by name, like a file.
    return {file.relative_to(place).as_posix(): file for file in sorted(files)}


def _named_apart(found: dict[Path, dict[str, Path]]) -> list[_Entry]:
    """The enclosing folder's name is kept where an LMS gave it, or two names would be alike."""
    names = [name for files in found.values() for name in files]
    clash = len(set(names)) < len(names)
    entries = []
    for place, files in found.items():
        folder = (place if place.is_dir() else place.parent).resolve().name
        prefix = f"{folder}/" if clash or sender_of(folder) else ""
        entries += [
            _Entry(prefix + name, partial(_open_file, file)) for name, file in files.items()
        ]
    return entries


def _open_file(path: Path) -> IO[bytes]:
    if not path.is_file():
        raise UnreadableError("this is not an ordinary file, or it cannot be opened")
    return path.open("rb")


def _hand_ins(
    entries: Sequence[_Entry], depth: int, allowance: _Allowance | None
) -> Iterator[Gathered]:
    entries = [e for e in entries if not _is_litter(e.name)]
    for entry in _without_lms_paperwork(entries):
        # A name from a disk may hold bytes that are not text, which no database could store.
        name = entry.name.encode(errors="replace").decode()
        try:
            with entry.open() as stream:
                yield from _opened(name, stream, depth, allowance, alone=len(entries) == 1)
        except UnreadableError as error:
            yield Unread(name, str(error))
        except OSError as error:
            yield Unread(name, f"this file cannot be read: {error.strerror}")


def _opened(
    name: str, stream: IO[bytes], depth: int, allowance: _Allowance | None, *, alone: bool
) -> Iterator[Gathered]:
    start, size = stream.read(4), stream.seek(0, os.SEEK_END)
    stream.seek(0)
    may_be_bundle = is_zip(start) and not name.lower().endswith((".docx", ".xlsx"))
    if may_be_bundle and not is_document(archive := open_zip(stream)):
        if depth >= MAX_ZIP_DEPTH:
            raise UnreadableError(
                f"zips are nested over the limit of {MAX_ZIP_DEPTH} deep; unzip it"
            )
        allowance = allowance or _Allowance(_allowed(size, _FREE_BYTES))
        members = _members(archive)
        allowance.spend(members, _allowed(size, _FREE_BYTES_NESTED) if depth else allowance.size)
        # A zip's own name may say whose it is, unless it is the whole class's download.
        is_download = alone and not depth and len(members) > 1 and not sender_of(name)
        prefix = "" if is_download else f"{name}/"
        entries = [_Entry(prefix + member_name(m), partial(_unzipped, archive, m)) for m in members]
        yield from _hand_ins(entries, depth + 1, allowance)
    elif size > MAX_FILE_BYTES:
        raise too_large(MAX_FILE_BYTES)
    else:
        stream.seek(0)
        yield HandIn(name, stream.read(MAX_FILE_BYTES + 1))


def _allowed(packed: int, free: int) -> int:
    return min(MAX_UNPACKED_BYTES, free + MAX_EXPANSION * packed)


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    named = ((member_name(member), member) for member in archive.infolist())
    members = [member for name, member in named if not name.endswith("/") and not _is_litter(name)]
    if not members:
        raise UnreadableError("this zip is empty; hand it in again")
    return sorted(members, key=member_name)


def _is_litter(name: str) -> bool:
    return any(map(_LITTER.fullmatch, name.split("/")))


def _size_limit(member: zipfile.ZipInfo) -> int:
    """Each file has its own, so that one student's cannot use up what the class's zip may hold."""
    return min(MAX_FILE_BYTES, _allowed(member.compress_size, _FREE_BYTES_NESTED))


def _unzipped(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if _size_limit(member) < member.file_size <= MAX_FILE_BYTES:
        raise UnreadableError(
            f"this file unpacks to over the limit of {MAX_EXPANSION} times its size; unzip it first"
        )
    return BytesIO(read_member(archive, member, MAX_FILE_BYTES))


def _without_lms_paperwork(entries: Sequence[_Entry]) -> Iterator[_Entry]:
    """Drop Brightspace's index, and Blackboard's receipts unless an answer was typed in them.

    A receipt also settles where the title ends and the username starts in `HW_2_a_b_attempt_…`.
    Where that is in doubt, the attempt's files are put under a folder named for the user.
    """
    senders = [sender_of(entry.name) for entry in entries]
    pairs = list(zip(entries, senders, strict=True))
    receipts = {entry.name: _text_of(entry) for entry, sender in pairs if is_receipt(sender)}
    usernames = {
        s.user: receipt_username(receipts[e.name]) for e, s in pairs if s and e.name in receipts
    }
    with_files = {(s.user, s.time) for s in senders if s and s.original}
    has_index = any(sender and sender.lms is Lms.BRIGHTSPACE for sender in senders)
    for entry, sender in pairs:
        folder, slash, base = entry.name.rpartition("/")
        if sender is None:
            if not (has_index and base == "index.html"):
                yield entry
            continue
        is_paperwork = entry.name in receipts and not receipt_entry(receipts[entry.name])
        if is_paperwork and (sender.user, sender.time) in with_files:
            continue
        username = usernames.get(sender.user) if sender.user.count("_") > 1 else None
        yield _Entry(f"{folder}{slash}{username}/{base}", entry.open) if username else entry


def _text_of(entry: _Entry) -> str:
    try:
        with entry.open() as stream:
            return decode(stream.read(100_000))
    except (UnreadableError, OSError):
        return ""
