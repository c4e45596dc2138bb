"""The main job from end to end, with answers worked from the printed sheets alone."""

import json
import shutil
from dataclasses import replace

import pytest
from pypdf import PdfReader, PdfWriter

from problembank.workflows.grade import grade
from tests.sample_course import Course, solve_door


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    course = Course(folder, "{problem: door, tolerance: 2%}", "carry_forward: 0%")
    course.build("pdf")
    return course


@pytest.fixture
def course(built, tmp_path):
    shutil.copytree(built.folder, tmp_path, dirs_exist_ok=True)
    return replace(built, folder=tmp_path)


def solved(course, student):
    return solve_door(PdfReader(course.handout / f"{student}.pdf").pages[0].extract_text())


def scores(course, files):
    grade(course.out, files, feedback=False)
    results = json.loads((course.out / "graded/results.json").read_text(encoding="utf-8"))
    assert results["unread"] == []
    return {student: result["score"] for student, result in results["students"].items()}


@pytest.mark.parametrize(
    ("factor", "score"), [(1, 3), (1.019, 3), (0.981, 3), (1.021, 0), (0.979, 0)]
)
def test_answers_earn_full_marks_inside_the_tolerance_and_none_just_outside(course, factor, score):
    for student in course.students:
        heat, face = (factor * answer for answer in solved(course, student))
        blank = (course.handout / f"{student}.txt").read_text(encoding="utf-8")
        filled = blank.replace("1a: ", f"1a: {heat / 1000} kW").replace("1b: ", f"1b: {face} °C")
        course.write(f"answers/{student}.txt", filled)
    assert scores(course, [course.folder / "answers"]) == dict.fromkeys(course.students, score)


def test_a_filled_pdf_is_graded_under_any_name(course):
    heat, face = solved(course, "008")
    pdf = PdfWriter(clone_from=course.handout / "008.pdf")
    pdf.update_page_form_field_values(None, {"1a": f"{heat:.0f} W", "1b": f"{face:.1f} °C"})
    pdf.write(course.folder / "my homework (final).pdf")
    assert scores(course, [course.folder / "my homework (final).pdf"])["008"] == 3


def test_a_filled_quiz_is_graded_against_its_version(tmp_path):
    quiz = Course(tmp_path)
    quiz.build("pdf", versions=2)
    heat, face = solved(quiz, "B")
    pdf = PdfWriter(clone_from=quiz.handout / "B.pdf")
    typed = {"name": "Student 07", "student": "007", "1a": f"{heat} W", "1b": f"{face} °C"}
    pdf.update_page_form_field_values(None, typed)
    pdf.write(tmp_path / "quiz.pdf")
    assert scores(quiz, [tmp_path / "quiz.pdf"])["007"] == 3
