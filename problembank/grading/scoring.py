"""From a student's marked attempts to their score: lateness, which one counts, and overrides."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from problembank.course.issued import Issued, Sheet
from problembank.course.overrides import StudentOverride
from problembank.course.settings import Settings, parse_time
from problembank.course.student import Student
from problembank.grading.attempts import Attempt, are_simultaneous
from problembank.grading.marks import PartMark
from problembank.grading.results import PLACES, Marked, StudentResult, points_text
from problembank.units.judging import Verdict

# A part as every edition knows it: its problem's id, which use of that problem, and its name.
PartId = tuple[str, int, str]


def part_id(issued: Issued, slot: int, name: str) -> PartId:
    return issued.slots[slot].problem.id, issued.slots[slot].use, name


def student_result(
    issued: Issued,
    student: Student,
    attempts: Sequence[tuple[Attempt, Mapping[str, PartMark]]],
    override: StudentOverride,
    dropped: Collection[PartId],
) -> StudentResult:
    """`attempts` are oldest first. There may be none, for a student on the roster."""
    marked = [
        _with_lateness(attempt, _less(dropped, parts, attempt.edition), override, issued.settings)
        for attempt, parts in attempts
    ]
    chosen = _counted(marked, override, issued.settings)
    notes = tuple(_notes(marked, chosen, override))
    if chosen:
        counted = replace(chosen, parts=_by_hand(chosen.parts, override))
        marked = [counted if each is chosen else each for each in marked]
        sheet, parts, score = counted.attempt.sheet, counted.parts, counted.score
    else:
        counted, sheet = None, issued.sheets[student.id]
        parts = _by_hand(_less(dropped, _unanswered(sheet), issued), override)
        score = round(sum(part.score for part in parts.values()), PLACES)
    has_marks = counted is not None or any(part.by_hand for part in parts.values())
    return StudentResult(
        student,
        sheet,
        override.score if override.score is not None or not has_marks else score,
        round(sum(part.points for part in parts.values()), PLACES),
        parts if has_marks else {},
        counted,
        tuple(marked),
        notes,
        override.comment,
        is_score_by_hand=override.score is not None,
    )


def _unanswered(sheet: Sheet) -> dict[str, PartMark]:
    return {
        label: PartMark(label, p.slot, p.name, "", Verdict.BLANK, 0.0, p.points, "")
        for label, p in sheet.parts.items()
    }


def _less(
    dropped: Collection[PartId], parts: Mapping[str, PartMark], edition: Issued
) -> Mapping[str, PartMark]:
    if not dropped:
        return parts
    return {
        label: replace(part, score=0.0, points=0.0, dropped=True, doubt=None)
        if part_id(edition, part.slot, part.name) in dropped
        else part
        for label, part in parts.items()
    }


def _by_hand(parts: Mapping[str, PartMark], override: StudentOverride) -> dict[str, PartMark]:
    marks = dict(parts)
    for label in override.parts.keys() & marks.keys():
        own = override.parts[label]
        marks[label] = replace(marks[label], comment=own.comment, doubt=None)
        if own.score is not None and not marks[label].dropped:
            marks[label] = replace(marks[label], score=own.score, by_hand=True)
    return marks


def _with_lateness(
    attempt: Attempt, parts: Mapping[str, PartMark], override: StudentOverride, settings: Settings
) -> Marked:
    time, due = attempt.time, override.due(settings)
    if override.handed_in:
        time = parse_time(override.handed_in, settings.time_zone)
    if time and due:
        late_by = settings.lateness(time, due)
        return Marked(attempt, parts, bool(late_by), late_by, settings.penalty(late_by))
    # An LMS's mark says that a file is late but not when it came, so it is shown and costs nothing.
    return Marked(attempt, parts, attempt.is_late_in_lms and not override.extension)


def _counted(
    marked: Sequence[Marked], override: StudentOverride, settings: Settings
) -> Marked | None:
    if named := [each for each in marked if each.attempt.reference == override.counts]:
        return named[0]
    filled = [each for each in marked if each.attempt.answers] or marked
    eligible = [each for each in filled if each.attempt.is_vouched] or filled
    if len(eligible) < 2:
        return next(iter(eligible), None)
    if settings.counts == "last":
        # Late work may raise a score, but never lowers the one that was earned on time.
        on_time = [each for each in eligible if not each.is_late]
        eligible = [*on_time[-1:], eligible[-1]]
    return max(eligible, key=lambda each: (each.score, not each.is_late, marked.index(each)))


def _notes(
    marked: Sequence[Marked], counted: Marked | None, override: StudentOverride
) -> Iterator[str]:
    for each in marked:
        attempt = each.attempt
        said = attempt.notes + (attempt.remarks if each is counted else ())
        yield from (f"{attempt.reference}: {note}" for note in said)
    if counted is None:
        return
    if override.counts and counted.attempt.reference != override.counts:
        yield f"overrides.yaml says that {override.counts} counts, but there is no such hand-in."
    elif not override.counts and (conflict := _conflict(marked, counted)):
        yield conflict
    if counted.is_late and counted.late_by is None:
        yield (
            f"{counted.attempt.reference}: The LMS marks it late, with no time to hold against a "
            "due time, so no penalty is taken. To take one, set handed_in in overrides.yaml."
        )


def _conflict(marked: Sequence[Marked], counted: Marked) -> str:
    """Nothing, if they all came through the server, where the student chose what to replace."""
    others = [m for m in marked if m.attempt.content != counted.attempt.content]
    if not others or all(each.attempt.stored.student for each in marked):
        return ""
    last = marked[-1]
    if last is counted:
        tied = any(are_simultaneous(a.attempt, b.attempt) for a, b in pairwise(marked[-2:]))
        why = (
            "nothing says which came later, and its name sorts last" if tied else "it is the latest"
        )
    elif not last.attempt.answers:
        why = "a blank file never replaces a filled one"
    elif counted.attempt.is_vouched and not last.attempt.is_vouched:
        why = "a file with the student's code outranks one without"
    else:
        why = "it scores best"
    rivals = ", ".join(
        f"{m.attempt.reference} (would score {points_text(m.score)})" for m in others
    )
    return f"Hand-ins differ. {counted.attempt.reference} counts, as {why}. Not counted: {rivals}."
