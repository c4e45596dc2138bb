"""What reaches the student: text, math, figures, data and solutions."""

import re
import zipfile

import pytest
from lxml import etree

from tests.lms.exporting import FORMATS, ONE_PART, PROBLEMS, exported, imported, part
from tests.lms.importers.reading import visible

AWKWARD = "é {x} #1 ~ a&b <i> ]]>"
WITH_PICTURES = ["moodle", "canvas", "qti21", "openedx"]


@pytest.mark.parametrize("to", FORMATS)
def test_awkward_characters_survive_in_every_kind_of_text(tmp_path, to):
    questions = imported(tmp_path, to, "awkward", variants=1)
    ((first, box),), ((_, choice),) = part(questions, "a"), part(questions, "b")
    assert sum(len(question.gaps) for question in questions) == 2
    assert f"T {AWKWARD} a/b" in first.text
    assert f"S {AWKWARD} end, {{#1}} {{1:NUMERICAL:=5}} “quoted”" in first.text
    assert f"P {AWKWARD} end {{:SA:=x}}" in first.text
    assert len(choice.options) == 3
    assert "%50% }" in choice.options
    assert choice.share(choice.ticking(f"=R {AWKWARD} end\\")) == 1
    if to != "blackboard":
        wrong = [n for n, option in enumerate(choice.options) if re.fullmatch("=W .* &", option)]
        share, feedback = choice.mark(wrong)
        assert (share, feedback.endswith(f"F {AWKWARD} end\\")) == (0, True)
    if to in ("moodle", "qti21"):
        x = int(re.search(r"1 (\d) m", first.text)[1])
        assert box.mark(str(2 * x))[1].endswith(f"M {AWKWARD} end &")


@pytest.mark.parametrize(
    ("to", "opening"), [("moodle", r"\["), ("openedx", r"\["), ("canvas", "$$")]
)
def test_tex_arrives_whole_between_delimiters_that_the_lms_knows(tmp_path, to, opening):
    questions = imported(tmp_path, to, "awkward", variants=1)
    assert re.search(r"\\\(\\frac\{ \d\\,\\text\{m\} \}\{2\} < y\\\)", questions[0].text)
    assert opening + r"z = \left\{ a \right\}" in questions[0].text
    assert r"=W \(\frac{1}{2} \{a~b\}\) &" in part(questions, "b")[0][1].options


@pytest.mark.parametrize("to", ["qti21", "blackboard", "brightspace"])
def test_math_is_mathml_where_no_tex_is_read(tmp_path, to):
    question = imported(tmp_path, to, "awkward", variants=1)[0]
    assert re.search(r"<mfrac>.*<mn>\d</mn>.*<mn>2</mn>", question.html)
    assert r"\frac" not in question.html + question.solution


@pytest.mark.parametrize("to", WITH_PICTURES)
def test_a_figure_goes_as_a_png_with_its_alt_text_and_caption(tmp_path, to):
    questions = imported(tmp_path, to, "figured", variants=4)
    for question in questions:
        (picture,) = question.pictures.values()
        assert picture.startswith(b"\x89PNG")
        assert 'alt="A brick wall."' in question.html
        assert "Not to scale" in question.text
    assert len({picture for q in questions for picture in q.pictures.values()}) == 2


@pytest.mark.parametrize("to", ["blackboard", "brightspace"])
def test_data_that_only_a_figure_shows_are_listed_where_it_cannot_go(tmp_path, to):
    for question in imported(tmp_path, to, "figured"):
        assert re.search(r"A brick wall\..*L = (110|230) mm; k = 0.72 W/\(m·K\)", question.text)
    assert any("Figures" in loss for loss in exported(tmp_path, to, "figured").not_carried)


@pytest.mark.parametrize("to", ONE_PART)
def test_a_part_on_its_own_restates_what_another_prompt_gave(tmp_path, to):
    questions = imported(tmp_path, to, "figured")
    assert all("17 m²" in question.text for question, _ in part(questions, "c"))
    assert not any("17 m²" in question.text for question, _ in part(questions, "a"))


