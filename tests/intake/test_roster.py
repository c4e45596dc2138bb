import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.course.student import Student
from problembank.files.csvfile import csv_bytes
from problembank.files.errors import InputError
from problembank.intake.records import Lms
from problembank.intake.roster import read_roster
from tests.intake.documents import workbook

JANE = Student("007", "Jané Doe", "jd@example.edu")


@pytest.fixture(scope="module")
def roster(tmp_path_factory):
    path = tmp_path_factory.mktemp("rosters") / "roster.csv"

    def read(content, id_column=None):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(path, id_column)

    return read


@pytest.mark.parametrize(
    "content",
    [
        "id,name,email\n007,Jané Doe,jd@example.edu",
        "E-mail;Student Number;Full Name\r\njd@example.edu; 007 ;Jané Doe\r\n;;\r\n".encode(
            "cp1252"
        ),
        'Class list\nSection,2\n\nStudent ID,First,Last,Contact\n="007",Jané,Doe,jd@example.edu',
        "Student,ID,Email\nJané Doe,007,jd@example.edu\nStudent,ID,Email\nTotal: 1,,",
        "Matrikelnummer\tName\tVorname\tE-Mail\n007\tDoe\tJané\tjd@example.edu".encode("utf-16-le"),
        "id,name,email,role\n007,Jané Doe,jd@example.edu,Student\n1,A Teacher,,Teacher",
        workbook([["Roster"], ["ID", "Name", "Email"], [7, "Jané Doe", JANE.email]], {"A3": "000"}),
        workbook([["Notes"]], Class=[["id", "name", "email"], ["007", "Jané Doe", JANE.email]]),
        "<table><tr><th>ID<th>Name<th>Mail<tr><td>007<td>Jan&eacute; Doe<td>jd@example.edu</table>",
    ],
    ids=range(9),
)
def test_an_ordinary_roster_is_read_however_it_was_saved(roster, content):
    assert roster(content).students == (JANE,)


def test_a_canvas_gradebook_is_taken_as_downloaded(roster):
    read = roster(
        "Student,ID,SIS User ID,SIS Login ID,Section,HW1 (77)\n,,,,,Manual Posting\n"
        '    Points Possible,,,,,10\n"Doe, Jane",4411,007,jdoe,A,EX\n"Student, Test",9,,x,A,\n'
    )
    assert (read.lms, read.students) == (Lms.CANVAS, (Student("4411", "Jane Doe", "", "A"),))
    assert list(read.students[0].identity.items()) == [
        ("Student", "Doe, Jane"),
        ("ID", "4411"),
        ("SIS User ID", "007"),
        ("SIS Login ID", "jdoe"),
        ("Section", "A"),
    ]
    assert read.headers[-1] == "HW1 (77)"
    assert "row 3 (Points Possible), row 5 (the test student)" in read.summary


@pytest.mark.parametrize(
    ("content", "lms", "ids", "kept"),
    [
        (
            "First name,Last name,ID number,Institution,Department,Email address,Quiz: 1 (Real),"
            "Last downloaded from this course\nJane,Doe,007,,,jd@example.edu,-,1\n"
            "John,Roe,,,,jr@example.edu,-,1",
            Lms.MOODLE,
            ["007", "jr@example.edu"],
            ("Email address", "jd@example.edu"),
        ),
        (
            "Identifier,Full name,Email address,Status,Grade\nParticipant 3,Jane Doe,j@x.edu,,",
            Lms.MOODLE,
            ["j@x.edu"],
            ("Identifier", "Participant 3"),
        ),
        (
            '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\n'
            '"Doe"\t"Jane"\t"jdoe"\t"007"\t""\t"Yes"\n"T"\t"T"\t"t_previewuser"\t""\t""\t"Yes"'.encode(
                "utf-16"
            ),
            Lms.BLACKBOARD,
            ["jdoe"],
            ("Student ID", "007"),
        ),
        (
            "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#007,#jd,Doe,Jane,#",
            Lms.BRIGHTSPACE,
            ["007"],
            ("OrgDefinedId", "#007"),
        ),
    ],
    ids=["Moodle grades", "Moodle worksheet", "Blackboard", "Brightspace"],
)
def test_each_lms_export_is_known_and_keeps_its_identity_columns(roster, content, lms, ids, kept):
    read = roster(content)
    assert (read.lms, [student.id for student in read.students]) == (lms, ids)
    assert read.students[0].name == "Jane Doe"
    assert kept in read.students[0].identity.items()


def test_all_faulty_rows_are_reported_at_once(roster):
    with pytest.raises(InputError) as raised:
        roster('id,name\n007,A\n\n,B\n007,C\n1.23457E+11,D\n008,Doe, Jane\n"0\n9",E\n')
    assert [(fault.line, fault.message) for fault in raised.value.faults] == [
        (4, "this row has no id in the column id"),
        (5, "the id 007 is a duplicate of the one in row 2"),
        (6, "a spreadsheet has rounded the id to 1.23457E+11"),
        (7, "this row has more cells than the header"),
        (8, "this id holds a line break or a control character"),
    ]


@pytest.mark.parametrize(
    ("content", "id_column", "message"),
    [
        ("", None, "empty"),
        ("id,name\n", None, "no students"),
        ("007,Jane Doe", None, "no row names the columns"),
        ("name,badge\nJane Doe,7", None, "--id-column"),
        ("Student ID,Campus ID\n1,2", None, "more than one column"),
        ("id,badge\n1,2", "bagde", "did you mean badge"),
        (b"\xd0\xcf\x11\xe0", None, r"save it as \.xlsx"),
    ],
)
def test_a_roster_that_cannot_be_used_says_how_to_mend_it(roster, content, id_column, message):
    with pytest.raises(InputError, match=message):
        roster(content, id_column)


def test_the_id_column_can_be_named(roster):
    (student,) = roster("Title\nBadge,Seat\n007,4", "badge").students
    assert (student.id, student.identity) == ("007", {"Badge": "007"})


@given(st.lists(st.from_regex(r"[aA07é/.,;]{1,4}", fullmatch=True), min_size=1, unique=True))
def test_ids_are_text_and_are_kept_exactly(roster, ids):
    read = roster(csv_bytes([["id", "name"], *([student_id, "A B"] for student_id in ids)]))
    assert [student.id for student in read.students] == ids


@given(st.binary(max_size=40))
def test_a_damaged_roster_is_read_or_refused_and_never_crashes(roster, junk):
    try:
        assert roster(b"id,name\n007,Jane\n" + junk).students
    except InputError as error:
        assert error.faults
