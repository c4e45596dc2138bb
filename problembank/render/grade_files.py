"""`grades.csv` and `results.json`. A change to what is there already needs a new format."""

import json
from typing import Any

from problembank.course.overrides import common_labels
from problembank.files.csvfile import csv_bytes
from problembank.grading.marks import PartMark
from problembank.grading.results import PLACES, ClassResults, Marked, StudentResult

FORMAT = 1


def grades_csv(results: ClassResults) -> bytes:
    """The parts' columns are in the assignment's order, however each sheet was shuffled."""
    labels = common_labels(results.issued)
    details = ["name", "email", "section", "percent", "late", "penalty", "attempts"]
    version = ["version"] if results.issued.lettered else []
    rows: list[list[object]] = [
        ["student", "score", "out_of", "status", *details, *version, *labels]
    ]
    for student_id, result in results.students.items():
        student, counted, score = result.student, result.counted, result.score
        is_current = counted is None or counted.attempt.edition is results.issued
        by_part = {(m.slot, m.name): m.score for m in result.parts.values() if not m.dropped}
        rows.append(
            [
                *(student_id, _number(score), _number(result.out_of), result.status),
                *(student.name, student.email, student.section),
                _number(result.percent, 1),
                "yes" if result.is_late else "",
                _number(result.penalty or None),
                len(result.attempts),
                *([result.sheet.student.id] if version else []),
                *(_number(by_part.get(part) if is_current else None) for part in labels.values()),
            ]
        )
    return csv_bytes(rows)


def _number(value: float | None, places: int = PLACES) -> str:
    return "" if value is None else f"{value:.{places}f}".rstrip("0").rstrip(".")


def results_json(results: ClassResults) -> str:
    """One line for each student, which is quick to write and easy to search."""
    students = ",\n".join(
        f"  {_dumps(student_id)}: {_dumps(_student(result, results))}"
        for student_id, result in results.students.items()
    )
    unread = ",\n".join(
        "  " + _dumps({"file": f.file, "reason": f.full_reason, "reference": f.reference})
        for f in results.unread
    )
    return (
        f'{{\n "format": {FORMAT},\n "assignment": {_dumps(results.issued.settings.title)},\n'
        f' "students": {{\n{students}\n }},\n "unread": [\n{unread}\n ]\n}}\n'
    )


def _dumps(data: Any) -> str:
    # A lone surrogate from a student's JSON cannot be written as UTF-8.
    return json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()


def _student(result: StudentResult, results: ClassResults) -> dict[str, Any]:
    version = {"version": result.sheet.student.id} if results.issued.lettered else {}
    return {
        "score": result.score,
        "out_of": result.out_of,
        "status": result.status,
        "name": result.student.name,
        **version,
        "late": result.is_late,
        "penalty": result.penalty,
        "comment": result.comment,
        "parts": {label: _part(mark) for label, mark in result.parts.items()},
        "attempts": [_attempt(each, each is result.counted) for each in result.attempts],
        "notes": result.notes,
    }


def _part(mark: PartMark) -> dict[str, Any]:
    rulings = {"comment": mark.comment, "by_hand": mark.by_hand, "dropped": mark.dropped}
    return {
        "typed": mark.typed,
        "verdict": mark.verdict,
        "score": round(mark.score, 9),
        "out_of": round(mark.points, 9),
        "feedback": mark.feedback,
        **{name: value for name, value in rulings.items() if value},
    }


def _attempt(marked: Marked, counts: bool) -> dict[str, Any]:
    attempt = marked.attempt
    return {
        "reference": attempt.reference,
        "source": attempt.stored.source,
        "time": attempt.time and attempt.time.isoformat(timespec="seconds"),
        "score": marked.score,
        "late": marked.is_late,
        "counts": counts,
    }
