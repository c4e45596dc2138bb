"""The HTML sheet, opened from disk as a student opens it."""

import io
import json

import pytest
from pypdf import PdfReader

from problembank.workflows.grade import grade
from tests.sample_course import Course, solve_door


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("course"), "door, sheath", "due: 2099-01-01")
    course.build(solutions=True)
    return course


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    quiz = Course(tmp_path_factory.mktemp("quiz"), "door, sheath", "units: optional")
    wide = " + ".join(f"x_{{{term}}}" for term in range(20))
    quiz.edit("problems/sheath.yaml", "made thicker.", f"made thicker. $$ {wide} $$")
    quiz.build(versions=1)
    return quiz


def saved(page, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save answer file").click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def test_a_sheet_that_is_filled_and_saved_earns_full_marks(course, page, tmp_path):
    page.goto((course.handout / "008.html").as_uri())
    heat, face = solve_door(page.inner_text("main"))
    page.get_by_label("1a").fill(f"{heat / 1000:.4g} kW")
    page.get_by_label("1b").fill(f"{face:.1f} °C")
    for option in ("The resistance to conduction", "The area for convection", "Fourier"):
        page.get_by_label(option).check()
    grade(course.out, [saved(page, tmp_path)], feedback=False)
    results = json.loads((course.out / "graded/results.json").read_text(encoding="utf-8"))
    assert (results["students"]["008"]["score"], results["students"]["008"]["out_of"]) == (5, 5)


def test_a_draft_outlasts_a_reload_and_stays_with_its_own_sheet(course, page):
    page.goto((course.handout / "007.html").as_uri())
    page.get_by_label("1a").fill("871 W")
    page.get_by_label("The current").check()
    page.reload()
    assert page.get_by_label("1a").input_value() == "871 W"
    assert page.get_by_label("The current").is_checked()
    page.goto((course.handout / "008.html").as_uri())
    assert page.get_by_label("1a").input_value() == ""


def test_the_sheet_works_by_keyboard_and_says_what_is_still_blank(course, page):
    page.goto((course.handout / "007.html").as_uri())
    page.keyboard.press("Tab")
    page.keyboard.type("$& 5 µW\n")
    while page.evaluate("document.activeElement.id") != "save":
        page.keyboard.press("Tab")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    blank = (course.handout / "007.txt").read_text(encoding="utf-8")
    assert download.value.path().read_text("utf-8") == blank.replace("1a: ", "1a: $& 5 µW")
    assert "Still blank: 1b, 2a, 2b." in page.get_by_role("status").inner_text()


def test_answers_can_be_saved_in_a_browser_that_keeps_no_draft(course, page, tmp_path):
    page.add_init_script("Storage.prototype.setItem = () => { throw new Error('full') }")
    page.goto((course.handout / "007.html").as_uri())
    page.get_by_label("1a").fill("871 W")
    assert "keeps no draft" in page.get_by_role("status").inner_text()
    assert "1a: 871 W" in saved(page, tmp_path).read_text(encoding="utf-8")


def test_a_quiz_version_saves_the_students_id_and_name(quiz, page, tmp_path):
    page.goto((quiz.handout / "A.html").as_uri())
    page.get_by_label("Name").fill("Student 07")
    page.get_by_label("Student ID").fill("007")
    lines = saved(page, tmp_path).read_text(encoding="utf-8").splitlines()
    assert (lines[0], *lines[3:5]) == ("student: 007", "version: A", "name: Student 07")


def test_the_sheet_asks_for_no_other_file_and_uses_its_own_fonts(course, page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    address = (course.handout / "007.html").as_uri()
    page.goto(address)
    loaded = page.evaluate(
        "document.fonts.ready.then(fonts => [...fonts].filter(f => f.status == 'loaded').length)"
    )
    assert [url for url in requests if not url.startswith("data:")] == [address]
    assert loaded >= 2


def test_a_printed_sheet_shows_what_was_typed_and_not_the_button(course, page):
    page.goto((course.handout / "007.html").as_uri())
    page.get_by_label("1a").fill("871 W")
    (printed,) = PdfReader(io.BytesIO(page.pdf())).pages
    assert "871 W" in printed.extract_text()
    assert "button" not in printed.extract_text()
    assert "Save" not in printed.extract_text()


def test_every_page_of_a_build_is_accessible_and_fits_a_phone(
    course, quiz, phone, serious_faults, scrolls_sideways
):
    for path in [*course.out.rglob("007.html"), *quiz.out.rglob("A.html")]:
        phone.goto(path.as_uri())
        assert (path, serious_faults(phone), scrolls_sideways(phone)) == (path, [], False)
