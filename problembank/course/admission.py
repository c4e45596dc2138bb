"""What one student may do and see on the server now. Solutions and hand-ins exclude each other."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from problembank.course.overrides import StudentOverride
from problembank.course.settings import Settings, When


class Release(StrEnum):
    NOTHING = "nothing"
    MARKS = "marks"
    SOLUTIONS = "solutions"


class Closed(StrEnum):
    """Why a student may not hand in, worded to follow "because"."""

    NO_ATTEMPTS = "no attempts are left"
    RELEASED = "the marks have been released"
    PAST_DUE = "the due time has passed"
    SOLUTIONS_SEEN = "the solutions have been shown"


@dataclass(frozen=True)
class Admission:
    """A student who `may_see_solutions` while still open must first give up handing in."""

    due: datetime | None
    limit: int | None
    used: int
    is_past_due: bool
    closed: Closed | None
    shows_marks: bool
    may_see_solutions: bool

    @property
    def shows_solutions(self) -> bool:
        return self.may_see_solutions and self.closed is not None


def admission(
    settings: Settings,
    own: StudentOverride,
    now: datetime,
    *,
    release: Release,
    used: int,
    has_seen_solutions: bool,
) -> Admission:
    due, limit = own.due(settings), own.attempt_limit(settings)
    late_by = settings.lateness(now, due)
    is_extended = own.extension is not None and not late_by
    # Late work at no cost, with the feedback in hand, would make the due time mean nothing.
    shows_when_due = When.AFTER_DUE in (settings.show_marks, settings.show_solutions)
    reasons = {
        Closed.NO_ATTEMPTS: limit is not None and used >= limit,
        Closed.RELEASED: release is not Release.NOTHING and not is_extended,
        Closed.PAST_DUE: late_by and shows_when_due and not settings.penalty(late_by),
        Closed.SOLUTIONS_SEEN: has_seen_solutions,
    }
    closed = next((reason for reason, holds in reasons.items() if holds), None)
    released = release if closed else Release.NOTHING
    has_come = {When.AT_ONCE: True, When.AFTER_DUE: bool(late_by), When.ON_RELEASE: False}
    are_solutions_due = has_come[settings.show_solutions] and bool(used or late_by)
    return Admission(
        due,
        limit,
        used,
        bool(late_by),
        closed,
        shows_marks=has_come[settings.show_marks] or released is not Release.NOTHING,
        may_see_solutions=are_solutions_due or released is Release.SOLUTIONS,
    )


def terms(own: StudentOverride) -> str:
    """Seeing the solutions closes hand-ins until the instructor changes these."""
    return f"{own.extension} {own.attempts}"
