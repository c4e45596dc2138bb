"""What grading returns: each student's standing, and the class's."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum

from problembank.course.issued import Issued, Sheet
from problembank.course.student import Student
from problembank.grading.attempts import Attempt
from problembank.grading.marks import PartMark

PLACES = 4


class Standing(StrEnum):
    GRADED = "graded"
    MISSING = "missing"


@dataclass(frozen=True)
class Marked:
    """An attempt with its marks. `penalty` is the share of them that lateness costs.

    `late_by` is None for an attempt that is late only by an LMS's mark, with no time.
    """

    attempt: Attempt
    parts: Mapping[str, PartMark]
    is_late: bool = False
    late_by: timedelta | None = None
    penalty: float = 0.0

    @property
    def earned(self) -> float:
        """The points before any penalty."""
        return round(sum(part.score for part in self.parts.values()), PLACES)

    @property
    def score(self) -> float:
        return round(self.earned * (1 - self.penalty), PLACES)


@dataclass(frozen=True)
class StudentResult:
    """`attempts` are oldest first, and `counted` is the one that gives the score.

    `notes` are for the instructor alone. `comment` is the instructor's, for the student.
    """

    student: Student
    sheet: Sheet
    score: float | None
    out_of: float
    parts: Mapping[str, PartMark]
    counted: Marked | None = None
    attempts: tuple[Marked, ...] = ()
    notes: tuple[str, ...] = ()
    comment: str = ""
    is_score_by_hand: bool = False

    @property
    def status(self) -> Standing:
        return Standing.MISSING if self.score is None else Standing.GRADED

    @property
    def is_late(self) -> bool:
        return self.counted is not None and self.counted.is_late


@dataclass(frozen=True)
class UnreadFile:
    """`reference` names it in overrides.yaml. Only a file that `has_answers` can be assigned."""

    file: str
    reason: str
    reference: str
    has_answers: bool


@dataclass(frozen=True)
class ClassResults:
    """`warnings` name the overrides that match nothing."""

    issued: Issued
    students: Mapping[str, StudentResult]
    unread: tuple[UnreadFile, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def graded(self) -> list[StudentResult]:
        return [result for result in self.students.values() if result.score is not None]


def points_text(points: float) -> str:
    """A score as people write it: 2, 1.5, 0.67."""
    return f"{points:.2f}".rstrip("0").rstrip(".")
