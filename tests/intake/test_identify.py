from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.course.student import Student
from problembank.files.names import distinct_stems
from problembank.intake.downloads import sender_of
from problembank.intake.identify import ClassList, identify_version
from problembank.intake.reading import read_hand_in
from problembank.intake.records import Claims, Submission, Unread

STUDENTS = [
    Student("007", "Jane Doe", "jdoe@example.edu"),
    Student("002", "José María Núñez", "jn@example.edu"),
    Student("ab", "John Smith", "js1@example.edu", identity={"Identifier": "Participant 31"}),
    Student("AB", "John Smith", "js2@example.edu", identity={"Identifier": "Participant 32"}),
    Student("r_roe", "Roe, Richard"),
    Student("roe", "Mary Major"),
]
CODES = {"007": "7K2M-9QXD", "002": "0B1C-DEFG", "ab": "HJKM-NPQR", "AB": "STVW-XYZ2"}
CLASS = ClassList(STUDENTS, CODES, "Homework 2")


def submitted(lines="", name="answers.txt"):
    (submission,) = read_hand_in(name, f"{lines}\n1a: 5 W".encode(), ["1a"])
    return submission


@pytest.mark.parametrize(
    ("lines", "name", "student"),
    [
        ("student: 007", "a.txt", "007"),
        ("student: 7", "a.txt", "007"),
        ("student: 7.0", "2.txt", "007"),
        ("student: JDOE@Example.edu", "a.txt", "007"),
        ("student: jdoe", "a.txt", "007"),
        ("student: Jane Doe (007)", "a.txt", "007"),
        ("student: Jane Doe, section 002", "a.txt", "007"),
        ("name: DOE, jane", "a.txt", "007"),
        ("name: Jane Q. Doe", "a.txt", "007"),
        ("name: jose nunez", "a.txt", "002"),
        ("name: Richard Roe", "a.txt", "r_roe"),
        ("email: roe@example.edu", "a.txt", "roe"),
        ("Jane Doe\nME 002", "a.txt", "007"),
        ("code: 7k2m 9qxd", "a.txt", "007"),
        ("code: OBlC-DEFG", "a.txt", "002"),
        ("student: ab", "a.txt", "ab"),
        ("student: AB", "ab.txt", "AB"),
        ("student: Ab\nemail: js2@example.edu", "a.txt", "AB"),
        ("name: John Smith\ncode: HJKM-NPQR", "a.txt", "ab"),
        ("", "007.txt", "007"),
        ("", "7.txt", "007"),
        ("", "AB.TXT", "AB"),
        ("", "hw2_007 (2).txt", "007"),
        ("", "Homework 2 - Jane Doe.txt.txt", "007"),
        ("", "doe_jane_hw_2.txt", "007"),
        ("", "JaneDoe-2027-03-02.txt", "007"),
        ("", "jdoe@example.edu.txt", "007"),
        ("", "hw_2_007_final.txt", "007"),
        ("", "thermo_2027_007_final.txt", "007"),
        ("student: 007\nI used the method from HW 1.", "heat_2027_2_a.txt", "007"),
        ("", "section 2/007/answers.txt", "007"),
    ],
)
def test_a_student_is_found_by_id_email_or_name_inside_the_file_or_in_its_name(
    lines, name, student
):
    found = CLASS.identify(submitted(lines, name))
    assert (found.student.id, found.notes) == (student, ())


