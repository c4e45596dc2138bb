"""What `templates/student.html` is given. It gets no mark or key that may not yet be shown."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from problembank.course.access import student_link
from problembank.course.admission import Admission
from problembank.course.handins import Source, Stored
from problembank.course.issued import Sheet
from problembank.course.settings import Settings
from problembank.grading.marks import PartMark
from problembank.grading.results import Marked, StudentResult, lateness_text, points_text
from problembank.render.feedback import feedback_fragment
from problembank.render.sheet_view import time_text
from problembank.web.guarded import TOO_LARGE
from problembank.workflows.classroom import Classroom, Snapshot
from problembank.workflows.handing_in import MAX_UPLOAD_BYTES, sheet_echoes


@dataclass(frozen=True)
class Visit:
    """One student, as one request finds them."""

    room: Classroom
    snapshot: Snapshot
    student: str

    @property
    def sheet(self) -> Sheet:
        return self.snapshot.issued.sheets[self.student]

    @property
    def link(self) -> str:
        """A path, so that it holds under whichever name the server was reached by."""
        return student_link(self.room.prefix, self.snapshot.record.secrets[self.student])

    @cached_property
    def uploads(self) -> list[Stored]:
        return self.room.store.uploads(self.student)

    @cached_property
    def admission(self) -> Admission:
        return self.room.admission(self.snapshot, self.student, self.uploads)

    @cached_property
    def result(self) -> StudentResult:
        return self.snapshot.record.grader.student(self.student, self.snapshot.overrides)


@dataclass(frozen=True)
class HistoryLine:
    """One hand-in. It has no `number` if the instructor has set it aside."""

    id: int
    receipt: str
    when: str
    number: int | None = None
    late: str = ""
    answers: tuple[tuple[str, str], ...] = ()
    marks: tuple[PartMark, ...] = ()
    score: str = ""
    counts: bool = False


def moment_text(moment: datetime, settings: Settings) -> str:
    """In the course's time zone: that named, or else that of the due time, or this computer's."""
    zone = ZoneInfo(settings.time_zone) if settings.time_zone else None
    local = moment.astimezone(zone or (settings.due.tzinfo if settings.due else None))
    return time_text(local, settings.time_zone)


def handout_file(visit: Visit, suffix: str) -> Path | None:
    path = visit.room.folder.handout / f"{visit.sheet.stem}.{suffix}"
    return path if path.is_file() else None


def history(visit: Visit, *, marks: bool) -> list[HistoryLine]:
    """Newest first."""
    attempts, settings = visit.result.attempts, visit.snapshot.issued.settings
    lines = [_line(visit, number, each, marks) for number, each in enumerate(attempts, start=1)]
    marked = {line.id for line in lines}
    set_aside = [
        HistoryLine(stored.id, stored.receipt, moment_text(stored.received, settings))
        for stored in visit.uploads
        if stored.id not in marked
    ]
    return [*reversed(lines), *reversed(set_aside)]


def student_page(visit: Visit, typed: Mapping[str, str] | None, receipt: str) -> dict[str, Any]:
    """The boxes hold what was `typed`, or else the latest hand-in, since each is marked whole."""
    issued, admitted, result = visit.snapshot.issued, visit.admission, visit.result
    latest = next((m for m in reversed(result.attempts) if m.attempt.edition is issued), None)
    answers = typed or (latest.attempt.answers if latest else {})
    echoed = sheet_echoes(issued, visit.student, answers)
    own_settings = issued.settings.model_copy(update={"due": admitted.due})
    is_marked = admitted.shows_marks and result.score is not None
    lines = history(visit, marks=is_marked)
    return {
        "sheet": replace(visit.snapshot.record.sheet_view(visit.student), settings=own_settings),
        "language": issued.settings.language,
        "paper": issued.settings.paper,
        "link": visit.link,
        "admission": admitted,
        "is_extended": admitted.due != issued.settings.due,
        "is_withheld": bool(visit.snapshot.faults),
        "downloads": [suffix for suffix in ("pdf", "txt") if handout_file(visit, suffix)],
        "upload_limit": MAX_UPLOAD_BYTES,
        "too_large": TOO_LARGE,
        "history": lines,
        "received": next((line for line in lines if receipt and line.receipt == receipt), None),
        "answers": {label: echo.for_form for label, echo in echoed.items()},
        "unplaced": {k: text for k, text in (typed or {}).items() if k not in visit.sheet.parts},
        "echoes": echoed,
        "marks": latest.parts if latest and is_marked and not typed else {},
        "score": _score(result.score, result.out_of) if is_marked else "",
        "comment": result.comment if is_marked else "",
        "feedback": _feedback(visit, is_marked),
    }


def _feedback(visit: Visit, is_marked: bool) -> str:
    """The feedback that `grade` writes. It takes the form's place once hand-ins are closed."""
    admitted, record = visit.admission, visit.snapshot.record
    if not admitted.closed or not (is_marked or admitted.shows_solutions):
        return ""
    return feedback_fragment(
        record.pages,
        record.issued,
        visit.result,
        solutions=admitted.shows_solutions,
        marks=is_marked,
    )


def _line(visit: Visit, number: int, marked: Marked, marks: bool) -> HistoryLine:
    attempt, stored = marked.attempt, marked.attempt.stored
    return HistoryLine(
        stored.id,
        stored.receipt if stored.source is Source.WEB else "",
        moment_text(attempt.time or stored.received, visit.snapshot.issued.settings),
        number,
        lateness_text(marked.late_by) if marked.is_late else "",
        tuple((label, attempt.answers.get(label, "")) for label in attempt.sheet.parts),
        tuple(marked.parts.values()) if marks else (),
        _score(marked.score, sum(part.points for part in marked.parts.values())) if marks else "",
        # Which of several counts would tell a student which of them scored best.
        counts=marks and marked is visit.result.counted,
    )


def _score(score: float | None, out_of: float) -> str:
    return f"{points_text(score or 0.0)} out of {points_text(out_of)}"
