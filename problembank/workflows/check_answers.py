"""A student's check of an answer file's form, which needs no build and knows no key."""

from dataclasses import dataclass
from pathlib import Path

from problembank.files.errors import Fault, InputError, refusal
from problembank.grading.unkeyed import Form, Line, read_unkeyed
from problembank.intake.gather import gather
from problembank.intake.records import Claims, Submission, Unread


@dataclass(frozen=True)
class CheckedFile:
    """`faults` would cost marks, and `warnings` might."""

    name: str
    claims: Claims
    lines: tuple[Line, ...]
    faults: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def is_sound(self) -> bool:
        return not self.faults and all(line.form is not Form.UNREADABLE for line in self.lines)


def check_answers(file: str | Path) -> list[CheckedFile]:
    """How each set of answers in a file is read. Raises `InputError` if any cannot be."""
    read = [
        each
        for item in gather([file])
        for each in ([item] if isinstance(item, Unread) else read_unkeyed(item.name, item.data))
    ]
    if unread := [item for item in read if isinstance(item, Unread)]:
        raise InputError(Fault(item.file, None, item.reason) for item in unread)
    if not read:
        raise refusal(file, "there is no answer file here", "name the file that you will hand in")
    return [_checked(*item) for item in read if not isinstance(item, Unread)]


def _checked(submission: Submission, lines: list[Line]) -> CheckedFile:
    claims, warnings = submission.claims, list(submission.notes)
    faults = [remark for remark in submission.remarks if remark not in submission.notes]
    if not (claims.student or claims.email or claims.name):
        warnings.append("The file does not say whose it is. Add a line “student: YOUR ID”.")
    if submission.is_blank:
        warnings.append("The file holds no answers.")
    return CheckedFile(submission.source, claims, tuple(lines), tuple(faults), tuple(warnings))