@pytest.mark.parametrize(
    ("lines", "name", "reason"),
    [
        ("name: John Smith", "a.txt", "AB or ab"),
        ("student: Ab", "a.txt", "AB or ab"),
        ("student: 007\nemail: jn@example.edu", "a.txt", "002 or 007"),
        ("student: 007\nstudent: 002", "a.txt", "002 or 007"),
        ("student: 007", "002.txt", "002 or 007"),
        ("", "007_and_002.txt", "002 or 007"),
        ("student: 007\ncode: 0B1C-DEFG", "a.txt", "code of 002's sheet"),
        ("student: 999", "a.txt", "nobody on the roster matches “999”"),
        ("email: jdoe@elsewhere.example", "a.txt", "nobody on the roster"),
        ("name: Janet Doe", "a.txt", "nobody on the roster"),
        ("", "Homework 2.txt", "nothing in this file"),
        ("", "answers-2.txt", "nothing in this file"),
        ("student: 007\nassignment: Homework 3\ncode: 7K2M-9QXD", "a.txt", "is for “Homework 3”"),
        ("student: 007\nassignment: Quiz 2", "a.txt", "is for “Quiz 2”"),
        ("student: 007\nassignment: Homework 21", "a.txt", "is for “Homework 21”"),
        ("student: 007\nassignment: Homework 3, part 2", "a.txt", "is for “Homework 3, part 2”"),
        ("HW3\nstudent: 007", "a.txt", "is for “HW3”"),
        ("student: 007\nassignment: Homework 2\ncode: 3456-789A", "a.txt", "earlier issue"),
    ],
)
def test_a_doubtful_file_is_unread_and_never_guessed(lines, name, reason):
    found = CLASS.identify(submitted(lines, name))
    assert isinstance(found, Unread)
    assert reason in found.reason


@pytest.mark.parametrize(
    "title",
    ["HW2", "homework #02", "ME 321 Homework 2", "Assignment two", "Homwork 2", "HW (walls) 2"],
)
def test_the_title_may_be_written_loosely(title):
    assert CLASS.identify(submitted(f"student: 007\nassignment: {title}")).student.id == "007"


@pytest.mark.parametrize(
    ("lines", "name", "matched", "note"),
    [
        ("student: 007\ncode: 7K2M-9QDX", "a.txt", False, "mistyped"),
        ("student: 007\ncode: 7K2M-9QX", "a.txt", False, "mistyped"),
        ("student: 070\ncode: 7K2M-9QXD", "a.txt", True, "“070”, which matches nobody"),
        ("student: 007\ncode: 7K2M-9QXD", "002.txt", True, "named for 002"),
        ("", "doe_hw2.txt", False, "surname alone"),
    ],
)
def test_a_slip_is_graded_with_a_note(lines, name, matched, note):
    found = CLASS.identify(submitted(lines, name))
    assert (found.student.id, found.code_matched) == ("007", matched)
    assert note in " ".join(found.notes)


@pytest.mark.parametrize(
    "name",
    [
        "doejane_4411_90001_002.txt",
        "doejane_LATE_4411_text.html",
        "Jane Doe_55_assignsubmission_file/a.txt",
        "all/Jane Doe_55_assignsubmission_file_/nunezjose_1_2_a.txt",
        "Jane Doe_55_assignsubmission_onlinetext_onlinetext.html",
        "HW_2_jdoe_attempt_2027-03-04-10-22-33_a.txt",
        "10001-500001 - Jane Doe - Oct 10, 2025 1022 AM/a.txt",
        "10001-500001 - Jane Doe - Oct 10, 2025 922 PM - a - b.txt",
    ],
)
def test_the_lms_outranks_the_file_and_the_disagreement_is_reported(name):
    found = CLASS.identify(submitted("student: 002\ncode: 0B1C-DEFG", name))
    assert (found.student.id, found.code_matched) == ("007", False)
    assert "code of 002's sheet" in " ".join(found.notes)


@pytest.mark.parametrize(
    ("name", "time", "late"),
    [
        ("doejane_LATE_4411_90001_a.txt", None, True),
        ("LATE_anon_x7Yz2_90001_a.txt", None, True),
        ("doeslate_4411_90001_a.txt", None, False),
        ("doejane_4411_90001_LATE_a.txt", None, False),
        ("1-5 - Jane Doe - Oct 10, 2025 922 PM - a.txt", datetime(2025, 10, 10, 21, 22), False),
        ("1-5 - Jane Doe - 1 May 2025 1205 AM/a.txt", datetime(2025, 5, 1, 0, 5), False),
    ],
)
def test_times_and_late_marks_come_from_the_lms_name(name, time, late):
    assert (sender_of(name).time, sender_of(name).late) == (time, late)


def test_a_canvas_roster_matches_downloads_by_canvas_id_alone():
    identity = {"Student": "Doe, Jane", "ID": "4411", "SIS Login ID": "jdoe", "Section": "A"}
    canvas = ClassList([Student("jdoe", "Jane Doe", identity=identity)], {}, "Homework 2")
    assert canvas.identify(submitted("", "groupone_4411_9_a.txt")).student.id == "jdoe"
    stranger = canvas.identify(submitted("student: jdoe", "roerichard_4412_9_a.txt"))
    assert "not on the roster" in stranger.reason


