"""The plain records that reading gives to the rooms above."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum


class Lms(StrEnum):
    CANVAS = "canvas"
    MOODLE = "moodle"
    BLACKBOARD = "blackboard"
    BRIGHTSPACE = "brightspace"


@dataclass(frozen=True)
class HandIn:
    """A file's original bytes, under its path inside the folder or zip that held it."""

    name: str
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Unread:
    """A file, or a row of one, that cannot be graded as it stands."""

    file: str
    reason: str


@dataclass(frozen=True)
class Sender:
    """An LMS's word on a hand-in, from the name that it gave the file.

    `user` is Canvas's user id, Moodle's participant number, Brightspace's internal id, or
    Blackboard's `<assignment>_<username>`. `folder` is Moodle's, for returning feedback.
    """

    lms: Lms
    user: str = ""
    name: str = ""
    original: str = ""
    folder: str = ""
    time: datetime | None = None
    late: bool = False


@dataclass(frozen=True)
class Claims:
    """What a file says of itself. `titles` are the unlabelled lines above its first answer."""

    student: str = ""
    email: str = ""
    name: str = ""
    assignment: str = ""
    code: str = ""
    version: str = ""
    titles: tuple[str, ...] = ()


@dataclass(frozen=True)
class Stray:
    """A line that looks like an answer and matches no part. JSON and PDF have no line numbers."""

    line: int | None
    text: str

    def __str__(self) -> str:
        where = f"Line {self.line}" if self.line else "An entry"
        return f"{where} looks like an answer but matches no part: {self.text}"


@dataclass(frozen=True)
class Submission:
    """One student's answers as typed. Blank parts are absent from `answers`.

    A part in `repeated` was answered in several ways, and its text joins them with "or".
    `row` is set only where one sheet holds several submissions.
    """

    file: str
    claims: Claims = Claims()
    answers: Mapping[str, str] = field(default_factory=dict)
    repeated: tuple[str, ...] = ()
    strays: tuple[Stray, ...] = ()
    notes: tuple[str, ...] = ()
    row: int | None = None
    time: datetime | None = None
    sender: Sender | None = None

    @property
    def source(self) -> str:
        return f"{self.file}, row {self.row}" if self.row else self.file

    @property
    def is_blank(self) -> bool:
        return not self.answers

    @property
    def late(self) -> bool:
        return self.sender is not None and self.sender.late

    @property
    def remarks(self) -> tuple[str, ...]:
        """Everything about the file's form that a person should see, as sentences."""
        twice = (f"{label} is answered more than once, differently." for label in self.repeated)
        return (*self.notes, *twice, *map(str, self.strays))
