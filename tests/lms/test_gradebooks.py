import zipfile

import pytest

from tests.graded_course import GradedCourse, right

ROSTERS = {
    "canvas": (
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (7),Homework 2 (8)\n"
        '    Points Possible,,,,,5,5\n"One, Ann",101,007,ann,S1,5,\n"Two, Bo",102,008,bo,S1,4,\n'
    ),
    "moodle": (
        "First name,Last name,ID number,Email address,Assignment: Homework 2 (Real),"
        "Last downloaded from this course\n"
        "Ann,One,007,ann@example.org,-,1\nBo,Two,008,b@example.org,-,1"
    ),
    "blackboard": (
        "Last Name,First Name,Username,Availability,Homework 2 [Total Pts: 100 Score] |123\n"
        "One,Ann,ann,Yes,\nTwo,Bo,bo,Yes,\n"
    ),
    "brightspace": (
        "OrgDefinedId,Last Name,First Name,Homework 2 Points Grade <Numeric MaxPoints:4>,"
        "End-of-Line Indicator\n#007,One,Ann,,#\n#008,Two,Bo,,#\n"
    ),
}


def graded(tmp_path, lms, roster=None, name="answers.txt", **options):
    course = GradedCourse(tmp_path)
    course.write("roster.csv", roster or "id,name,email\n007,Ann One,ann@example.org\n008,Bo Two,")
    course.build()
    answers = course.text("Ann One", {**right(2), "1d": "2400"})
    course.grade({name: answers}, gradebook=lms, **options)
    return course


@pytest.mark.parametrize(
    ("lms", "expected"),
    [
        (
            "canvas",
            "Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (8)\n"
            '    Points Possible,,,,,4\n"One, Ann",101,007,ann,S1,2.5\n',
        ),
        (
            "moodle",
            "First name,Last name,ID number,Email address,Assignment: Homework 2 (Real)\n"
            "Ann,One,007,ann@example.org,2.5\n",
        ),
        (
            "blackboard",
            '"Last Name","First Name","Username","Availability",'
            '"Homework 2 [Total Pts: 100 Score] |123"\n"One","Ann","ann","Yes","2.5"\n',
        ),
        (
            "brightspace",
            "OrgDefinedId,Last Name,First Name,Homework 2 Points Grade,End-of-Line Indicator\n"
            "#007,One,Ann,2.5,#\n",
        ),
    ],
)
def test_a_gradebook_keeps_the_lms_columns_and_leaves_out_the_missing(tmp_path, lms, expected):
    course = graded(tmp_path, lms, ROSTERS[lms])
    assert course.output(f"gradebook-{lms}.csv") == expected
    assert any("out of 100" in text for text in course.graded.warnings) == (lms == "blackboard")


@pytest.mark.parametrize(
    ("lms", "row"),
    [
        ("canvas", ["Ann One", "", "007", "ann@example.org", "", "2.5"]),
        ("moodle", ["007", "ann@example.org", "2.5"]),
        ("blackboard", ["007", "2.5"]),
        ("brightspace", ["007", "2.5", "#"]),
    ],
)
def test_a_plain_roster_gives_a_gradebook_and_a_warning(tmp_path, lms, row):
    course = graded(tmp_path, lms)
    assert course.table(f"gradebook-{lms}.csv")[-1] == row
    assert "own export" in " ".join(course.graded.warnings)


def test_a_gradebook_once_written_is_kept_up_to_date(tmp_path):
    course = graded(tmp_path, "moodle")
    course.grade({"008.txt": course.text("008", right(1))})
    assert course.table("gradebook-moodle.csv")[-1] == ["008", "", "1"]


@pytest.mark.parametrize(
    ("roster", "name"),
    [
        (ROSTERS["moodle"], "Ann One_55_assignsubmission_file/answers.txt"),
        (ROSTERS["moodle"], "Ann One_55_assignsubmission_file_answers.txt"),
        (
            "Identifier,Full name,Email address,Grade\nParticipant 55,Ann One,a@example.org,",
            "a.txt",
        ),
    ],
)
def test_moodle_gets_each_feedback_page_under_its_participant_number(tmp_path, roster, name):
    course = graded(tmp_path, "moodle", roster, name, feedback=True)
    with zipfile.ZipFile(course.out / "graded/feedback-moodle.zip") as archive:
        assert archive.namelist() == ["Ann One_55_assignsubmission_file/feedback.html"]
        assert b"Homework 2: feedback" in archive.read(archive.namelist()[0])
