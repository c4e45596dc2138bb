"""Take one hand-in through a private link: admit it, read it, query what is doubtful, store it."""

import hashlib
import json
import threading
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from enum import Enum, auto

from problembank.course.admission import Closed
from problembank.course.handins import NoAttemptsLeftError, Stored
from problembank.course.issued import Issued, Sheet
from problembank.files.archives import is_zip
from problembank.grading.echo import Echo, echoes
from problembank.intake.gather import unpack
from problembank.intake.provenance import Codes
from problembank.intake.records import Claims, Submission, Unread
from problembank.workflows.classroom import Classroom, Record, Snapshot

MAX_UPLOAD_BYTES = 10_000_000
_MOST_ZIPPED_FILES = 20
_LIGHT_BYTES = 500_000
_MOST_STRAYS = 10


@dataclass(frozen=True)
class Offer:
    """`turn` is the count of attempts that the page showed, by which a second click is known."""

    name: str
    data: bytes = field(repr=False)
    is_confirmed: bool = False
    turn: int | None = None


class Ground(Enum):
    CLOSED = auto()
    UNUSABLE = auto()
    DOUBTFUL = auto()  # it is taken as it is, if the student confirms


@dataclass(frozen=True)
class Declined:
    """Nothing was stored, marked or counted. `answers` are those read, as a form holds them."""

    ground: Ground
    reasons: tuple[str, ...]
    answers: Mapping[str, str] = field(default_factory=dict)


def typed_file(sheet: Sheet, typed: Mapping[str, str]) -> tuple[str, bytes]:
    """The name and bytes under which typed answers are stored."""
    answers = {label: typed[label] for label in sheet.parts if label in typed}
    text = json.dumps({"code": sheet.code, **answers}, ensure_ascii=False, indent=1)
    return f"typed-{sheet.stem}.json", text.encode(errors="replace")


def sheet_echoes(issued: Issued, student: str, typed: Mapping[str, str]) -> dict[str, Echo]:
    keys = {label: part.key for label, part in issued.sheets[student].parts.items()}
    return echoes(keys, typed, is_unit_printed=issued.settings.units == "optional")


def closed_because(closed: Closed) -> Declined:
    return Declined(Ground.CLOSED, (f"Hand-ins are closed, because {closed}.",))


class Desk:
    """Safe for threads. Each student's hand-ins are taken one at a time."""

    def __init__(self, room: Classroom) -> None:
        self._room = room
        self._turns: dict[str, threading.RLock] = {}
        self._heavy_reading = threading.Lock()

    def turn(self, student: str) -> AbstractContextManager[object]:
        """Hold it to keep the student's other hand-ins waiting."""
        return self._turns.setdefault(student, threading.RLock())

    def take(self, snapshot: Snapshot, student: str, offer: Offer) -> Stored | Declined:
        """A hand-in that is returned is on disk."""
        room, edition = self._room, snapshot.issued.edition
        with self.turn(student):
            uploads = room.store.uploads(student)
            admitted = room.admission(snapshot, student, uploads)
            is_stale = offer.turn is not None and offer.turn < admitted.used
            if (
                is_stale
                and uploads
                and uploads[-1].digest == hashlib.sha256(offer.data).hexdigest()
            ):
                return uploads[-1]
            if admitted.closed:
                return closed_because(admitted.closed)
            if declined := self._objection(snapshot.record, student, offer):
                return declined
            try:
                return room.store.add_upload(
                    student, offer.name, offer.data, edition=edition, limit=admitted.limit
                )
            except NoAttemptsLeftError:
                return closed_because(Closed.NO_ATTEMPTS)

    def _read(self, record: Record, student: str, offer: Offer) -> Submission | Unread:
        """A file that could take much memory to read waits for any other such."""
        is_heavy = len(offer.data) > _LIGHT_BYTES or is_zip(offer.data)
        with self._heavy_reading if is_heavy else nullcontext():
            return _overfull(offer) or record.grader.read_upload(student, offer.name, offer.data)

    def _objection(self, record: Record, student: str, offer: Offer) -> Declined | None:
        read = self._read(record, student, offer)
        if isinstance(read, Unread):
            return Declined(Ground.UNUSABLE, (f"{read.reason[:1].upper()}{read.reason[1:]}.",))
        edition = _edition_answered(record, read.claims)
        is_current = edition is record.issued
        if not is_current and self._room.access.solutions_seen(student, edition.edition):
            reason = "This answers an earlier sheet, whose solutions you have seen."
            return Declined(Ground.UNUSABLE, (reason,))
        echoed = sheet_echoes(edition, student, read.answers)
        if not echoed:
            strays = map(str, read.strays[:_MOST_STRAYS])
            return Declined(Ground.UNUSABLE, ("There are no answers in it.", *strays))
        doubts = (
            *_doubts_of_origin(record, edition, student, read.claims),
            *_doubts_of_form(read, edition.sheets[student], echoed),
        )
        answers = {label: echo.for_form for label, echo in echoed.items() if is_current}
        is_queried = doubts and not offer.is_confirmed
        return Declined(Ground.DOUBTFUL, doubts, answers) if is_queried else None


def _overfull(offer: Offer) -> Unread | None:
    """The limits on a zip that `grade` reads are for a whole class's, and too wide for one."""
    size = 0
    for count, file in enumerate(unpack(offer.name, offer.data), start=1):
        size += 0 if isinstance(file, Unread) else len(file.data)
        if count > _MOST_ZIPPED_FILES or size > MAX_UPLOAD_BYTES:
            limit = f"{_MOST_ZIPPED_FILES} files or {MAX_UPLOAD_BYTES / 1e6:g} MB"
            return Unread(offer.name, f"this zip holds over {limit}; hand in the answer file alone")
    return None


def _owner(edition: Issued, code: str) -> str | None:
    return Codes({name: sheet.code for name, sheet in edition.sheets.items()}).owner(code)


def _edition_answered(record: Record, claims: Claims) -> Issued:
    return next((each for each in record.earlier if _owner(each, claims.code)), record.issued)


def _doubts_of_origin(
    record: Record, edition: Issued, student: str, claims: Claims
) -> Iterator[str]:
    if edition is not record.issued:
        yield (
            "This file answers a sheet that has since been reissued. "
            "It would be marked against that earlier sheet's numbers."
        )
    if claims.code == edition.sheets[student].code:
        return
    owner = _owner(edition, claims.code) if claims.code else None
    named = record.directory.search(claims.student or claims.email or claims.name)
    if owner != student and (owner or (named and student not in named.possible)):
        yield (
            "This file seems to be another student's. "
            "It would be marked as yours, against your own numbers."
        )


def _doubts_of_form(read: Submission, sheet: Sheet, echoed: Mapping[str, Echo]) -> Iterator[str]:
    for label, echo in echoed.items():
        if not echo.is_readable:
            yield f"{label}: “{read.answers[label][:80]}”. {echo.message}"
    if len(echoed) < len(sheet.parts):  # a stray line may be a missing answer, wrongly labelled
        yield from map(str, read.strays[:_MOST_STRAYS])
