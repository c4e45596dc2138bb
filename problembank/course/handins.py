"""`handins.db`: the original bytes of every hand-in, from files and the web alike.

Hand-ins are only ever added. A store may be shared by threads, and by a running server and `grade`.
"""

import hashlib
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import Any

from problembank.files.database import Database
from problembank.files.errors import ProblembankError

FORMAT = 1

_SCHEMA = (
    "CREATE TABLE contents (digest TEXT PRIMARY KEY, data BLOB NOT NULL)",
    """CREATE TABLE handins (
        id INTEGER PRIMARY KEY, name TEXT NOT NULL, digest TEXT NOT NULL REFERENCES contents,
        source TEXT NOT NULL, run INTEGER NOT NULL, received TEXT NOT NULL,
        edition INTEGER NOT NULL, student TEXT NOT NULL, refusal TEXT NOT NULL)""",
    "CREATE INDEX by_name ON handins (name)",
    "CREATE INDEX by_student ON handins (student)",
    "CREATE INDEX by_run ON handins (run)",
    # What each folder or zip held when it was last graded.
    "CREATE TABLE places (place TEXT, name TEXT, digest TEXT NOT NULL, PRIMARY KEY (place, name))",
)
_COLUMNS = "name, digest, source, run, received, edition, student, refusal"
# Small transactions keep a server that shares the database from waiting long.
_BATCH_FILES = 500
_BATCH_BYTES = 20_000_000


class Source(StrEnum):
    FILE = "file"
    WEB = "web"


class NoAttemptsLeftError(ProblembankError):
    """The student has handed in as often as they may."""


@dataclass(frozen=True)
class Arrival:
    """A file to store. One that was refused unopened has a `refusal` in place of its bytes."""

    name: str
    data: bytes = field(default=b"", repr=False)
    refusal: str = ""


@dataclass(frozen=True)
class Stored:
    """`run` orders hand-ins: each `grade` of new files is one, as is each web hand-in.

    `edition` is the one in force on arrival. `student` is set only by a private link.
    """

    id: int
    name: str
    digest: str
    source: Source
    run: int
    received: datetime
    edition: int
    student: str = ""
    refusal: str = ""

    @property
    def receipt(self) -> str:
        return f"{self.id}-{self.digest[:8].upper()}"


class HandInStore:
    def __init__(self, instructor_folder: Path) -> None:
        self.path = instructor_folder / "handins.db"
        self._db = Database(self.path, _SCHEMA, FORMAT)

    def add_upload(
        self, student: str, name: str, data: bytes, *, edition: int, limit: int | None = None
    ) -> Stored:
        """Store a web hand-in, on disk before this returns. Raises `NoAttemptsLeftError`."""
        received = datetime.now(UTC)

        def add(db: sqlite3.Connection) -> Stored | None:
            count = "SELECT count(*) FROM handins WHERE student = ? AND edition = ?"
            if limit is not None and db.execute(count, (student, edition)).fetchone()[0] >= limit:
                return None
            facts = (Source.WEB, _next_run(db), received.isoformat(), edition, student)
            return _insert(db, Arrival(_storable(name), data), _digest(data), facts)

        if stored := self._db.write_with_others(add):
            return stored
        raise NoAttemptsLeftError(f"{student} has no attempts left")

    def add_files(self, files: Iterable[Arrival], *, edition: int, place: str = "") -> int:
        """Store the files that are new, as one run, and count them.

        A file is not new if it is the latest under its name, or if `place` held it last time.
        So grading an old folder again changes nothing, but a student may go back to an old file.
        """
        received, place = datetime.now(UTC).isoformat(), _digest(_storable(place).encode())
        run = added = 0
        for batch in _batches(files):
            with self._db.writing() as db:
                for file in batch:
                    digest = _digest(file.data or file.refusal.encode(errors="replace"))
                    if _is_new(db, place, _storable(file.name), digest):
                        run = run or _next_run(db)
                        _insert(db, file, digest, (Source.FILE, run, received, edition, ""))
                        added += 1
        return added

    def hand_ins(self, after: int = 0) -> list[Stored]:
        """Those with an id above `after`, oldest first."""
        rows = self._db.rows(f"SELECT id, {_COLUMNS} FROM handins WHERE id > ? ORDER BY id", after)
        return list(map(_stored, rows))

    def uploads(self, student: str) -> list[Stored]:
        """One student's web hand-ins, oldest first."""
        rows = self._db.rows(
            f"SELECT id, {_COLUMNS} FROM handins WHERE student = ? ORDER BY id", student
        )
        return list(map(_stored, rows))

    def data(self, stored: Stored) -> bytes:
        return next(self.with_data([stored]))[1]

    def with_data(self, hand_ins: Sequence[Stored]) -> Iterator[tuple[Stored, bytes]]:
        """Each with its bytes, of which only a batch is in memory at a time."""
        done = 0
        while done < len(hand_ins):
            with self._db.connected() as db:
                query = "SELECT data FROM contents WHERE digest = ?"
                files = (
                    Arrival(stored.name, db.execute(query, (stored.digest,)).fetchone()[0])
                    for stored in hand_ins[done:]
                )
                batch = next(_batches(files))
            yield from zip(hand_ins[done:], (file.data for file in batch), strict=False)
            done += len(batch)


def _is_new(db: sqlite3.Connection, place: str, name: str, digest: str) -> bool:
    """Also notes that `place` holds the file now."""
    held = "SELECT digest FROM places WHERE place = ? AND name = ?"
    if db.execute(held, (place, name)).fetchone() == (digest,):
        return False
    db.execute("REPLACE INTO places VALUES (?, ?, ?)", (place, name, digest))
    latest = "SELECT digest FROM handins WHERE name = ? AND source = ? ORDER BY id DESC LIMIT 1"
    return bool(db.execute(latest, (name, Source.FILE)).fetchone() != (digest,))


def _insert(db: sqlite3.Connection, file: Arrival, digest: str, facts: tuple[Any, ...]) -> Stored:
    row = (_storable(file.name), digest, *facts, _storable(file.refusal))
    db.execute("INSERT OR IGNORE INTO contents VALUES (?, ?)", (digest, file.data))
    added = db.execute(f"INSERT INTO handins ({_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)
    return _stored((added.lastrowid, *row))


def _stored(row: Sequence[Any]) -> Stored:
    number, name, digest, source, run, received, *rest = row
    return Stored(
        number, name, digest, Source(source), run, datetime.fromisoformat(received), *rest
    )


def _next_run(db: sqlite3.Connection) -> int:
    return int(db.execute("SELECT coalesce(max(run), 0) + 1 FROM handins").fetchone()[0])


def _batches(files: Iterable[Arrival]) -> Iterator[list[Arrival]]:
    batch, size = [], 0
    for file in files:
        batch.append(file)
        size += len(file.data)
        if len(batch) >= _BATCH_FILES or size >= _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _storable(text: str) -> str:
    """A file name that is not valid Unicode cannot go into SQLite as it is."""
    return text.encode(errors="backslashreplace").decode()
