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
_ALWAYS_UNPACKED_BYTES = 50_000_000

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
    unlisted = lambda error: files.append(Path(error.filename))  # noqa: E731
    for folder, folders, names in os.walk(place, onerror=unlisted):
        is_build = Path(folder, "instructor", "issued.json").exists()
        ours = ("instructor", "graded") if is_build else ()
        folders[:] = [name for name in folders if name not in ours and not _LITTER.fullmatch(name)]
        files += [Path(folder, name) for name in names]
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
    entries = [e for e in entries if not any(map(_LITTER.fullmatch, e.name.split("/")))]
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
    start = stream.read(4)
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    if is_zip(start) and not name.lower().endswith((".docx", ".xlsx")):
        archive = open_zip(stream)
        if not is_document(archive):
            allowed = min(MAX_UNPACKED_BYTES, _ALWAYS_UNPACKED_BYTES + MAX_EXPANSION * size)
            is_whole_download = alone and not depth and not sender_of(name)
            entries = _members(archive, name, depth, allowance := allowance or _Allowance(allowed))
            if is_whole_download and len(entries) > 1:
                entries = [_Entry(e.name.removeprefix(f"{name}/"), e.open) for e in entries]
            yield from _hand_ins(entries, depth + 1, allowance)
            return
        stream.seek(0)
    if size > MAX_FILE_BYTES:
        raise too_large(MAX_FILE_BYTES)
    yield HandIn(name, stream.read(MAX_FILE_BYTES + 1))


def _members(
    archive: zipfile.ZipFile, name: str, depth: int, allowance: _Allowance
) -> list[_Entry]:
    if depth >= MAX_ZIP_DEPTH:
        raise UnreadableError(f"zips are nested over the limit of {MAX_ZIP_DEPTH} deep; unzip it")
    members = [member for member in archive.infolist() if not member_name(member).endswith("/")]
    members = [m for m in members if not any(map(_LITTER.fullmatch, member_name(m).split("/")))]
    if not members:
        raise UnreadableError("this zip is empty; hand it in again")
    size = sum(member.file_size for member in members if member.file_size <= MAX_FILE_BYTES)
    if depth:
        # One student's zip must not use up what the rest of the class needs.
        packed = sum(member.compress_size for member in members)
        allowed = min(allowance.size, _ALWAYS_UNPACKED_BYTES + MAX_EXPANSION * packed)
    else:
        allowed = allowance.size
    if size > allowed or len(members) > allowance.members:
        raise UnreadableError(
            f"this zip unpacks to over its limit of {allowed / 1e6:,.0f} MB "
            f"or {allowance.members:,} files; unzip what is needed"
        )
    allowance.size -= size
    allowance.members -= len(members)
    entries = [_Entry(f"{name}/{member_name(m)}", partial(_unzipped, archive, m)) for m in members]
    return sorted(entries, key=lambda entry: entry.name)


def _unzipped(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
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