def test_a_part_that_refers_to_an_earlier_one_quotes_it(tmp_path):
    source = tmp_path / "oven.yaml"
    written = (PROBLEMS / "oven.yaml").read_text(encoding="utf-8")
    source.write_text(written.replace("outer temperature", "temperature for that loss"))
    ((question, _),) = part(imported(tmp_path, "canvas", source, variants=1), "b")
    assert "Part (a), which you do not answer here: Find the heat loss." in question.text


@pytest.mark.parametrize("to", [name for name in FORMATS if name != "blackboard"])
def test_the_worked_solution_has_its_own_variants_numbers(tmp_path, to):
    for question, _ in part(imported(tmp_path, to, "figured", variants=2), "a"):
        thickness, flux = re.search(
            r"= (0\.11|0\.23) m.*?(\d{3}\.\d\d)", visible(question.solution)
        ).groups()
        assert flux == f"{0.72 * 35 / float(thickness):.2f}"
        assert "Answer (a)" in question.solution
        assert ("Answer (c)" in question.solution) == (to not in ONE_PART)


@pytest.mark.parametrize(
    ("to", "groups"), [("moodle", 2), ("qti21", 2), ("openedx", 2), ("canvas", 4)]
)
def test_the_lms_draws_from_a_set_for_each_use_of_a_problem(tmp_path, to, groups):
    questions = imported(tmp_path, to, "oven", "oven", variants=3)
    assert len({question.group for question in questions}) == groups
    assert len({question.name for question in questions}) == len(questions) == 3 * groups
    assert len({question.text for question in questions}) == 3 * groups


def test_canvas_can_have_a_whole_quiz_for_each_variant(tmp_path):
    questions = imported(tmp_path, "canvas", "oven", "extremes", whole_quizzes=True)
    quizzes = {question.group for question in questions}
    assert (len(quizzes), len(questions)) == (3, 18)
    for quiz in quizzes:
        first, second, *_ = (q.text.partition("Find")[0] for q in questions if q.group == quiz)
        assert first.replace("(a)", "(b)") == second


def test_two_canvas_quizzes_share_no_ident_that_would_overwrite_the_other(tmp_path):
    def idents(seed):
        archive = zipfile.ZipFile(exported(tmp_path, "canvas", "oven", "oven", seed=seed).file)
        quiz = next(n for n in archive.namelist() if re.search(r"/quiz\w+\.xml", n))
        nodes = etree.fromstring(archive.read(quiz)).iter("{*}item", "{*}assessment")
        return [node.get("ident") for node in nodes]

    both = idents("autumn") + idents("spring")
    assert len(set(both)) == len(both) == 26


def test_a_long_blackboard_file_is_split_at_its_advised_limit(tmp_path):
    archive = zipfile.ZipFile(exported(tmp_path, "blackboard", "oven", variants=130).file)
    lengths = {name: len(archive.read(name).splitlines()) for name in archive.namelist()}
    assert lengths == {"oven.txt": 250, "oven (2).txt": 10}


@pytest.mark.parametrize(
    ("title", "category"),
    [("Unit 1/2", "Unit 1//2"), ("a <b> c", "a &lt;b&gt; c"), ("/ends/", " //ends// ")],
)
def test_a_title_makes_one_moodle_category(tmp_path, title, category):
    assignment = tmp_path / "homework.yaml"
    assignment.write_text(f"title: {title}\nproblems: ['{PROBLEMS / 'oven.yaml'}']")
    (question,) = imported(tmp_path, "moodle", assignment, variants=1)
    assert question.group == f"$course$/top/{category}/oven"


@pytest.mark.parametrize("to", ["moodle", "brightspace"])
def test_a_wild_mistake_writes_no_number_too_long_to_import(tmp_path, to):
    written = exported(tmp_path, to, "extremes").file.read_text(encoding="utf-8")
    assert not re.search(r"\d{40}|\bnan\b|\binf\b", written, re.IGNORECASE)
