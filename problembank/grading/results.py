"""What grading returns: each student's standing, and the class's."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from functools import cached_property

from problembank.course.issued import Issued, Sheet
from problembank.course.student import Student
from problembank.files.names import distinct_stems
from problembank.files.wording import counted
from problembank.grading.attempts import Attempt
from problembank.grading.marks import PartMark

PLACES = 4


class Standing(StrEnum):
    GRADED = "graded"
    MISSING = "missing"


@dataclass(frozen=True, eq=False)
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

    @property
    def penalty(self) -> float:
        return self.counted.penalty if self.counted and not self.is_score_by_hand else 0.0

    @property
    def percent(self) -> float | None:
        return 100 * self.score / self.out_of if self.score is not None and self.out_of else None


@dataclass(frozen=True)
class UnreadFile:
    """`reference` names it in overrides.yaml. Only a file that `has_answers` can be assigned."""

    file: str
    reason: str
    reference: str
    has_answers: bool
    needs_version: bool = False

    @property
    def ruling(self) -> tuple[str, str]:
        """The key in overrides.yaml, and the line under it, that would settle this file."""
        name = json.dumps(self.reference, ensure_ascii=False)
        whose = "{student: ID, version: LETTER}" if self.needs_version else "ID"
        return ("files:", f"{name}: {whose}") if self.has_answers else ("dismiss:", f"- {name}")

    @property
    def full_reason(self) -> str:
        key, line = self.ruling
        aim = "To assign it by hand," if self.has_answers else "Mark it by hand if need be, and"
        return f"{self.reason}. {aim} add `{line}` under `{key}` in instructor/overrides.yaml"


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

    @cached_property
    def stems(self) -> Mapping[str, str]:
        """The name of each student's feedback page, without its suffix."""
        if self.issued.lettered:
            return distinct_stems(self.students)
        return {student_id: sheet.stem for student_id, sheet in self.issued.sheets.items()}


def points_text(points: float) -> str:
    """A score as people write it: 2, 1.5, 0.67."""
    return f"{points:.2f}".rstrip("0").rstrip(".")


def lateness_text(late_by: timedelta | None) -> str:
    """`2 days 3 hours late`, `5 minutes late`, or only `late` if the time is not known."""
    hours, minutes = divmod(math.ceil(late_by.total_seconds() / 60) if late_by else 0, 60)
    counts = {"day": hours // 24, "hour": hours % 24, "minute": 0 if hours >= 24 else minutes}
    spans = [counted(count, unit) for unit, count in counts.items() if count]
    return " ".join([*spans, "late"])
