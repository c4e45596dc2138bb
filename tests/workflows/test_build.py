"""What a first build writes."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.sample_course import SEED, Course, solve_door

POLICY = "due: 2027-02-01 17:00\ntime_zone: America/Chicago\nlate_penalty: 10% per day\n"


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def page_text(path):
    body = path.read_text(encoding="utf-8").partition("<body")[2].partition("<script")[0]
    return " ".join(re.sub(r"<[^>]*>", "", body).split())


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("course"), "door, sheath", POLICY, ("007", "008", "9"))
    course.build("pdf,html", print_file=True)
    return course


def test_each_student_gets_a_sheet_in_each_format_and_an_answer_file(course):
    assert set(course.files("handout")) == {
        f"handout/{each}.{suffix}" for each in course.students for suffix in ("pdf", "html", "txt")
    }


@pytest.mark.parametrize(("suffix", "text_of"), [("pdf", pdf_text), ("html", page_text)])
def test_the_key_is_what_the_printed_numbers_give(course, suffix, text_of):
    key = course.key()
    for student in course.students:
        heat, face = solve_door(text_of(course.handout / f"{student}.{suffix}"))
        assert float(key[student, "1a"]["value"]) == pytest.approx(heat, rel=1e-8)
        assert float(key[student, "1b"]["value"]) == pytest.approx(face, rel=1e-8)


def test_the_key_to_a_choice_is_the_letter_printed_beside_the_right_option(course):
    letter = re.search(r"([A-C]) Fourier", pdf_text(course.handout / "007.pdf"))[1]
    assert course.key()["007", "2b"]["value"] == letter


def test_the_answer_file_says_whose_it_is_and_has_a_line_for_each_part(course):
    lines = (course.handout / "007.txt").read_text(encoding="utf-8").splitlines()
    assert lines[:2] == ["student: 007", "assignment: Homework 2"]
    assert re.fullmatch(r"code: \w{4}-\w{4}", lines[2])
    assert [line for line in lines[3:] if line[:1] not in "#"] == ["1a: ", "1b: ", "2a: ", "2b: "]


def test_no_handout_holds_an_answer_or_the_seed(course):
    texts = [pdf_text(course.handout / "007.pdf")]
    texts += [(course.handout / f"007.{suffix}").read_text("utf-8") for suffix in ("html", "txt")]
    heat, face = solve_door(texts[0])
    for secret in (SEED, f"{heat:.1f}", f"{face:.2f}", str(heat)[:5], str(face)[:5]):
        assert not any(secret in text for text in texts)


@pytest.mark.parametrize(("suffix", "text_of"), [("pdf", pdf_text), ("html", page_text)])
def test_the_sheet_states_the_due_time_and_what_a_missing_unit_costs(course, suffix, text_of):
    text = text_of(course.handout / f"007.{suffix}")
    assert "Due Monday 1 February 2027, 17:00 CST. Late work loses 10% per day." in text
    assert "without its unit earns half credit" in text


def test_the_pdf_has_a_field_for_each_part_and_carries_whose_it_is(course):
    fields = PdfReader(course.handout / "007.pdf").get_fields()
    code = (course.handout / "007.txt").read_text(encoding="utf-8").splitlines()[2][6:]
    assert {name: field["/V"] for name, field in fields.items()} == {
        **dict.fromkeys(["1a", "1b", "2a", "2b"], ""),
        **{"student": "007", "assignment": "Homework 2", "code": code},
    }
    assert all(field["/FT"] == "/Tx" for field in fields.values())
    assert all(fields[name]["/Ff"] & 1 for name in ("student", "assignment", "code"))


def test_the_pdf_is_small_and_tagged_with_a_title_and_a_language(course):
    path = course.handout / "007.pdf"
    pdf = PdfReader(path)
    assert path.stat().st_size < 200_000
    assert (pdf.metadata.title, pdf.root_object["/Lang"]) == ("Homework 2: Student 007 (007)", "en")
    assert "/StructTreeRoot" in pdf.root_object
    assert b"pdfuaid" in pdf.root_object["/Metadata"].get_data()


def test_the_print_file_starts_each_student_on_a_fresh_leaf_and_has_no_fields(course):
    pdf = PdfReader(course.out / "instructor/print.pdf")
    named = [re.findall(r"\((\d+)\)", page.extract_text())[:1] for page in pdf.pages]
    assert named == [["007"], [], ["008"], [], ["9"], []]
    assert not pdf.get_fields()


@pytest.mark.parametrize(("suffix", "text_of"), [("pdf", pdf_text), ("html", page_text)])
def test_solutions_are_written_for_the_instructor_with_each_students_numbers(
    tmp_path, suffix, text_of
):
    course = Course(tmp_path, "door, sheath", students=("007",))
    course.build(suffix, solutions=True)
    heat, _ = solve_door(text_of(course.handout / f"007.{suffix}"))
    solutions = text_of(course.out / f"instructor/solutions/007.{suffix}")
    assert solve_door(solutions)[0] == heat
    assert solutions.count("Analysis") >= 1
    assert "Analysis" not in text_of(course.handout / f"007.{suffix}")


def test_workers_write_the_same_bytes_as_one_process(tmp_path):
    students = tuple(f"s{number}" for number in range(13))
    one, two = (Course(tmp_path / name, students=students) for name in ("one", "two"))
    one.build("pdf")
    two.build("pdf", jobs=2)
    assert one.files("handout") == two.files("handout")


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("no_unit_credit: 0%", "earns no credit"),
        ("no_unit_credit: 80%", "earns 80% credit"),
        ("units: optional", "(2 points) °C"),
        ("due: 2027-02-01T09:00-03:30", "09:00 UTC−03:30"),
        ("course: ME 320\ninstructions: Work *alone*.", "Work alone."),
    ],
)
def test_the_sheet_follows_the_assignments_settings(tmp_path, settings, said):
    course = Course(tmp_path, settings=settings)
    course.build()
    assert said in page_text(course.handout / "007.html")


def test_an_id_cannot_choose_a_path_nor_a_name_add_markup_or_a_formula(tmp_path):
    course = Course(tmp_path)
    course.write("roster.csv", "id,name\n../../up,<script>x</script>\n=1+1,B\nabc,C\nCON,D\n")
    course.build()
    assert len(list(course.handout.glob("*.html"))) == len(list(tmp_path.rglob("*.html"))) == 4
    assert not any(b"<script>x" in content for content in course.files("handout").values())
    assert ("'=1+1", "1a") in course.key()


def test_all_faults_are_reported_at_once_and_nothing_is_written(tmp_path, cli):
    course = Course(tmp_path, "dor", students=("007", "007"))
    result = cli(*course.command)
    assert result.exit_code == 1
    assert "homework.yaml:3" in result.stderr
    assert "roster.csv:3" in result.stderr
    assert not course.out.exists()


def test_a_fault_in_a_course_template_is_found_before_anything_is_written(tmp_path, cli):
    course = Course(tmp_path)
    course.write("templates/sheet.html", "{{ sheet.nmae }}")
    assert "sheet.html:1" in cli(*course.command).stderr
    assert not course.out.exists()


def test_a_problem_that_hides_a_given_is_not_issued(tmp_path, cli):
    course = Course(tmp_path)
    course.edit("problems/door.yaml", ", with $h$ = {{ h }}", "")
    result = cli(*course.command)
    assert (result.exit_code, course.out.exists()) == (1, False)
    assert "door.yaml:6" in result.stderr


def test_bad_tex_is_a_warning(tmp_path):
    course = Course(tmp_path)
    course.edit("problems/door.yaml", "$k$", r"$\kapa$")
    (warning,) = course.build().warnings
    assert "door.yaml" in warning
    assert r"\kapa is not a known command" in warning


def test_a_course_stylesheet_restyles_both_formats(tmp_path):
    course = Course(tmp_path)
    course.write("templates/course.css", 'h1::after { content: " at our school" }')
    course.build("pdf,html")
    assert "Homework 2 at our school" in pdf_text(course.handout / "007.pdf")
    assert "at our school" in (course.handout / "007.html").read_text(encoding="utf-8")


def test_the_manuals_template_adds_a_logo(tmp_path):
    manual = (Path(__file__).parents[2] / "docs/building.md").read_text(encoding="utf-8")
    course = Course(tmp_path, students=("007",))
    course.write("templates/sheet.html", re.search(r"(?s)```jinja\n(.*?)```", manual)[1])
    Image.new("RGB", (40, 20)).save(tmp_path / "templates/logo.png")
    course.build("pdf")
    assert len(PdfReader(course.handout / "007.pdf").pages[0].images) == 1
    assert "Homework 2 Student 007" in pdf_text(course.handout / "007.pdf")


@pytest.mark.parametrize(
    "arguments",
    [[], ["--versions", 2, "--roster", "r.csv"], ["--versions", 2, "--format", "doc"]],
)
def test_wrong_usage_exits_2(cli, tmp_path, arguments):
    assert cli("build", "a.yaml", "--out", tmp_path, *arguments).exit_code == 2


def test_without_pango_html_is_built_and_the_message_says_how_to_install_it(tmp_path):
    course = Course(tmp_path)
    # Found before the real library, and fails as that does when it cannot load Pango.
    course.write("weasyprint.py", "print('advice')\nraise OSError('cannot load library')")
    command = [sys.executable, "-m", "problembank", *course.command]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert {path.suffix for path in course.handout.iterdir()} == {".html", ".txt"}
    assert all(word in run.stderr for word in ("apt install", "brew install", "Windows"))
    assert "advice" not in run.stdout


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    settings = "paper: letter\nworking_space: 9 cm\nshuffle: true"
    quiz = Course(tmp_path_factory.mktemp("quiz"), "door, sheath, door, door", settings)
    quiz.build("pdf", versions=2)
    return quiz


def test_a_version_has_blanks_for_the_student_and_names_itself(quiz):
    lines = (quiz.handout / "B.txt").read_text(encoding="utf-8").splitlines()
    assert (lines[0], lines[3]) == ("student: ", "version: B")
    fields = PdfReader(quiz.handout / "B.pdf").get_fields()
    assert [fields[name]["/V"] for name in ("name", "student", "version")] == ["", "", "B"]
    assert "/Ff" not in fields["student"]


def test_each_version_has_a_key_of_one_page(quiz):
    for version in "AB":
        path = quiz.out / f"instructor/keys/{version}.pdf"
        heat, _ = solve_door(pdf_text(quiz.handout / f"{version}.pdf"))
        assert f"{heat:#.4g}".rstrip(".") + " W" in pdf_text(path)
        assert len(PdfReader(path).pages) == 1


def test_the_paper_and_the_working_space_are_as_set(quiz):
    pages = PdfReader(quiz.handout / "A.pdf").pages
    assert (pages[0].mediabox.width, pages[0].mediabox.height) == (612, 792)
    assert len(pages) >= 3


def test_no_page_ends_with_a_problem_that_has_only_begun(quiz):
    for page in PdfReader(quiz.handout / "A.pdf").pages:
        text = page.extract_text()
        for number in re.findall(r"^(\d)\s+[A-Z]", text, re.MULTILINE):
            assert f"{number}a" in text


def test_the_text_of_a_pdf_is_in_reading_order(course):
    text = pdf_text(course.handout / "007.pdf")
    places = [text.index(words) for words in ("An oven door", "1a", "1b", "A plastic", "2a")]
    assert places == sorted(places)
