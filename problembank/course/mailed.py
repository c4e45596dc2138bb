"""`mail.db`: which messages have gone to whom."""

from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from problembank.files.database import Database

FORMAT = 1

_SCHEMA = (
    """CREATE TABLE mailed (
        student TEXT, what TEXT, version TEXT, state TEXT NOT NULL, time TEXT NOT NULL,
        PRIMARY KEY (student, what, version))""",
)


class Mailing(NamedTuple):
    """`version` changes with what matters in a message: the sheet's code, the link, the marks."""

    student: str
    what: str
    version: str


class Sent(StrEnum):
    UNCONFIRMED = "unconfirmed"
    ACCEPTED = "accepted"


class MailLog:
    def __init__(self, instructor_folder: Path) -> None:
        self._db = Database(instructor_folder / "mail.db", _SCHEMA, FORMAT)

    def states(self) -> dict[Mailing, Sent]:
        rows = self._db.rows("SELECT student, what, version, state FROM mailed")
        return {Mailing(*row[:3]): Sent(row[3]) for row in rows}

    def note(self, mailing: Mailing, state: Sent | None) -> None:
        """On disk before this returns. None says that the message did not go."""
        if state:
            now = datetime.now(UTC).isoformat()
            self._db.change("REPLACE INTO mailed VALUES (?, ?, ?, ?, ?)", *mailing, state, now)
        else:
            forget = "DELETE FROM mailed WHERE student = ? AND what = ? AND version = ?"
            self._db.change(forget, *mailing)
