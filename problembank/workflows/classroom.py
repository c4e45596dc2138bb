"""A build as the server holds it, kept in step with its folder while other commands change it."""

import hashlib
import logging
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property, lru_cache, partial
from pathlib import Path
from urllib.parse import urlsplit

from pydantic import ValidationError

from problembank.course.access import AccessStore, Fact, new_secret, student_link
from problembank.course.admission import Admission, Release, admission, terms
from problembank.course.folder import BuildFolder
from problembank.course.handins import HandInStore, Stored
from problembank.course.issued import Issued
from problembank.course.overrides import NO_OVERRIDES, Overrides, OverridesFile
from problembank.files.csvfile import csv_bytes
from problembank.files.errors import InputError, refusal
from problembank.files.private import make_private, write_private
from problembank.grading.grader import Grader
from problembank.intake.directory import Directory
from problembank.render.environment import Medium, Pages
from problembank.render.sheet_view import SheetView, sheet_view

_SHEETS_KEPT = 1000  # drawing its figures is most of what a page costs

_log = logging.getLogger(__name__)


def load_with_roster(folder: BuildFolder) -> Issued:
    issued = folder.load()
    if issued.lettered:
        message = "this build has lettered versions, so it names no students to reach"
        raise refusal(folder.root, message, "build the assignment with --roster, in another folder")
    return issued


@dataclass(frozen=True)
class Record:
    """The record in force, with all that is made from it."""

    issued: Issued
    earlier: Sequence[Issued]
    grader: Grader
    pages: Pages
    secrets: Mapping[str, str]
    sheet_view: Callable[[str], SheetView]

    def student_with(self, secret: str) -> str | None:
        return self._by_digest.get(_digest(secret))

    @cached_property
    def directory(self) -> Directory:
        return Directory(sheet.student for sheet in self.issued.sheets.values())

    @cached_property
    def _by_digest(self) -> dict[bytes, str]:
        """The time that a look-up takes then says nothing of any secret."""
        return {_digest(secret): student for student, secret in self.secrets.items()}


@dataclass(frozen=True)
class Snapshot:
    """What one request works with. While there are `faults`, it holds the last sound files."""

    record: Record
    overrides: Overrides
    release: Release
    faults: tuple[str, ...] = ()

    @property
    def issued(self) -> Issued:
        return self.record.issued


