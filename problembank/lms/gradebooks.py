"""Grades in the file that each LMS imports, and Moodle's zip of feedback files.

A student with no grade is left out, since a blank can erase a grade that the LMS holds.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from problembank.course.student import Student
from problembank.files.csvfile import csv_bytes
from problembank.grading.results import ClassResults, StudentResult, points_text
from problembank.intake.headings import Role, role_of, squeezed
from problembank.intake.records import Lms

Cells = Mapping[str, str]

# How each LMS's export heads an assignment's column.
_HEADERS = {
    Lms.CANVAS: re.compile(r"(?P<title>.*) \(\d+\)"),
    Lms.MOODLE: re.compile(r"[^:]*: (?P<title>.*) \((?!Percentage|Letter|Feedback)[^()]*\)"),
    Lms.BLACKBOARD: re.compile(r"(?P<title>.*?) ?\[[^\[\d]*(?P<most>\d+(?:\.\d+)?)[^\[]*\] ?\|\d+"),
    Lms.BRIGHTSPACE: re.compile(r"(?P<title>.*) Points Grade(?: <\D*(?P<most>\d+(?:\.\d+)?).*>)?"),
}
_ADVICE = {
    Lms.CANVAS: "In Canvas, open Grades, then Import. This also sets the assignment's points.",
    Lms.MOODLE: "In Moodle, open Grades, then Import, and map the email address and the grade.",
    Lms.BLACKBOARD: "In Blackboard, open the gradebook, then Upload.",
    Lms.BRIGHTSPACE: "In Brightspace, open Grades, then Enter Grades, then Import.",
}
_WORKSHEET_ADVICE = (
    "In Moodle, open the assignment's submissions, then Upload grading worksheet. Tick “Allow "
    "updating records that have been modified more recently”, or it skips anyone already graded."
)


@dataclass(frozen=True)
class Gradebook:
    """`name` is the file's. `advice` says where to import it."""

    name: str
    data: bytes
    advice: str
    warnings: tuple[str, ...]


def gradebook_name(lms: Lms) -> str:
    return f"gradebook-{lms}.csv"


def gradebook(results: ClassResults, lms: Lms) -> Gradebook:
    students = [result.student for result in results.students.values()] or [Student("")]
    is_own_roster = all(_is_from(lms, student.identity) for student in students)
    identity = (lambda student: student.identity) if is_own_roster else _STAND_INS[lms]
    # A student added from a later export may have other columns than the rest.
    headers = list(dict.fromkeys(header for student in students for header in identity(student)))
    out_of = max((result.out_of for result in results.students.values()), default=0.0)
    column, warnings = _column(results, lms, out_of)
    advice, after = _ADVICE[lms], {}
    if lms is Lms.BRIGHTSPACE:
        after = {"End-of-Line Indicator": "#"}
    elif lms is Lms.MOODLE and "Identifier" in headers:
        column, advice, after = "Grade", _WORKSHEET_ADVICE, {"Last modified (grade)": ""}
    rows = [[*headers, column, *after]]
    if lms is Lms.CANVAS:
        rows.append(["    Points Possible", *[""] * (len(headers) - 1), points_text(out_of)])
    for result in results.graded:
        cells = [identity(result.student).get(header, "") for header in headers]
        rows.append([*cells, points_text(result.score or 0.0), *after.values()])
    if not is_own_roster:
        warnings.append(
            f"The roster was not {lms.title()}'s own export, so the gradebook names students by "
            "their ids and emails here. Check how they match when you import it."
        )
    data = csv_bytes(rows, mark=False, quote_all=lms is Lms.BLACKBOARD)
    return Gradebook(gradebook_name(lms), data, advice, tuple(warnings))


def _is_from(lms: Lms, identity: Cells) -> bool:
    """Whether the roster has the columns by which this LMS matches students."""
    keys, roles = list(map(squeezed, identity)), list(map(role_of, identity))
    match lms:
        case Lms.CANVAS:
            starts = keys[:2] == ["student", "id"] or keys[:3] == ["lastname", "firstname", "id"]
            return starts and roles[-1] is Role.SECTION
        case Lms.MOODLE:
            return bool({"idnumber", "identifier", "emailaddress"} & set(keys))
        case Lms.BLACKBOARD:
            return Role.USERNAME in roles
        case Lms.BRIGHTSPACE:
            return bool({"OrgDefinedId", "Username"} & set(identity))


_STAND_INS: dict[Lms, Callable[[Student], Cells]] = {
    # Canvas takes ID as its own number for a user, so ours there could name somebody else.
    Lms.CANVAS: lambda student: {
        "Student": student.name,
        "ID": "",
        "SIS User ID": student.id,
        "SIS Login ID": student.email or student.id,
        "Section": student.section,
    },
    Lms.MOODLE: lambda student: {"ID number": student.id, "Email address": student.email},
    Lms.BLACKBOARD: lambda student: {"Username": student.id},
    Lms.BRIGHTSPACE: lambda student: {"OrgDefinedId": student.id},
}


def _column(results: ClassResults, lms: Lms, out_of: float) -> tuple[str, list[str]]:
    """The header of the LMS's own column for this assignment, or else of a new one."""
    issued, title = results.issued, results.issued.settings.title
    titles = {squeezed(each) for each in (title, *issued.titles)}
    columns = (_HEADERS[lms].fullmatch(header.strip()) for header in issued.roster_headers)
    found = [match for match in columns if match and squeezed(match["title"]) in titles]
    if len(found) != 1:
        return (f"{title} Points Grade" if lms is Lms.BRIGHTSPACE else title), _if_new(lms, title)
    (own,) = found
    warnings = []
    most = own.groupdict().get("most")
    if most and points_text(float(most)) != points_text(out_of):
        warnings.append(
            f"{lms.title()}'s column for {own['title']} is out of {most}, and these scores are out "
            f"of {points_text(out_of)}. Change its maximum before you import."
        )
    return (f"{own['title']} Points Grade" if lms is Lms.BRIGHTSPACE else own[0]), warnings


def _if_new(lms: Lms, title: str) -> list[str]:
    if lms is Lms.BLACKBOARD:
        return [
            f"The roster has no column named {title}, so Blackboard will make a text column worth "
            "no points. To fill a real one, paste its header from a fresh download into the file."
        ]
    if lms is Lms.CANVAS and re.search(r"(Current|Final|Override) (Score|Points|Grade)", title):
        return [f"Canvas ignores a column named {title}. Rename it in the file before you import."]
    return []


def moodle_folder(result: StudentResult) -> str:
    """Where Moodle looks for this student's feedback in a zip. Blank if that is not known."""
    for marked in reversed(result.attempts):
        if found := re.search(r"([^/\\]*)_(\d+)_assignsubmission", marked.attempt.moodle_folder):
            return _folder(*found.groups())
    number = re.search(r"\d+", result.student.identity.get("Identifier", ""))
    return _folder(result.student.name, number[0]) if number else ""


def _folder(name: str, participant: str) -> str:
    # Moodle takes whatever follows the first underscore as the participant's number.
    plain = re.sub(r'[_/\\:*?"<>|\x00-\x1f]', " ", name).strip(". ") or "Participant"
    return f"{plain}_{participant}_assignsubmission_file"
