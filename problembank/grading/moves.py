"""Whose marks a regrade moved."""

import math
from dataclasses import dataclass

from problembank.grading.results import ClassResults, StudentResult


@dataclass(frozen=True)
class Move:
    before: StudentResult
    after: StudentResult
    labels: tuple[str, ...]


def moves(before: ClassResults, after: ClassResults) -> list[Move]:
    found = []
    for student_id, new in after.students.items():
        old = before.students.get(student_id)
        if old is None or new.score is None:
            continue
        labels = tuple(
            label
            for label, mark in new.parts.items()
            if label in old.parts and not math.isclose(mark.score, old.parts[label].score)
        )
        if labels or (old.score, old.out_of) != (new.score, new.out_of):
            found.append(Move(old, new, labels))
    return found
