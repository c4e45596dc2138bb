"""What a student's sheet and blank answer file show. A view holds no answer, and not the seed."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from problembank.course.issued import Issued
from problembank.course.settings import Settings
from problembank.course.student import Student
from problembank.render.problem_view import PartView, ProblemView, item_view, worth_text


@dataclass(frozen=True)
class SheetView:
    """A lettered version has a `version`, and blanks in place of a `student`."""

    settings: Settings
    student: Student | None
    version: str
    code: str
    stem: str
    problems: tuple[ProblemView, ...]

    @property
    def parts(self) -> list[PartView]:
        return [part for problem in self.problems for part in problem.parts]

    @property
    def whose(self) -> str:
        """`Student 07 (007)`, or `Version B`."""
        if self.student is None:
            return f"Version {self.version}"
        name, student_id = self.student.name, self.student.id
        return f"{name} ({student_id})" if name else f"Student {student_id}"

    @property
    def total(self) -> str:
        return worth_text(round(sum(part.points for part in self.parts), 9))

    @property
    def due(self) -> str:
        due = self.settings.due
        return time_text(due, self.settings.time_zone) if due else ""

    @property
    def late_penalty(self) -> str:
        """As the assignment words it, or blank if late work loses nothing."""
        settings = self.settings
        return settings.late_penalty if settings.penalty(timedelta(minutes=1)) else ""

    @property
    def file_name(self) -> str:
        """The name under which the HTML sheet saves its answers."""
        return f"{self.stem}.txt"

    @property
    def identity(self) -> dict[str, str]:
        """What an answer file says of whose it is."""
        known = {
            "student": self.student.id if self.student else "",
            "assignment": self.settings.title,
            "code": self.code,
        }
        return known if self.student else {**known, "version": self.version}

    @property
    def answer_file(self) -> str:
        """The blank answer file."""
        head = [f"{name}: {value}" for name, value in self.identity.items()]
        lines = [line for part in self.parts for line in _answer_lines(part)]
        return "\n".join([*head, "", f"# {self._how_to_type}", *lines, ""])

    @property
    def _how_to_type(self) -> str:
        if self.settings.units == "optional":
            return "Type each answer after its label."
        return "Type each answer after its label, with its unit."


def sheet_view(issued: Issued, student_id: str) -> SheetView:
    sheet = issued.sheets[student_id]
    return SheetView(
        issued.settings,
        student=None if issued.lettered else sheet.student,
        version=student_id if issued.lettered else "",
        code=sheet.code,
        stem=sheet.stem,
        problems=tuple(item_view(issued, student_id, item) for item in sheet.items),
    )


def time_text(moment: datetime, zone: str | None) -> str:
    """`Monday 1 February 2027, 17:00 CST`. Without a named zone, it ends in the offset from UTC."""
    offset = f"{moment:%z}".replace("-", "−")
    from_utc = "UTC" if offset == "+0000" else f"UTC{offset[:3]}:{offset[3:5]}"
    name = moment.tzname() or ""
    return (
        f"{moment:%A} {moment.day} {moment:%B %Y, %H:%M} "
        f"{name if zone and name.isalpha() else from_utc}"
    )


def _answer_lines(part: PartView) -> Iterator[str]:
    if part.options:
        letters = f"from A to {part.options[-1].letter}"
        how_many = "every letter that applies" if part.several else "one letter"
        yield f"# Next, type {how_many}, {letters}."
    elif part.unit:
        yield f"# The next answer is in {part.unit}."
    yield f"{part.label}: "
