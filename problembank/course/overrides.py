"""`overrides.yaml`: the instructor's own marks, extensions, dropped parts and rulings on files."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

from filelock import FileLock, Timeout
from pydantic import AfterValidator, BeforeValidator, Field

from problembank.bank.schema import Texts
from problembank.course.issued import Issued, Sheet
from problembank.course.settings import Settings, parse_time
from problembank.files import atomic
from problembank.files.errors import refusal, suggest
from problembank.files.schema import Spec, check_format, validate
from problembank.files.shipped import TEMPLATES
from problembank.files.yamledit import with_value
from problembank.files.yamltext import Document, Location, parse_document, read_document

FORMAT = 1
_WAIT_SECONDS = 10


def _checked_time(text: str) -> str:
    parse_time(text, None)
    return text


def _short_for(key: str) -> BeforeValidator:
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


def _label(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


Time = Annotated[str, AfterValidator(_checked_time)]
Label = Annotated[str, AfterValidator(_label)]


class PartOverride(Spec):
    score: float | None = Field(None, ge=0)
    """Points for this part, before any late penalty."""
    comment: str = ""


class StudentOverride(Spec):
    score: float | None = Field(None, ge=0)
    """The final total, in place of the marked one."""
    comment: str = ""
    extension: Time | None = None
    """This student's own due time."""
    handed_in: Time | None = None
    """When the work arrived, in place of any recorded time."""
    attempts: int | None = Field(None, ge=0)
    """How many hand-ins the server accepts from this student."""
    counts: str = ""
    """The hand-in that counts, as the report names it."""
    parts: dict[Label, Annotated[PartOverride, _short_for("score")]] = Field({})
    """By the labels on this student's own sheet."""

    def due(self, settings: Settings) -> datetime | None:
        return parse_time(self.extension, settings.time_zone) if self.extension else settings.due

    def attempt_limit(self, settings: Settings) -> int | None:
        return settings.attempts if self.attempts is None else self.attempts


class FileOverride(Spec):
    student: str
    version: str = ""
    """Only for a quiz with lettered versions."""


_NO_OVERRIDE = StudentOverride.model_construct()


class Overrides(Spec):
    format: int = Field(FORMAT, ge=1)
    drop: Texts = Field([])
    """Parts or whole problems that count for nobody, numbered in the assignment's order."""
    students: dict[str, Annotated[StudentOverride, _short_for("score")]] = Field({})
    files: dict[str, Annotated[FileOverride, _short_for("student")]] = Field({})
    """Whose each file is."""
    dismiss: Texts = Field([])
    """Files to leave out, read or unread."""

    def of(self, student_id: str) -> StudentOverride:
        return self.students.get(student_id, _NO_OVERRIDE)

    def dropped(self, issued: Issued) -> frozenset[tuple[int, str]]:
        """The slot and name of each dropped part."""
        parts = common_labels(issued)
        return frozenset(parts[label] for text in self.drop for label in _meant(text, parts))


NO_OVERRIDES = Overrides.model_construct()


def common_labels(issued: Issued) -> dict[str, tuple[int, str]]:
    """Each part's slot and name, under its label on a sheet that is not shuffled."""
    return {
        f"{number + 1}{letter}": (number, part.name)
        for number, slot in enumerate(issued.slots)
        for letter, part in slot.problem.lettered_parts
    }


class OverridesFile:
    def __init__(self, instructor_folder: Path) -> None:
        self.path = instructor_folder / "overrides.yaml"

    def read(self, issued: Issued) -> Overrides:
        """Raises `InputError` with every fault and its line."""
        return _checked(read_document(self.path), issued) if self.path.exists() else NO_OVERRIDES

    def start(self) -> None:
        """Write the commented examples, if there is no file yet."""
        if not self.path.exists():
            with self._lock():
                atomic.write(self.path, self._text())

    def set(
        self, issued: Issued, changes: Mapping[tuple[str, ...], str | list[str] | None]
    ) -> None:
        """Set the value at each path, or remove it if None. Every comment in the file is kept.

        Raises `InputError`, and changes nothing, if the result would be faulty.
        """
        try:
            with self._lock():
                text = self._text()
                for path, value in changes.items():
                    text = with_value(self._in_long_form(text, path), path, value)
                _checked(parse_document(text, str(self.path)), issued)
                atomic.write(self.path, text)
        except Timeout:
            raise refusal(self.path, "another command is changing it", "try again") from None

    def _in_long_form(self, text: str, path: Sequence[str]) -> str:
        """`1a: 2` must become `1a: {score: 2}` before anything can be set beside the score."""
        data: Any = parse_document(text, str(self.path)).data
        for depth, key in enumerate(path[:-1], start=1):
            data = data.get(key) if isinstance(data, dict) else None
            if isinstance(data, str) and data:
                implied = "student" if path[0] == "files" else "score"
                return with_value(text, [*path[:depth], implied], data)
        return text

    def _text(self) -> str:
        return read_document(self.path if self.path.exists() else TEMPLATES / self.path.name).text

    def _lock(self) -> FileLock:
        return FileLock(self.path.with_name(".overrides.lock"), timeout=_WAIT_SECONDS)


def _meant(text: str, labels: Mapping[str, object]) -> list[str]:
    return [label for label in labels if _label(text) in (label, label[:-1])]


def _checked(document: Document, issued: Issued) -> Overrides:
    document.data = document.data or {}
    check_format(document, FORMAT)
    overrides = validate(Overrides, document)
    for at, message, mend in _faults(overrides, issued):
        document.report(at, message, mend)
    document.raise_faults()
    return overrides


_Faults = Iterator[tuple[Location, str, str]]


def _faults(overrides: Overrides, issued: Issued) -> _Faults:
    labels = common_labels(issued)
    for number, text in enumerate(overrides.drop):
        if not _meant(text, labels):
            yield ("drop", number), f"there is no part {text}", suggest(text, labels)
    for student, override in overrides.students.items():
        # Anyone may sit a lettered quiz, and every version has the same parts.
        sheet = (
            next(iter(issued.sheets.values())) if issued.lettered else issued.sheets.get(student)
        )
        if sheet:
            yield from _part_faults(override, sheet, ("students", student, "parts"))
        else:
            yield ("students", student), *_not_on_roster(student, issued)
    for name, file in overrides.files.items():
        if not issued.lettered and file.student not in issued.sheets:
            yield ("files", name), *_not_on_roster(file.student, issued)
        if file.version and not (issued.lettered and file.version in issued.sheets):
            mend = suggest(file.version, issued.sheets) if issued.lettered else "remove it"
            yield ("files", name, "version"), f"there is no version {file.version}", mend


def _part_faults(override: StudentOverride, sheet: Sheet, at: Location) -> _Faults:
    for label in override.parts.keys() - sheet.parts.keys():
        yield (*at, label), f"there is no part {label}", suggest(label, sheet.parts)


def _not_on_roster(student: str, issued: Issued) -> tuple[str, str]:
    return f"no sheet was issued to {student}", suggest(student, issued.sheets)
