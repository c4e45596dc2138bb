import re
from pathlib import Path

import pytest

from problembank.course.overrides import OverridesFile
from problembank.files.errors import InputError
from problembank.files.shipped import TEMPLATES
from tests.graded_course import GradedCourse, right


@pytest.fixture
def course(tmp_path):
    settings = "time_zone: UTC\ndue: 2027-02-01 17:00\nlate_penalty: 50%"
    course = GradedCourse(tmp_path, "wall, door", settings).issue()
    late = "Timestamp,Student ID,1a,1b\n2027-02-02 09:00,008,666.7 W,53.3 °C"
    course.grade({"007.txt": course.text("007", right(2)), "form.csv": late})
    return course


@pytest.mark.parametrize(
    ("text", "student", "score", "out_of"),
    [
        ("", "007", 2, 7),
        ("# nothing yet", "008", 1, 7),
        ("students: {007: {score: 6.5}}", "007", 6.5, 7),
        ("students: {008: 5}", "008", 5, 7),
        ("students: {007: {parts: {1c: 0.5, 1(A): {score: 0}}}}", "007", 1.5, 7),
        ("students: {008: {parts: {1c: 1}}}", "008", 1.5, 7),
        ("students: {008: {extension: 2027-02-02}}", "008", 2, 7),
        ("students: {007: {handed_in: 2027-02-01 18:00}}", "007", 1, 7),
        ("drop: 1a", "007", 1, 6),
        ("drop: [2, 1D]", "007", 2, 3),
        ("files: {007.txt: 008}", "007", None, 7),
        ("dismiss: [007.txt]", "007", None, 7),
        ("dismiss: [007.txt]\nstudents: {007: {parts: {2b: 2}}}", "007", 2, 7),
    ],
)
def test_an_override_holds_in_every_run(course, text, student, score, out_of):
    course.override(text)
    for _ in range(2):
        result = course.grade()["students"][student]
        assert (result["score"], result["out_of"]) == (score, out_of)


def test_the_instructor_chooses_which_attempt_counts(course):
    assert course.scores({"007.txt": course.text("007", right(1))})["007"] == 1
    course.override("students: {007: {counts: 007.txt}}")
    result = course.grade()["students"]["007"]
    assert (result["score"], result["notes"]) == (2, [])


def test_every_fault_is_reported_at_once_with_its_line(course):
    course.override(
        "drop: [9z]\nstudents:\n  07:\n    score: 1\n  008:\n    extention: soon\n"
        "    handed_in: soon\n    parts: {3a: 1}\nfiles:\n  a.txt: nobody\n"
    )
    with pytest.raises(InputError) as refused:
        course.grade()
    assert [fault.line for fault in refused.value.faults] == [1, 3, 6, 7, 8, 10]
    assert "did you mean 007?" in str(refused.value)


def test_a_newer_format_gets_a_clear_message(course):
    course.override("format: 2\nsomething: new")
    with pytest.raises(InputError, match="upgrade problembank"):
        course.grade()


def test_a_file_that_was_never_handed_in_brings_a_warning(course):
    course.override("dismiss: [typo.txt]")
    course.grade()
    assert "typo.txt" in course.graded.warnings[0]


def test_the_examples_in_a_new_file_are_valid(course):
    starter = (TEMPLATES / "overrides.yaml").read_text(encoding="utf-8")
    course.override(re.sub(r"(?m)^# ", "", starter.partition("#\n")[2]))
    assert course.scores()["008"] == 7.5


def test_the_example_in_the_manual_is_valid(course):
    manual = (Path(__file__).parents[2] / "docs/grading.md").read_text(encoding="utf-8")
    course.override(re.search(r"(?s)```yaml\n(.*?)```", manual)[1])
    assert course.scores() == {"007": 1.5, "008": 7.5}


def test_setting_a_value_keeps_the_instructors_comments_and_other_entries(course):
    course.override("# ill in week 3\nstudents:\n  007:  # asked twice\n    parts:\n      1c: 1\n")
    file = OverridesFile(course.out / "instructor")
    changes = {
        ("students", "007", "parts", "1c", "comment"): "Yes: #1\nWell done",
        ("students", "008", "extension"): "2027-02-03 17:00",
    }
    file.set(course.issued, changes)
    assert course.scores() == {"007": 3, "008": 2}
    assert file.read(course.issued).of("007").parts["1c"].comment == "Yes: #1\nWell done"
    assert re.search("# ill in week 3.*# asked twice", file.path.read_text(), re.DOTALL)


def test_a_faulty_value_changes_nothing(course):
    file = OverridesFile(course.out / "instructor")
    before = file.path.read_bytes()
    with pytest.raises(InputError, match="cannot read the time"):
        file.set(course.issued, {("students", "007", "extension"): "soon"})
    assert file.path.read_bytes() == before
