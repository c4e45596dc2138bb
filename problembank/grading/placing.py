"""Read stored hand-ins, and place each with its student and the edition that it answers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from zoneinfo import ZoneInfo

from problembank.course.handins import Source, Stored
from problembank.course.issued import Issued, Sheet
from problembank.course.overrides import FileOverride, common_labels
from problembank.course.student import Student
from problembank.grading.attempts import Attempt
from problembank.intake.gather import unpack
from problembank.intake.headings import squeezed
from problembank.intake.identify import ClassList, Identified, Sitting, identify_version
from problembank.intake.reading import read_hand_in
from problembank.intake.records import Claims, Submission, Unread


@dataclass(frozen=True, eq=False)
class Entry:
    """A file, or a row of one. It has a `submission` if it could be read at all.

    `source` is its name, and `reference` that name made unique among all hand-ins.
    """

    source: str
    reference: str
    stored: Stored
    submission: Submission | None


class Placer:
    """Give it hand-ins in the order stored, so that every run gives each the same reference."""

    def __init__(self, issued: Issued, earlier: Sequence[Issued]) -> None:
        self._issued = issued
        self._editions = {each.edition: each for each in (*earlier, issued)}
        self._earlier_codes = {
            squeezed(sheet.code): each for each in earlier for sheet in each.sheets.values()
        }
        labels = (label for each in self._editions.values() for label in _labels(each))
        self._labels = list(dict.fromkeys(labels))
        self._class_lists: dict[int, ClassList] = {}
        self._versions: dict[str, dict[object, int]] = {}

    def entries(self, stored: Stored, data: bytes) -> Iterator[tuple[Entry, Attempt | Unread]]:
        read: Sequence[Submission | Unread]
        if stored.refusal:
            read = [Unread(stored.name, stored.refusal)]
        elif stored.source is Source.WEB:
            read = [self.read_upload(stored.student, stored.name, data)]
        else:
            read = read_hand_in(stored.name, data, self._labels, self._issued.settings.due)
        for item in read:
            submission = item if isinstance(item, Submission) else None
            source = item.source if isinstance(item, Submission) else item.file
            entry = Entry(source, self._reference(source, stored, item), stored, submission)
            yield entry, self._placed(entry, item) if isinstance(item, Submission) else item

    def read_upload(self, student_id: str, name: str, data: bytes) -> Submission | Unread:
        """The one set of answers in a web hand-in. Several would be several tries for one."""
        read = [
            item
            for file in unpack(name, data)
            for item in (
                [file]
                if isinstance(file, Unread)
                else read_hand_in(file.name, file.data, self._labels)
            )
        ]
        submissions = [item for item in read if isinstance(item, Submission)]
        if not submissions:
            reasons = (item.reason for item in read if isinstance(item, Unread))
            return Unread(name, next(reasons, "there are no answers in this file"))
        filled = [item for item in submissions if item.answers] or submissions
        answers = {label: text for item in filled for label, text in item.answers.items()}
        if any(answers[label] != text for item in filled for label, text in item.answers.items()):
            return Unread(name, "this file holds several sets of answers; hand in only one")
        submission = replace(filled[0], answers=answers, row=None, time=None, sender=None)
        edition = self._edition_of(submission, self._issued.edition)
        found = self._identified(submission, edition, student_id)
        return Unread(name, found.reason) if isinstance(found, Unread) else submission

    def assigned(self, entry: Entry, ruling: FileOverride) -> Attempt | Unread:
        """Place a file on the instructor's word, whatever it says of itself."""
        submission = entry.submission
        assert submission
        edition = self._edition_of(submission, entry.stored.edition)
        if edition.lettered:
            said = submission.claims
            claims = (
                Claims(ruling.student, version=ruling.version)
                if ruling.version
                else Claims(ruling.student, code=said.code, version=said.version)
            )
            found = identify_version(replace(submission, claims=claims), _codes(edition), "")
            if isinstance(found, Unread):
                return found
            sheet, student = edition.sheets[found.version], Student(ruling.student, said.name)
        else:
            edition = edition if ruling.student in edition.sheets else self._issued
            sheet = edition.sheets[ruling.student]
            student = sheet.student
        return self._attempt(entry, student, edition, sheet, is_vouched=True)

    def _placed(self, entry: Entry, submission: Submission) -> Attempt | Unread:
        stored = entry.stored
        edition = self._edition_of(submission, stored.edition)
        if edition.lettered:
            retitled, title = _retitled(submission, edition), edition.settings.title
            sitting = identify_version(retitled, _codes(edition), title)
            return sitting if isinstance(sitting, Unread) else self._sat(entry, edition, sitting)
        found = self._identified(submission, edition, stored.student)
        if isinstance(found, Unread):
            return found
        if found.student.id not in self._issued.sheets:
            return Unread(entry.source, f"{found.student.id} is not on the reissued roster")
        sheet, is_vouched = (
            edition.sheets[found.student.id],
            found.code_matched or bool(stored.student),
        )
        return self._attempt(entry, found.student, edition, sheet, found.notes, is_vouched)

    def _identified(
        self, submission: Submission, edition: Issued, linked: str
    ) -> Identified | Unread:
        """`linked` is the student whose private link it came through, if any."""
        if linked and linked not in edition.sheets:
            return Unread(submission.source, f"it answers sheets that {linked} was not issued")
        known = edition.sheets[linked].student if linked else None
        return self._class_list(edition).identify(_retitled(submission, edition), known)

    def _sat(self, entry: Entry, edition: Issued, sitting: Sitting) -> Attempt:
        sheet = edition.sheets[sitting.version]
        return self._attempt(
            entry, sitting.student, edition, sheet, sitting.notes, sitting.code_matched
        )

    def _attempt(
        self,
        entry: Entry,
        student: Student,
        edition: Issued,
        sheet: Sheet,
        notes: tuple[str, ...] = (),
        is_vouched: bool = False,
    ) -> Attempt:
        submission, stored = entry.submission, entry.stored
        assert submission
        answers = {label: t for label, t in submission.answers.items() if label in sheet.parts}
        remarks = submission.remarks + tuple(
            f"This sheet has no part {label}, so its answer is not marked: {text[:80]}"
            for label, text in submission.answers.items()
            if label not in answers
        )
        if edition is not self._issued:
            remarks += (
                "These answers are to a sheet that was later reissued, "
                "so they are marked against that earlier sheet's numbers.",
            )
        return Attempt(
            entry.reference,
            stored,
            student,
            edition,
            sheet,
            answers,
            is_vouched,
            stored.received if stored.source is Source.WEB else self._aware(submission.time),
            submission.row,
            submission.late,
            submission.sender.folder if submission.sender else "",
            notes,
            remarks,
        )

    def _reference(self, source: str, stored: Stored, item: Submission | Unread) -> str:
        """Whatever says the same under the same name, as a sheet's old rows do, shares one."""
        if stored.source is Source.WEB:
            return f"receipt {stored.receipt}"
        says: object = stored.digest if source == stored.name else item
        if isinstance(item, Submission):
            says = (item.claims, item.time, item.strays, *item.answers.items())
        versions = self._versions.setdefault(source, {})
        number = versions.setdefault(says, len(versions) + 1)
        return source if number == 1 else f"{source} [{number}]"

    def _edition_of(self, submission: Submission, stored_under: int) -> Issued:
        by_code = self._earlier_codes and self._earlier_codes.get(squeezed(submission.claims.code))
        return by_code or self._editions.get(stored_under, self._issued)

    def _class_list(self, edition: Issued) -> ClassList:
        if edition.edition not in self._class_lists:
            students = (sheet.student for sheet in edition.sheets.values())
            made = ClassList(students, _codes(edition), edition.settings.title)
            self._class_lists[edition.edition] = made
        return self._class_lists[edition.edition]

    def _aware(self, time: datetime | None) -> datetime | None:
        """A time with no zone is in the course's: that named, or else that of the due time."""
        if time is None or time.tzinfo:
            return time
        settings = self._issued.settings
        if settings.time_zone:
            return time.replace(tzinfo=ZoneInfo(settings.time_zone))
        return time.replace(tzinfo=(settings.due or datetime.now().astimezone()).tzinfo)


def _labels(issued: Issued) -> list[str]:
    """With `shuffle`, any problem may have any number."""
    if not issued.settings.shuffle:
        return list(common_labels(issued))
    labels = {label for sheet in issued.sheets.values() for label in sheet.parts}
    return sorted(labels, key=lambda label: (int(label[:-1]), label))


def _codes(issued: Issued) -> dict[str, str]:
    return {name: sheet.code for name, sheet in issued.sheets.items()}


def _retitled(submission: Submission, edition: Issued) -> Submission:
    """A sheet that went out before the assignment was renamed bears the old title."""
    said, title = submission.claims.assignment, edition.settings.title
    if said == title or squeezed(said) not in map(squeezed, edition.titles):
        return submission
    return replace(submission, claims=replace(submission.claims, assignment=title))
