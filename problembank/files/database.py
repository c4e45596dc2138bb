"""A versioned SQLite file that only its owner may read.

Each operation opens its own connection, so one object may be shared by threads, and one file by
processes.
"""

import sqlite3
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, TypeVar

from problembank.files.errors import InputError, refusal
from problembank.files.private import make_private

_WAIT_SECONDS = 30

T = TypeVar("T")
_Job = tuple[Callable[[sqlite3.Connection], Any], Future[Any]]


class Database:
    """The first write makes the file, with the tables of `schema`. Errors are `InputError`."""

    def __init__(self, path: Path, schema: Sequence[str], version: int) -> None:
        self.path = path
        self._schema = schema
        self._version = version
        # Threads queue here, which is far quicker than SQLite's sleeping and trying again.
        self._turn = threading.RLock()
        self._waiting: deque[_Job] = deque()

    def rows(self, query: str, *values: object) -> list[Any]:
        if not self.path.exists():
            return []
        with self.connected() as db:
            return db.execute(query, values).fetchall() if self._has_tables(db) else []

    def change(self, statement: str, *values: object) -> None:
        with self.writing() as db:
            db.execute(statement, values)

    def write_with_others(self, work: Callable[[sqlite3.Connection], T]) -> T:
        """Do `work` in one transaction with that of every waiting thread, to share its flush.

        It is on disk when this returns. If any of them raises, none is done and all raise.
        """
        own: Future[T] = Future()
        self._waiting.append((work, own))
        with self._turn:
            if not own.done():
                self._write_all([self._waiting.popleft() for _ in range(len(self._waiting))])
        return own.result()

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """One transaction, which is on disk when the block ends."""
        with self._turn:
            # Closing a file drops this process's locks on it, so no connection may be open.
            if not self.path.exists():
                make_private(self.path)
        with self.connected() as db:
            # With no write-ahead log, the one file is a whole backup, and works on a shared drive.
            db.execute("PRAGMA synchronous = EXTRA")
            db.execute("PRAGMA fullfsync = ON")
            db.execute("BEGIN IMMEDIATE")
            if not self._has_tables(db):
                for statement in (*self._schema, f"PRAGMA user_version = {self._version}"):
                    db.execute(statement)
            yield db
            db.execute("COMMIT")

    @contextmanager
    def connected(self) -> Iterator[sqlite3.Connection]:
        """Closing rolls back whatever was not committed."""
        try:
            with (
                self._turn,
                closing(sqlite3.connect(self.path, _WAIT_SECONDS, isolation_level=None)) as db,
            ):
                yield db
        except sqlite3.Error as error:
            raise self._refusal(error) from None

    def _write_all(self, jobs: Sequence[_Job]) -> None:
        try:
            with self.writing() as db:
                results = [work(db) for work, _ in jobs]
        except BaseException as error:
            for _, future in jobs:
                future.set_exception(error)
        else:
            for (_, future), result in zip(jobs, results, strict=True):
                future.set_result(result)

    def _has_tables(self, db: sqlite3.Connection) -> bool:
        found = db.execute("PRAGMA user_version").fetchone()[0]
        if found > self._version:
            message = f"a newer release made this database, in format {found}"
            mend = f"upgrade problembank: this one reads format {self._version}"
            raise refusal(self.path, message, mend)
        return bool(found)

    def _refusal(self, error: sqlite3.Error) -> InputError:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR):
            return refusal(self.path, "this database is damaged", "restore it from a backup")
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            mend = "close the program that has it open, then try again"
        else:
            mend = "check that the disk has space and the folder may be written, then try again"
        return refusal(self.path, f"cannot use this database: {error}", mend)