@pytest.mark.parametrize(
    ("lines", "name", "student"),
    [
        ("", "John Smith_32_assignsubmission_file/a.txt", "AB"),
        ("", "Participant_31_assignsubmission_file/a.txt", "ab"),
        ("", "Jane Doe_31_assignsubmission_file/a.txt", "007"),
        ("student: ab", "John Smith_99_assignsubmission_file/a.txt", "ab"),
        ("", "roe/HW_r_roe_attempt_2027-03-04-10-22-33_a.txt", "roe"),
        ("student: r_roe", "HW_r_roe_attempt_2027-03-04-10-22-33_a.txt", "r_roe"),
        ("student: 002", "doejanie_007_90001_a.txt", "007"),
        ("student: 007", "thermo_2_1_a.txt", "007"),
        ("student: 007", "anon_x7Yz2_90001_a.txt", "007"),
    ],
)
def test_where_the_lms_name_fits_several_other_evidence_chooses(lines, name, student):
    assert CLASS.identify(submitted(lines, name)).student.id == student


def test_a_stranger_in_a_download_cannot_pass_for_a_student_but_a_nickname_can():
    stranger = submitted("student: 007", "Pat Visitor_9_assignsubmission_file/a.txt")
    assert "not on the roster" in CLASS.identify(stranger).reason
    nicknamed = CLASS.identify(submitted("student: 007", "Janie Doe_9_assignsubmission_file/a.txt"))
    assert "Janie Doe" in nicknamed.notes[0]


def test_a_private_link_outranks_the_file():
    found = CLASS.identify(submitted("student: 002"), known=STUDENTS[0])
    assert found.student.id == "007"
    assert found.notes


def test_the_name_of_a_class_wide_sheet_identifies_nobody():
    assert isinstance(CLASS.identify(Submission("007.csv", row=3)), Unread)


@given(st.sets(st.text("aAbB07 -.@é/", min_size=1, max_size=4).map(str.strip).filter(bool)))
def test_an_exact_id_always_means_its_own_student(ids):
    class_list = ClassList(map(Student, ids), {}, "Homework 2")
    for student_id, stem in distinct_stems(sorted(ids)).items():
        found = class_list.identify(Submission(f"{stem}.txt", Claims(student_id)))
        assert found.student.id == student_id


VERSIONS = {"A": "7K2M-9QXD", "B": "0B1C-DEFG"}


@pytest.mark.parametrize(
    ("lines", "name", "student"),
    [
        ("student: Jane Doe\nversion: b", "B.txt", "Jane Doe"),
        ("name: Jane Doe\ncode: 0B1C-DEFG", "a.txt", "Jane Doe"),
        ("student:\nversion: B", "jdoe.txt", "jdoe"),
        ("student:\nversion: B", "jdoe/answers.txt", "jdoe/answers"),
        ("student: B", "B.txt", "B"),
        ("student: Jane Doe\nQuiz 1, Version B", "a.txt", "Jane Doe"),
        ("student: Jane Doe", "B.txt", "Jane Doe"),
        ("student: Jane Doe", "quiz_version_b.txt", "Jane Doe"),
    ],
)
def test_a_quiz_paper_belongs_to_whoever_it_says(lines, name, student):
    sitting = identify_version(submitted(lines, name), VERSIONS, "Quiz 1")
    assert (sitting.student.id, sitting.version) == (student, "B")


@pytest.mark.parametrize(
    ("lines", "reason"),
    [
        ("student: x", "does not name its version"),
        ("student: x\nversion: Z", "no version “Z”"),
        ("student: x\nversion: A\ncode: 0B1C-DEFG", "version B's code"),
        ("student: x\nversion: A\ncode: 3456-789A", "not issued"),
        ("student: x\nversion: A\nassignment: Quiz 2", "is for “Quiz 2”"),
        ("student: x\nVersion A or version B", "does not name its version"),
    ],
)
def test_a_doubtful_quiz_paper_is_unread(lines, reason):
    assert reason in identify_version(submitted(lines, "b.txt"), VERSIONS, "Quiz 1").reason
