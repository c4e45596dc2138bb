"""`server.db`: the private links, what is released, and who has seen their solutions."""

import secrets
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path

from problembank.course.admission import Release
from problembank.files.database import Database

FORMAT = 1
SECRET_LENGTH = 40

_SCHEMA = (
    "CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE links (student TEXT PRIMARY KEY, secret TEXT NOT NULL UNIQUE)",
    "CREATE TABLE releases (edition INTEGER PRIMARY KEY, shown TEXT NOT NULL)",
    """CREATE TABLE solutions_seen (
        student TEXT, edition INTEGER, terms TEXT NOT NULL, PRIMARY KEY (student, edition))""",
    # An upload that awaits its student's word, since a browser cannot send a file a second time.
    "CREATE TABLE held (student TEXT PRIMARY KEY, ticket TEXT, name TEXT, data BLOB)",
)


class Fact(StrEnum):
    INSTRUCTOR_SECRET = "instructor_secret"
    FORM_TOKEN = "form_token"
    BASE_URL = "base_url"  # as the instructor gave it
    ADDRESS = "address"  # how the links last began
    SOUND_OVERRIDES = "sound_overrides"


def student_link(address: str, secret: str) -> str:
    return f"{address}/s/{secret}"


def instructor_link(address: str, secret: str) -> str:
    return f"{address}/i/{secret}"


def new_secret() -> str:
    """Hexadecimal, since mail programs drop a dash from the end of a link."""
    return secrets.token_hex(SECRET_LENGTH // 2)


class AccessStore:
    def __init__(self, instructor_folder: Path) -> None:
        self._db = Database(instructor_folder / "server.db", _SCHEMA, FORMAT)
        self.path = self._db.path

    def fact(self, name: Fact) -> str:
        return self._one("SELECT value FROM facts WHERE name = ?", name) or ""

    def note(self, name: Fact, value: str) -> None:
        if value != self.fact(name):
            self._db.change("REPLACE INTO facts VALUES (?, ?)", name, value)

    def lasting_secret(self, name: Fact) -> str:
        self.note(name, self.fact(name) or new_secret())
        return self.fact(name)

    def secrets_of(self, students: Iterable[str]) -> dict[str, str]:
        """Each student's secret, made now if they have none."""
        offered = [(student, new_secret()) for student in students]
        with self._db.writing() as db:
            db.executemany("INSERT OR IGNORE INTO links VALUES (?, ?)", offered)
            kept = dict(db.execute("SELECT student, secret FROM links"))
        return {student: kept[student] for student, _ in offered}

    def renew(self, student: str) -> None:
        self._db.change("REPLACE INTO links VALUES (?, ?)", student, new_secret())

    def release(self, edition: int) -> Release:
        shown = self._one("SELECT shown FROM releases WHERE edition = ?", edition)
        return Release(shown or Release.NOTHING)

    def set_release(self, edition: int, release: Release) -> None:
        self._db.change("REPLACE INTO releases VALUES (?, ?)", edition, release)

    def solutions_seen(self, student: str, edition: int) -> str | None:
        """The terms that the student had when last shown these solutions, if they ever were."""
        query = "SELECT terms FROM solutions_seen WHERE student = ? AND edition = ?"
        return self._one(query, student, edition)

    def note_solutions_seen(self, student: str, edition: int, terms: str) -> None:
        if terms != self.solutions_seen(student, edition):
            self._db.change("REPLACE INTO solutions_seen VALUES (?, ?, ?)", student, edition, terms)

    def hold(self, student: str, name: str, data: bytes) -> str:
        """Keep an upload in place of the student's last held one, and return its ticket."""
        ticket = secrets.token_hex(8)
        self._db.change("REPLACE INTO held VALUES (?, ?, ?, ?)", student, ticket, name, data)
        return ticket

    def held(self, student: str, ticket: str) -> tuple[str, bytes] | None:
        query = "SELECT name, data FROM held WHERE student = ? AND ticket = ?"
        return next(iter(self._db.rows(query, student, ticket)), None)

    def _one(self, query: str, *values: object) -> str | None:
        return next((value for (value,) in self._db.rows(query, *values)), None)
