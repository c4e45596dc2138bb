import re
import shutil

import pytest

from problembank.files.errors import InputError
from tests.graded_course import RIGHT, GradedCourse, right
from tests.sample_course import Course, solve_door


@pytest.fixture
def course(tmp_path):
    return GradedCourse(tmp_path).issue()


def words(page):
    return re.sub(r"(?s)<style>.*?</style>|<[^>]*>", "", page)


def test_answers_worked_from_the_sheets_get_full_marks_and_near_misses_none(tmp_path, cli):
    course = Course(tmp_path, students=("007", "008", "009"))
    course.build()
    for student, factor, shift in (("007", 1, 0), ("008", 1.011, -2.5)):
        loss, face = solve_door(words((course.handout / f"{student}.html").read_text("utf-8")))
        text = f"student: {student}\n1a: {loss * factor / 1000} kW\n1b: {face + shift + 273.15} K"
        course.write(f"in/{student}.txt", text)
    result = cli("grade", course.out, tmp_path / "in")
    assert result.exit_code == 0
    assert re.search(r"007 +Student 007 +3 / 3 +graded", result.stdout)
    rows = (course.out / "graded/grades.csv").read_text("utf-8").splitlines()
    assert [row.split(",")[:4] for row in rows] == [
        ["\ufeffstudent", "score", "out_of", "status"],
        ["007", "3", "3", "graded"],
        ["008", "0", "3", "graded"],
        ["009", "", "3", "missing"],
    ]


def test_results_json_has_the_fixed_names(course):
    results = course.grade({"007.txt": course.text("007", {"1a": "30 W"}), "scan.jpg": "\0\0"})
    part = results["students"]["007"]["parts"]["1a"]
    assert (results["format"], results["students"]["007"]["out_of"]) == (1, 4)
    assert (part["typed"], part["verdict"], part["score"]) == ("30 W", "wrong", 0)
    assert part["feedback"].startswith("Read as 30")
    assert results["unread"][0]["file"] == "scan.jpg"


def test_a_late_file_loses_nobody_their_marks(course):
    course.grade({"007.txt": course.text("007", right(3))})
    shutil.rmtree(course.folder / "run-1")
    assert course.scores({"008.txt": course.text("008", right(1))}) == {"007": 3, "008": 1}


def test_graded_can_be_deleted_and_made_again_from_instructor_alone(course):
    course.grade({"007.txt": course.text("007", right(3)), "x.txt": "1a: 3 W"}, feedback=True)
    before = course.files("graded")
    for folder in ("out/graded", "run-1", "problems"):
        shutil.rmtree(course.folder / folder)
    course.grade(feedback=True)
    assert course.files("graded") == before


def test_an_unread_file_stays_listed_until_its_own_advice_is_followed(course):
    course.grade({"answers.txt": "1a: 666.7 W", "scan.jpg": "\0\0"})
    unread = course.grade({"answers.txt": "1a: 666.7 W\n1b: 53.3 °C"})["unread"]
    first, scan, second = (re.search("add `(.*?)`", file["reason"])[1] for file in unread)
    rulings = f"files:\n  {first[:-2]}007\n  {second[:-2]}008\ndismiss:\n  {scan}"
    course.override(rulings)
    assert course.grade()["unread"] == []
    assert course.scores() == {"007": 1, "008": 2}


def test_a_file_mended_to_say_whose_it_is_leaves_the_unread_list(course):
    course.grade({"answers.txt": "1a: 666.7 W"}, "in")
    assert course.grade({"answers.txt": "student: 007\n1a: 666.7 W"}, "in")["unread"] == []


def test_a_file_for_another_assignment_is_not_graded(course):
    results = course.grade({"007.txt": course.text("007", {"assignment": "Homework 3", **RIGHT})})
    assert (results["students"]["007"]["status"], len(results["unread"])) == ("missing", 1)


def test_a_regrade_shows_whose_marks_moved_and_stays_in_force(course, cli):
    course.grade({"007.txt": course.text("007", {"1d": "4800 kJ"}), "008.txt": "1a: 666.7 W"})
    issued = course.files("instructor")["instructor/issued.json"]
    course.edit("problems/wall.yaml", "E: Q * t", "E: 2 * Q * t")
    assert course.scores()["007"] == 0
    shown = cli("grade", course.out, "--regrade", course.assignment, "--no-feedback").stdout
    assert "1 student.\n  007: from 0 / 4 to 1 / 4 (1d)\n" in shown
    assert b"007,1d,wall,E,4800." in course.files("instructor")["instructor/key.csv"]
    shutil.rmtree(course.out / "graded")
    assert course.scores() == {"007": 1, "008": 1}
    assert course.files("instructor")["instructor/issued.json"] == issued


def test_feedback_gives_away_no_key_without_solutions(course):
    answers = {"1a": "1000 W", "1b": "5 °C", "1c": "7", "1d": "what?"}
    course.grade({"007.txt": course.text("007", answers)}, feedback=True)
    page = course.output("feedback/007.html")
    assert "<em>air film</em>" in page
    assert not re.search(r"66[67]|53\.3|3\.33|2400", words(page) + course.output("results.json"))
    course.grade(feedback=True, solutions=True)
    assert re.search("666.7.*Analysis", words(course.output("feedback/007.html")), re.DOTALL)


def test_a_page_that_no_longer_belongs_to_anyone_is_removed(course):
    course.grade({"007.txt": course.text("007", RIGHT)}, feedback=True)
    course.write("out/graded/feedback/mine.html", "<p>my own notes</p>")
    course.override("files: {007.txt: 008}")
    course.grade(feedback=True)
    assert set(course.files("graded/feedback")) == {
        "graded/feedback/008.html",
        "graded/feedback/mine.html",
    }


def test_nobodys_text_becomes_markup_a_formula_or_a_path(tmp_path, cli):
    course = GradedCourse(tmp_path)
    course.write("roster.csv", "id,name\n../x,=1+1 <script>\n")
    course.issue().override("students: {../x: {comment: <script>}}")
    course.write(
        "in/a.txt", course.text("../x", {"1a": "<script>", "9z": "3 \x1b[2J<script>"}, True)
    )
    shown = cli("grade", course.out, tmp_path / "in").output
    (page,) = course.out.glob("graded/feedback/*.html")
    assert "<script>" not in page.read_text("utf-8") + course.output("report.html")
    assert course.table()[1][4] == "'=1+1 <script>"
    assert "\x1b" not in shown


def test_a_folder_with_no_build_is_refused_and_left_alone(tmp_path, cli):
    result = cli("grade", tmp_path / "nowhere")
    assert (result.exit_code, "there is no build here" in result.stderr) == (1, True)
    assert not (tmp_path / "nowhere").exists()


def test_a_missing_file_is_refused(course, cli):
    result = cli("grade", course.out, course.folder / "typo.zip")
    assert (result.exit_code, "typo.zip" in result.stderr) == (1, True)


def test_files_are_stored_even_if_the_overrides_are_faulty(course):
    course.override("drop: [9z]")
    with pytest.raises(InputError):
        course.grade({"007.txt": course.text("007", RIGHT)})
    course.override("")
    assert course.scores()["007"] == 4
