"""A student's attempts: put in order, with what is only a repeat or a second page folded in."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import groupby

from problembank.course.handins import Source, Stored
from problembank.course.issued import Issued, Sheet
from problembank.course.student import Student


@dataclass(frozen=True, eq=False)
class Attempt:
    """One set of answers, with the `edition` and `sheet` that it answers.

    `reference` names it in the report and in overrides.yaml. `time` is an LMS's, a form's or the
    server's. `notes` are for the instructor alone; `remarks`, on the file's form, are for anyone.
    """

    reference: str
    stored: Stored
    student: Student
    edition: Issued
    sheet: Sheet
    answers: Mapping[str, str]
    is_vouched: bool
    time: datetime | None = None
    row: int | None = None
    is_late_in_lms: bool = False
    moodle_folder: str = ""
    notes: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def content(self) -> tuple[object, ...]:
        return (self.edition.edition, self.sheet.student.id, *sorted(self.answers.items()))


def in_order(attempts: Sequence[Attempt], keep_apart: str = "") -> list[Attempt]:
    """One student's attempts, oldest first: by their times if they have any, else by their runs.

    The one named `keep_apart` is not folded into another.
    """
    if len(attempts) < 2:
        return list(attempts)
    first_seen: dict[object, int] = {}
    for attempt in attempts:
        first_seen.setdefault(attempt.content, attempt.stored.run)
    ordered = sorted(
        _without_old_rows(attempts, keep_apart),
        key=lambda a: (a.stored.run, 0 if a.row else first_seen[a.content], _by_name(a)),
    )
    by_time = iter(sorted((a for a in ordered if a.time), key=_timestamp))
    folded: list[Attempt] = []
    for attempt in (next(by_time) if each.time else each for each in ordered):
        last = folded[-1] if folded else None
        may_fold = last and keep_apart not in (last.reference, attempt.reference)
        if last and may_fold and (one := _as_one(last, attempt)):
            folded[-1] = one
        else:
            folded.append(attempt)
    return folded


def are_simultaneous(one: Attempt, other: Attempt) -> bool:
    """Whether nothing but their names says which came later."""
    if one.time and other.time:
        return one.time == other.time and not one.row and one.stored.source is Source.FILE
    return one.stored.run == other.stored.run and one.stored.id != other.stored.id


def _as_one(earlier: Attempt, later: Attempt) -> Attempt | None:
    if Source.WEB in (earlier.stored.source, later.stored.source):
        return None
    notes = tuple(dict.fromkeys(earlier.notes + later.notes))
    folder = later.moodle_folder or earlier.moodle_folder
    if earlier.content == later.content:
        is_vouched = earlier.is_vouched or later.is_vouched
        return replace(earlier, is_vouched=is_vouched, notes=notes, moodle_folder=folder)
    is_second_page = (
        are_simultaneous(earlier, later)
        and (earlier.sheet, earlier.is_vouched) == (later.sheet, later.is_vouched)
        and earlier.answers
        and later.answers
        and earlier.answers.keys().isdisjoint(later.answers)
    )
    if not is_second_page:
        return None
    note = f"It answers other parts than {earlier.reference}, so the two are marked as one."
    return replace(
        later,
        answers={**earlier.answers, **later.answers},
        notes=(*notes, note),
        remarks=earlier.remarks + later.remarks,
    )


def _without_old_rows(attempts: Sequence[Attempt], keep: str) -> Iterable[Attempt]:
    """A form's sheet, downloaded again, repeats every row that it had before."""
    before: Counter[object] = Counter()
    for _, group in groupby(attempts, key=lambda attempt: attempt.stored.id):
        now: Counter[object] = Counter()
        for attempt in group:
            entry = (attempt.time, attempt.content)
            now[entry] += bool(attempt.row)
            if not attempt.row or now[entry] > before[entry] or attempt.reference == keep:
                yield attempt
        before = +now or before


def _timestamp(attempt: Attempt) -> float:
    return attempt.time.timestamp() if attempt.time else 0.0


def _by_name(attempt: Attempt) -> tuple[list[str], int]:
    """`hw.txt`, then `hw (2).txt`, then `hw (10).txt`."""
    stem = re.sub(r"\.\w{1,5}$", "", attempt.stored.name.casefold())
    return [piece.zfill(20) for piece in re.findall(r"\d+|\D", stem)], attempt.row or 0