class Classroom:
    """Safe for threads. `address` is how every link begins."""

    def __init__(self, folder: BuildFolder, address: str) -> None:
        self.folder = folder
        self.address = address
        self.prefix = urlsplit(address).path
        self.links_file = folder.instructor / "links.csv"
        self.store = HandInStore(folder.instructor)
        self.access = AccessStore(folder.instructor)
        self.overrides_file = OverridesFile(folder.instructor)
        self._turn = threading.Lock()
        self._stamps = self._stamps_now()
        record = self._read_record()
        record.grader.student(next(iter(record.secrets)), NO_OVERRIDES)  # tries the database
        for path in (self.store.path, self.access.path):
            make_private(path)
        self.access.note(Fact.ADDRESS, address)
        self.instructor_secret = self.access.lasting_secret(Fact.INSTRUCTOR_SECRET)
        self.form_token = self.access.lasting_secret(Fact.FORM_TOKEN)
        self._write_links(record)
        self._snapshot = self._snapshot_of(record)
        self._record_faults: tuple[str, ...] = ()

    def now(self) -> Snapshot:
        """Takes in any new student, regrade, reissue or override first."""
        with self._turn:
            stamps, record = self._stamps_now(), self._snapshot.record
            if stamps != self._stamps:
                if stamps[0] != self._stamps[0]:
                    record = self._reread(record)
                self._snapshot = self._snapshot_of(record, self._record_faults)
                self._stamps = stamps
            return self._snapshot

    def link(self, record: Record, student: str) -> str:
        return student_link(self.address, record.secrets[student])

    def links_csv(self, record: Record) -> bytes:
        students = (sheet.student for sheet in record.issued.sheets.values())
        rows = [(s.id, self.link(record, s.id), s.name, s.email, s.section) for s in students]
        needs_mark = not all(cell.isascii() for row in rows for cell in row)
        return csv_bytes([("student", "url", "name", "email", "section"), *rows], mark=needs_mark)

    def admission(self, snapshot: Snapshot, student: str, uploads: Iterable[Stored]) -> Admission:
        edition, own = snapshot.issued.edition, snapshot.overrides.of(student)
        admitted = admission(
            snapshot.issued.settings,
            own,
            datetime.now(UTC),
            release=snapshot.release,
            used=sum(upload.edition == edition for upload in uploads),
            has_seen_solutions=self.access.solutions_seen(student, edition) == terms(own),
        )
        if snapshot.faults:  # the edit that cannot be read may be a new mark, or an extension
            return replace(admitted, shows_marks=False, may_see_solutions=False)
        return admitted

    def note_solutions_seen(self, snapshot: Snapshot, student: str) -> None:
        own = snapshot.overrides.of(student)
        self.access.note_solutions_seen(student, snapshot.issued.edition, terms(own))

    def set_release(self, release: Release) -> None:
        with self._turn:
            self.access.set_release(self._snapshot.issued.edition, release)
            self._snapshot = replace(self._snapshot, release=release)

    def renew_link(self, student: str) -> None:
        with self._turn:
            self.access.renew(student)
            secrets = self.access.secrets_of(self._snapshot.issued.sheets)
            record = replace(self._snapshot.record, secrets=secrets)
            self._snapshot = replace(self._snapshot, record=record)
            self._write_links(record)

    def renew_instructor_link(self) -> None:
        secret = new_secret()
        self.access.note(Fact.INSTRUCTOR_SECRET, secret)
        self.instructor_secret = secret

    def _stamps_now(self) -> tuple[object, object]:
        record = (_stamp(self.folder.issued_file), _stamp(self.folder.regraded_file))
        return record, _stamp(self.overrides_file.path)

    def _read_record(self) -> Record:
        issued = load_with_roster(self.folder)
        earlier = self.folder.earlier_editions(issued)
        course, static_url = self.folder.course(issued), f"{self.prefix}/static/"
        return Record(
            issued,
            earlier,
            Grader(issued, self.store, earlier),
            Pages(Medium.SERVED, course, static_url=static_url),
            self.access.secrets_of(issued.sheets),
            lru_cache(_SHEETS_KEPT)(partial(sheet_view, issued)),
        )

    def _reread(self, record: Record) -> Record:
        try:
            record, self._record_faults = self._read_record(), ()
        except InputError as error:
            self._record_faults = (str(error),)
            return record
        try:
            self._write_links(record)
        except InputError as error:
            _log.warning("%s", error)
        return record

    def _snapshot_of(self, record: Record, faults: tuple[str, ...] = ()) -> Snapshot:
        try:
            overrides = self.overrides_file.read(record.issued)
            self.access.note(Fact.SOUND_OVERRIDES, overrides.model_dump_json(exclude_defaults=True))
        except InputError as error:
            overrides, faults = self._sound_overrides(), (*faults, str(error))
        for fault in faults:
            _log.warning("%s\nUntil that is mended, hand-ins go on and no marks are shown.", fault)
        return Snapshot(record, overrides, self.access.release(record.issued.edition), faults)

    def _sound_overrides(self) -> Overrides:
        try:
            return Overrides.model_validate_json(self.access.fact(Fact.SOUND_OVERRIDES))
        except ValidationError:  # there never were any
            return NO_OVERRIDES

    def _write_links(self, record: Record) -> None:
        content = self.links_csv(record)
        # A file that is right already may be open in a mail merge, where it cannot be replaced.
        if not self.links_file.is_file() or self.links_file.read_bytes() != content:
            write_private(self.links_file, content)


def _stamp(path: Path) -> tuple[int, ...] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


def _digest(secret: str) -> bytes:
    return hashlib.sha256(secret.encode(errors="replace")).digest()
