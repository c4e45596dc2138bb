"""A roster: a plain table, or an LMS's gradebook or participant export as it was downloaded."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from problembank.course.student import Student
from problembank.files.errors import Fault, InputError, refusal, suggest
from problembank.files.rows import Row, Table
from problembank.files.tables import read_tables
from problembank.files.text import read_bytes
from problembank.files.unreadable import UnreadableError
from problembank.files.wording import counted
from problembank.intake.headings import Role, squeezed
from problembank.intake.records import Lms
from problembank.intake.roster_columns import Columns, header_strength, understand

MAX_ROSTER_BYTES = 20_000_000
MAX_STUDENTS = 50_000
MAX_CELL_LENGTH = 250

_TITLE_ROWS = 30
_STAFF = re.compile(r"teacher|instructor|^ta$|assistant|observer|designer|grader|manager|tutor")
_FOOTER = re.compile(
    r"(?:(?:grand |class )?(?:totals?|average)|points possible|\d+ (?:students|rows|records)"
    r"|(?:generated|exported|printed) (?:on|by|at|from)|end of (?:report|list))(?:[ :].*)?",
    re.IGNORECASE,
)
_ROUNDED_BY_EXCEL = re.compile(r"\d(?:[.,]\d+)?E\+\d\d", re.IGNORECASE)
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060]")


@dataclass(frozen=True)
class Roster:
    """`summary` says what was taken and skipped. `headers` is the whole header row, exactly."""

    students: tuple[Student, ...]
    lms: Lms | None
    summary: str
    headers: tuple[str, ...]


def read_roster(path: str | Path, id_column: str | None = None) -> Roster:
    """Raises `InputError` with every faulty row at once."""
    path = Path(path)
    try:
        tables = read_tables(read_bytes(path, MAX_ROSTER_BYTES))
    except UnreadableError as error:
        message, _, mend = str(error).partition("; ")
        raise refusal(path, message, mend) from None
    table, start = _find_header(path, tables, id_column)
    body = table.rows[start + 1 :]
    if len(body) > MAX_STUDENTS:
        raise refusal(path, f"this is over the limit of {MAX_STUDENTS:,} students", "split it")
    columns = understand(table.rows[start], body)
    reader = _RowReader(str(path), columns, _id_columns(path, columns, id_column), table.separator)
    skipped = {row.line: why for row in body if (why := reader.why_no_student(row))}
    rows = [row for row in body if row.line not in skipped]
    if not rows:
        raise refusal(path, "this roster has no students", "add a row for each, under the header")
    if faults := list(reader.faults(rows)):
        raise InputError(faults)
    summary = reader.summary(rows, skipped, sheet=table.title if len(tables) > 1 else "")
    return Roster(tuple(map(reader.student, rows)), columns.lms, summary, columns.header.cells)


def _find_header(path: Path, tables: Sequence[Table], id_column: str | None) -> tuple[Table, int]:
    """The first of the rows, near the top of any sheet, that read most like a header."""
    places = [(table, n) for table in tables for n in range(min(len(table.rows), _TITLE_ROWS))]
    if not places:
        raise refusal(path, "this roster is empty", "write a header, id,name,email, then the rows")
    table, start = max(places, key=lambda at: header_strength(at[0].rows[at[1]], id_column))
    if header_strength(table.rows[start], id_column) or id_column:
        return table, start
    raise refusal(
        path,
        "no row names the columns",
        "add a header such as id,name,email, or name the column of ids with --id-column",
        table.rows[start].line,
    )


def _id_columns(path: Path, columns: Columns, id_column: str | None) -> list[int]:
    header = columns.header
    headings = [cell.strip() for cell in header.cells if cell.strip()]
    if id_column is None and (ids := columns.lms_ids()):
        return ids
    found = columns.possible_ids() if id_column is None else columns.named(id_column)
    if len(found) == 1:
        return found
    if id_column is not None and not found:
        message = f"there is no column {id_column}"
        raise refusal(path, message, suggest(id_column, headings), header.line)
    choices = ", ".join([header.cell(n) for n in found] or headings[:30])
    message = "more than one column could hold the ids" if found else "no column is headed id"
    mend = f"head just one column id, or name it with --id-column (the columns: {choices})"
    raise refusal(path, message, mend, header.line)


class _RowReader:
    def __init__(self, file: str, columns: Columns, ids: list[int], separator: str) -> None:
        self.file = file
        self.columns = columns
        self.ids = ids
        self.separator = separator
        self.identity = sorted({*columns.identity(), *ids})

    def student(self, row: Row) -> Student:
        header = self.columns.header.cells
        return Student(
            id=self._id(row),
            name=self._name(row),
            email=self._email(row),
            section=self.columns.value(row, Role.SECTION),
            identity={header[n]: row.cell(n) for n in self.identity},
        )

    def why_no_student(self, row: Row) -> str:
        filled = [cell.strip() for cell in row.cells if cell.strip()]
        identity = [row.cell(n) for n in self.identity if row.cell(n)]
        if not identity and self.columns.lms:
            return "settings"
        if all(row.cell(n) == self.columns.header.cell(n) for n in self.identity):
            return "the header again"
        if (
            _FOOTER.fullmatch(filled[0])
            and (len(identity) <= 1 or not self._email(row))
            and (self._id(row) in ("", filled[0]))
        ):
            return filled[0][:30]
        if len(filled) == 1 and re.match(r"# |[-=_]{3,}$", filled[0]):
            return "a comment"
        if self._is_test_student(row):
            return "the test student"
        enrolment = self.columns.value(row, Role.ENROLMENT).lower()
        return enrolment if _STAFF.search(enrolment) and "student" not in enrolment else ""

    def faults(self, rows: Sequence[Row]) -> Iterator[Fault]:
        first_lines: dict[str, int] = {}
        for row in rows:
            first = first_lines.setdefault(self._id(row), row.line)
            if trouble := self._trouble(row, first):
                excerpt = (self.separator or ", ").join(row.cells)[:100]
                yield Fault(self.file, row.line, *trouble, " ".join(excerpt.split()))

    def summary(self, rows: Sequence[Row], skipped: dict[int, str], sheet: str) -> str:
        header, lms = self.columns.header, self.columns.lms
        used = sorted({self._id_column(row) for row in rows}, key=self.ids.index)
        source = f"sheet {sheet} of {self.file}" if sheet else self.file
        sentence = (
            f"Took {counted(len(rows), 'student')} from {source}"
            f"{f' (a {lms.title()} export)' if lms else ''}, with ids from the column "
            + " or, where that is empty, ".join(header.cell(n) for n in used)
        )
        left_out = [f"row {line} ({why})" for line, why in skipped.items()]
        if len(left_out) > 8:
            left_out[8:] = [f"and {len(left_out) - 8} more"]
        return f"{sentence}; skipped {', '.join(left_out)}." if left_out else f"{sentence}."

    def _trouble(self, row: Row, first_line: int) -> tuple[str, str] | None:
        student_id = self._id(row)
        if self.separator and any(map(str.strip, row.cells[len(self.columns.keys) :])):
            mend = f"put quotes round a cell that holds a {self.separator!r}, or head its column"
            return "this row has more cells than the header", mend
        if not student_id:
            heading = self.columns.header.cell(self.ids[0])
            mend = "fill it in, remove the row, or choose another column with --id-column"
            return f"this row has no id in the column {heading}", mend
        if any(len(row.cell(n)) > MAX_CELL_LENGTH for n in self.identity):
            return f"a cell is over the limit of {MAX_CELL_LENGTH} characters", "shorten it"
        if _ROUNDED_BY_EXCEL.fullmatch(student_id):
            mend = "download the roster again, or format the column as text and retype it"
            return f"a spreadsheet has rounded the id to {student_id}", mend
        if not student_id.isprintable():
            return "this id holds a line break or a control character", "retype it"
        if first_line != row.line:
            mend = "remove one of the rows, or give each student an id of their own"
            return f"the id {student_id} is a duplicate of the one in row {first_line}", mend
        return None

    def _id_column(self, row: Row) -> int:
        return next((n for n in self.ids if row.cell(n).strip("#")), self.ids[0])

    def _id(self, row: Row) -> str:
        cell = _INVISIBLE.sub("", row.cell(self._id_column(row))).replace("\xa0", " ").strip()
        return cell.removeprefix("#") if self.columns.lms is Lms.BRIGHTSPACE else cell

    def _name(self, row: Row) -> str:
        whole = self.columns.value(row, Role.NAME)
        if self.columns.lms is Lms.CANVAS and whole.count(", ") == 1:
            return " ".join(reversed(whole.split(", ")))
        halves = (self.columns.value(row, role) for role in (Role.FIRST_NAME, Role.LAST_NAME))
        return whole or " ".join(filter(None, halves))

    def _email(self, row: Row) -> str:
        login = self.columns.value(row, Role.USERNAME).removeprefix("#")
        return self.columns.value(row, Role.EMAIL) or (login if "@" in login else "")

    def _is_test_student(self, row: Row) -> bool:
        name, login = squeezed(self._name(row)), self.columns.value(row, Role.USERNAME)
        match self.columns.lms:
            case Lms.CANVAS:
                # Its name is translated, but its login is always a long hash.
                return name == "teststudent" or bool(re.fullmatch("[0-9a-f]{40}", login))
            case Lms.BLACKBOARD:
                return login.endswith("_previewuser")
            case Lms.BRIGHTSPACE:
                return name in ("zzdemozzstudent", "zzstudentzzdemo", "demostudent")
            case Lms.MOODLE | None:
                return False
