import json
import os

import pytest

from problembank.course.overrides import NO_OVERRIDES
from problembank.grading.grader import Grader
from problembank.intake.records import Unread
from tests.graded_course import RIGHT, GradedCourse, right

DUE = "time_zone: America/Chicago\ndue: 2027-02-01 17:00\n"


@pytest.fixture
def course(tmp_path):
    return GradedCourse(tmp_path).issue()


def form(*rows):
    """A form's sheet, from each row's time and how many of 007's answers are right."""
    lines = (",".join([time, "007", *right(count).values()]) for time, count in rows)
    return "\n".join(["Timestamp,Student ID,1a,1b,1c,1d", *lines])


def upload(course, answers, student="007"):
    return course.store.add_upload(student, "typed.json", json.dumps(answers).encode(), edition=1)


def test_the_latest_run_counts_and_the_conflict_is_reported(course):
    course.grade({"007.txt": course.text("007", right(4))})
    result = course.grade({"007.txt": course.text("007", right(1))})["students"]["007"]
    assert result["score"] == 1
    assert "007.txt (would score 4)" in course.output("report.html")


def test_the_best_attempt_counts_if_the_assignment_says_so(tmp_path):
    course = GradedCourse(tmp_path, settings="counts: best").issue()
    scores = [course.scores({"007.txt": course.text("007", right(n))})["007"] for n in (2, 3, 1)]
    assert scores == [2, 3, 3]


def test_grading_an_old_folder_again_does_not_bring_its_file_back(course):
    course.grade({"007.txt": course.text("007", right(1))}, folder="first")
    course.grade({"007.txt": course.text("007", right(3))}, folder="second")
    result = course.grade(folder="first")["students"]["007"]
    assert (result["score"], len(result["attempts"])) == (3, 2)


@pytest.mark.parametrize("folder", ["inbox", None])
def test_a_student_may_go_back_to_an_earlier_file(course, folder):
    for count in (1, 3, 1):
        assert course.scores({"007.txt": course.text("007", right(count))}, folder)["007"] == count


def test_old_and_new_files_graded_together_keep_the_order_of_their_first_runs(course):
    old, new = course.text("007", right(1)), course.text("007", right(3))
    course.grade({"007.txt": old})
    course.grade({"007.txt": new})
    assert course.scores({"z/007.txt": old, "a/007.txt": new})["007"] == 3


def test_a_files_date_plays_no_part(tmp_path):
    course = GradedCourse(tmp_path, settings="due: 2001-01-01\nlate_penalty: 50%").issue()
    course.write("in/007 (2).txt", course.text("007", right(3)))
    os.utime(tmp_path / "in/007 (2).txt", (0, 0))
    result = course.grade({"007.txt": course.text("007", right(1))}, "in")["students"]["007"]
    assert (result["score"], result["late"]) == (3, False)
    assert "nothing says which came later" in result["notes"][0]


def test_a_file_with_the_code_outranks_a_later_one_without(course):
    course.grade({"007.txt": course.text("007", right(1), code=True)})
    assert course.scores({"007.txt": course.text("007", right(3))})["007"] == 1


def test_a_blank_file_never_replaces_a_filled_one(course):
    course.grade({"007.txt": course.text("007", right(2))})
    assert course.scores({"007.txt": course.text("007", {}, code=True) + "1a:\n"})["007"] == 2


def test_two_files_handed_in_together_for_different_parts_are_marked_as_one(course):
    pages = {"one.txt": right(2), "two.txt": {"1d": RIGHT["1d"]}}
    assert course.scores({n: course.text("007", page) for n, page in pages.items()})["007"] == 3


def test_a_forms_time_outranks_the_order_of_rows_and_runs(course):
    course.grade({"form.csv": form(("2027-01-03 10:00", 3), ("2027-01-02 10:00", 1))})
    assert course.scores({"other.csv": form(("2027-01-01 10:00", 2))})["007"] == 3


def test_a_sheet_downloaded_again_does_not_repeat_its_old_rows(course):
    sheet = "student,1a,1b\n007,666.7 W,\nnobody,1 W,\n"
    course.grade({"form.csv": sheet})
    course.grade({"007.txt": course.text("007", right(3))})
    results = course.grade({"form.csv": sheet + "008,666.7 W,53.3 °C\n"})
    assert [result["score"] for result in results["students"].values()] == [3, 2]
    assert [file["file"] for file in results["unread"]] == ["form.csv, row 3"]


