"""Settles what a build issues, from the user's files and what went out before. Writes nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from problembank.bank.checking.run import quick_check
from problembank.course.assignment import Assignment, read_assignment
from problembank.course.changes import Change, changes
from problembank.course.folder import BuildFolder
from problembank.course.issued import Issued
from problembank.course.issuing import extend, issue, override_warnings, version_letters
from problembank.course.student import Student
from problembank.files.errors import Fault, InputError, refusal
from problembank.intake.roster import Roster, read_roster
from problembank.render.markup import math_faults


@dataclass(frozen=True)
class Request:
    """The class is a `roster`, or else so many lettered `versions`."""

    assignment: Path
    roster: Path | None
    id_column: str | None
    versions: int
    reissue: bool

    @property
    def course(self) -> Path:
        return self.assignment.resolve().parent


@dataclass(frozen=True)
class Issue:
    """The record to be stored, beside the one that it follows."""

    issued: Issued
    earlier: Issued | None
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def new_sheets(self) -> int:
        earlier = self.earlier
        kept = earlier.sheets if earlier and earlier.edition == self.issued.edition else {}
        return len(self.issued.sheets) - len(kept)


def settle(request: Request, folder: BuildFolder) -> Issue:
    earlier = folder.load() if folder.is_built else None
    assignment, roster = _read(request, earlier)
    students = roster.students if roster else version_letters(request.versions)
    notes = [roster.summary] if roster else []
    lettered = roster is None
    found = _changes(earlier, assignment, lettered) if earlier else []
    if found and not request.reissue:
        raise _refusal_of(found, request, folder)
    warnings = _checked(assignment, None if found else earlier)
    if earlier is None:
        issued = issue(assignment, students, lettered=lettered)
    elif found:
        issued = issue(assignment, students, lettered=lettered, edition=earlier.edition + 1)
        notes.append("Reissued with new codes. The old record is kept in instructor/earlier/.")
    else:
        issued = extend(earlier, assignment, students)
        notes += _notes_on_extending(request, issued, students)
    issued = replace(issued, roster_headers=roster.headers if roster else ())
    return Issue(folder.with_course(issued, assignment.path), earlier, tuple(notes), warnings)


def _read(request: Request, earlier: Issued | None) -> tuple[Assignment, Roster | None]:
    """Read both files, and report the faults of both at once."""
    faults: list[Fault] = []
    try:
        assignment = read_assignment(request.assignment, earlier)
    except InputError as error:
        faults += error.faults
    try:
        roster = read_roster(request.roster, request.id_column) if request.roster else None
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(faults)
    return assignment, roster


def _changes(earlier: Issued, assignment: Assignment, lettered: bool) -> list[Change]:
    found = changes(earlier, assignment)
    if lettered != earlier.lettered:
        before = "lettered versions" if earlier.lettered else "a roster"
        found.append(Change(f"this folder was built for {before}", moves_numbers=True))
    return found


def _refusal_of(found: list[Change], request: Request, folder: BuildFolder) -> InputError:
    lines = [change.text for change in found]
    if not any(change.moves_numbers for change in found):
        lines.append(
            "To keep the sheets and correct the key, run: "
            f"problembank grade {folder.root} --regrade {request.assignment}"
        )
    lines.append(
        "To replace every sheet, add --reissue. It keeps the old record and all hand-ins, "
        "and an answer to an old sheet is still marked against its old key."
    )
    message = "the assignment differs from the sheets issued here, so nothing was written"
    return refusal(folder.root, message, "\n    ".join(lines))


def _notes_on_extending(request: Request, issued: Issued, students: Sequence[Student]) -> list[str]:
    notes = ["No numbers or keys have changed, so nothing is reissued."] if request.reissue else []
    if absent := len(issued.sheets) - len(students):
        notes.append(f"Sheets issued earlier and not asked for now are kept: {absent}.")
    return notes


def _checked(assignment: Assignment, earlier: Issued | None) -> tuple[str, ...]:
    """Raise the errors of problems that have not gone out as they stand; return the warnings."""
    gone_out = {slot.problem.document.text for slot in earlier.slots} if earlier else set()
    problems = (slot.problem for slot in assignment.slots)
    findings = quick_check(each for each in problems if each.document.text not in gone_out)
    warnings = (*map(str, findings), *override_warnings(assignment), *_math_warnings(assignment))
    return tuple(dict.fromkeys(warnings))


def _math_warnings(assignment: Assignment) -> Iterator[str]:
    texts = [(str(assignment.path), assignment.settings.instructions)]
    for slot in assignment.slots:
        problem, variant = slot.problem, slot.problem.draw()
        sources = [problem.statement, *(part.prompt for part in problem.parts)]
        texts += [(problem.document.file, variant.fill(source)) for source in sources]
    for file, text in texts:
        for tex, reason in math_faults(text):
            yield f"{file}: ${tex[:60]}$ is printed as it was typed, because {reason}"
