import pytest

from tests.graded_course import GradedCourse, right


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    """A class that fills every section of the report."""
    students = tuple(f"s{n}" for n in range(8))
    course = GradedCourse(tmp_path_factory.mktemp("class"), "wall, sheath", students=students)
    papers = [{"1a": "1000 W", "1b": "70 °C", "1c": "3.33", "1d": "x" * 300, "2a": "A"}] * 6
    files = {f"{s}.txt": course.text(s, p) for s, p in zip(students, papers, strict=False)}
    course.issue().override("drop: 2b\nstudents: {s0: {comment: Good., parts: {1d: 0.5}}}")
    course.grade({"s0.txt": course.text("s0", right(1)), "scan.jpg": "\0\0", "a.txt": "1a: 1 W"})
    course.grade(files, feedback=True, solutions=True)
    return course.out / "graded"


@pytest.mark.parametrize("name", ["report.html", "feedback/s0.html"])
def test_a_page_is_one_accessible_file_that_fits_a_phone(
    graded, name, phone, serious_faults, scrolls_sideways
):
    requested = []
    phone.on("request", lambda request: requested.append(request.url))
    phone.goto((graded / name).as_uri())
    assert [url for url in requested if not url.startswith("data:")] == [(graded / name).as_uri()]
    assert phone.locator("[style]").count() == 0
    assert not scrolls_sideways(phone)
    assert serious_faults(phone) == []


def test_the_report_leads_to_each_students_feedback(graded, page):
    page.goto((graded / "report.html").as_uri())
    assert page.get_by_role("img", name="Histogram").is_visible()
    page.get_by_role("link", name="s1").last.click()
    assert "follows correctly from your answer to 1a" in page.inner_text("main")