@pytest.mark.parametrize(
    ("penalty", "time", "score"),
    [
        ("25%", "2027-02-01 17:00:30", 4),
        ("25%", "2027-02-01 17:01:30", 3),
        ("10% per day", "2027-02-03 09:00", 3.2),
        ("10% per day", "2027-05-03 09:00", 0),
    ],
)
def test_late_work_loses_the_assignments_penalty(tmp_path, penalty, time, score):
    course = GradedCourse(tmp_path, settings=f"{DUE}late_penalty: {penalty}").issue()
    assert course.scores({"form.csv": form((time, 4))})["007"] == score


@pytest.mark.parametrize(("on_time", "score"), [(3, 3), (1, 2)])
def test_a_late_attempt_may_raise_a_score_but_never_lowers_it(tmp_path, on_time, score):
    course = GradedCourse(tmp_path, settings=f"{DUE}late_penalty: 50%").issue()
    rows = [("2027-02-01 09:00", on_time), ("2027-02-02 09:00", 4)]
    assert course.scores({"form.csv": form(*rows)})["007"] == score


def test_an_lms_late_mark_and_a_disagreement_reach_the_report(tmp_path):
    course = GradedCourse(tmp_path, settings=f"{DUE}late_penalty: 50%")
    course.write("roster.csv", "Student,ID,SIS Login ID,Section\nA B,1001,ab,1\nC D,1002,cd,1\n")
    course.issue()
    results = course.grade({"ba_LATE_1001_55555_answers.txt": course.text("1002", right(4))})
    first, second = results["students"].values()
    assert (first["score"], first["late"], second["status"]) == (4, True, "missing")
    assert "The file says that it is from “1002”" in course.output("report.html")
    assert "marks it late" in course.output("report.html")


def test_the_server_and_the_command_give_the_same_marks(course):
    grader = Grader(course.issued, course.store)
    course.grade({"007.txt": course.text("007", right(4), code=True)})
    assert grader.student("007", NO_OVERRIDES).score == 4
    upload(course, {"1a": "800 W", "1b": "60 °C"})
    course.grade()
    served = grader.student("007", NO_OVERRIDES)
    assert served.score == 1
    assert served.parts == course.graded.results.students["007"].parts


def test_every_web_hand_in_is_an_attempt_and_its_link_says_whose(course):
    for _ in range(2):
        upload(course, {"student": "008", **right(2)})
    results = course.grade()["students"]
    assert (len(results["007"]["attempts"]), results["008"]["status"]) == (2, "missing")


def test_one_upload_cannot_hold_several_tries(course):
    sheet = b"student,1a\n007,1 W\n007,2 W\n"
    read = Grader(course.issued, course.store).read_upload("007", "tries.csv", sheet)
    assert isinstance(read, Unread)
    assert "several sets" in read.reason


def test_answers_to_an_earlier_edition_are_marked_against_it(tmp_path):
    course = GradedCourse(tmp_path, students=("007", "008", "009")).issue()
    coded = course.text("008", RIGHT, code=True)
    course.grade({"007.txt": course.text("007", RIGHT)})
    course.edit("problems/wall.yaml", "A: 2 m^2", "A: 4 m^2")
    course.issue(edition=2)
    new = course.text("009", {"1a": "1333 W"}, code=True)
    results = course.grade({"008.txt": coded, "009.txt": new})["students"]
    assert [result["score"] for result in results.values()] == [4, 4, 1]
    assert ["reissued" in str(result["notes"]) for result in results.values()] == [
        True,
        True,
        False,
    ]


def test_a_lettered_quiz_grades_whoever_sat_it(tmp_path):
    course = GradedCourse(tmp_path).issue(versions=2)
    course.grade({"1.txt": course.text("Ann/B", {"version": "B", **right(1)})})
    files = {
        "2.txt": course.text("ann/b", {"version": "B", **right(2)}),
        "3.txt": course.text("Cy", right(3)),
    }
    assert course.scores(files) == {"Ann/B": 2}
    course.override("files: {3.txt: {student: Cy, version: A}}")
    assert course.scores(feedback=True) == {"Ann/B": 2, "Cy": 3}
    assert len(list(course.out.glob("graded/feedback/*.html"))) == 2
