"""Grades what the store holds, for one student or for the class."""

import threading
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from problembank.course.handins import HandInStore
from problembank.course.issued import Issued
from problembank.course.overrides import Overrides
from problembank.grading.attempts import Attempt, in_order
from problembank.grading.marking import mark_sheets
from problembank.grading.marks import PartMark
from problembank.grading.placing import Entry, Placer
from problembank.grading.results import ClassResults, StudentResult, UnreadFile
from problembank.grading.scoring import part_id, student_result
from problembank.intake.records import Submission, Unread


@dataclass
class _Sorted:
    """Attempts by student, in the order stored, and the entries that are nobody's."""

    attempts: dict[str, list[Attempt]] = field(default_factory=dict)
    unread: list[tuple[Entry, Unread]] = field(default_factory=list)


class Grader:
    """Keeps what it has read and marked, so each call costs only what is new. Safe for threads.

    Make another if the record changes. `earlier` are the editions that reissues replaced.
    """

    def __init__(self, issued: Issued, store: HandInStore, earlier: Sequence[Issued] = ()) -> None:
        self.issued = issued
        self._store = store
        self._placer = Placer(issued, earlier)
        self._entries: list[tuple[Entry, Attempt | Unread]] = []
        self._marks: dict[object, Mapping[str, PartMark]] = {}
        self._spellings: dict[str, str] = {}
        self._turn = threading.Lock()

    def read_upload(self, student_id: str, name: str, data: bytes) -> Submission | Unread:
        """How a web hand-in would be read. Nothing is stored or marked."""
        return self._placer.read_upload(student_id, name, data)

    def student(self, student_id: str, overrides: Overrides) -> StudentResult:
        with self._turn:
            attempts = self._sorted(overrides).attempts.get(student_id, [])
            return self._results({student_id: attempts}, overrides)[student_id]

    def whole_class(self, overrides: Overrides) -> ClassResults:
        with self._turn:
            found = self._sorted(overrides)
            ids = sorted(found.attempts) if self.issued.lettered else self.issued.sheets
            results = self._results({id_: found.attempts.get(id_, []) for id_ in ids}, overrides)
            warnings = tuple(self._unmatched(overrides, results))
            return ClassResults(self.issued, results, self._still_unread(found), warnings)

    def _sorted(self, overrides: Overrides) -> _Sorted:
        last = self._entries[-1][0].stored.id if self._entries else 0
        for stored, data in self._store.with_data(self._store.hand_ins(after=last)):
            self._entries += list(self._placer.entries(stored, data))
        found, dismissed = _Sorted(), set(overrides.dismiss)
        for entry, placed in self._entries:
            if entry.reference in dismissed:
                continue
            if entry.submission and (ruling := overrides.files.get(entry.reference)):
                placed = self._placer.assigned(entry, ruling)
            if isinstance(placed, Unread):
                found.unread.append((entry, placed))
            else:
                found.attempts.setdefault(self._id_of(placed), []).append(placed)
        return found

    def _id_of(self, attempt: Attempt) -> str:
        """With no roster, a student is known by the first spelling that they used."""
        said = attempt.student.id
        if not self.issued.lettered:
            return said
        return self._spellings.setdefault(" ".join(said.casefold().split()), said)

    def _results(
        self, attempts: Mapping[str, list[Attempt]], overrides: Overrides
    ) -> dict[str, StudentResult]:
        issued = self.issued
        ordered = {id_: in_order(own, overrides.of(id_).counts) for id_, own in attempts.items()}
        self._mark(attempt for own in ordered.values() for attempt in own)
        dropped = {part_id(issued, *part) for part in overrides.dropped(issued)}
        return {
            id_: student_result(
                issued,
                attempts[id_][0].student if issued.lettered else issued.sheets[id_].student,
                [(attempt, self._marks[attempt.content]) for attempt in own],
                overrides.of(id_),
                dropped,
            )
            for id_, own in ordered.items()
        }

    def _mark(self, attempts: Iterable[Attempt]) -> None:
        by_edition: dict[int, list[Attempt]] = {}
        for attempt in attempts:
            if attempt.content not in self._marks:
                by_edition.setdefault(attempt.edition.edition, []).append(attempt)
        for group in by_edition.values():
            edition = group[0].edition
            # Credits are policy, and so today's; whether units were printed is the sheet's own.
            policy = self.issued.settings.model_copy(update={"units": edition.settings.units})
            marks = mark_sheets(edition, [(each.sheet, each.answers) for each in group], policy)
            self._marks.update(zip((each.content for each in group), marks, strict=True))

    def _unmatched(
        self, overrides: Overrides, results: Mapping[str, StudentResult]
    ) -> Iterable[str]:
        known = {entry.reference for entry, _ in self._entries}
        for name in (*overrides.files, *overrides.dismiss):
            if name not in known:
                yield f"overrides.yaml names the file {name}, which has not been handed in."
        for student in overrides.students:
            if student not in results:
                yield f"overrides.yaml names the student {student}, who has handed nothing in."

    def _still_unread(self, found: _Sorted) -> tuple[UnreadFile, ...]:
        placed = _latest_placed(found) if found.unread else {}
        listed = {}
        for entry, unread in found.unread:
            read = entry.submission
            # The same answers came again under the same name, and this time said whose they are.
            is_mended = read and placed.get(_what(read.source, read.answers), 0) > entry.stored.id
            if not is_mended:
                listed[entry.reference] = UnreadFile(
                    entry.source, unread.reason, entry.reference, bool(read), self.issued.lettered
                )
        return tuple(listed.values())


def _latest_placed(found: _Sorted) -> dict[object, int]:
    return {
        _what(Submission(each.stored.name, row=each.row).source, each.answers): each.stored.id
        for own in found.attempts.values()
        for each in own
    }


def _what(source: str, answers: Mapping[str, str]) -> object:
    return (source, *sorted(answers.items()))
