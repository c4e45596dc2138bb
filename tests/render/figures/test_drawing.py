import io
import unicodedata
from dataclasses import replace
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from problembank.render.figures.drawing import draw, drawings
from problembank.render.figures.lettering import set_line, wrapped
from problembank.render.figures.proofing import figure_findings
from problembank.render.figures.raster import png
from tests.render.figures.figure_cases import CROWDED, EXAMPLES, name_of, problem_with

WALL = {
    "kind": "wall",
    "layers": [{"label": "material, k", "thickness": "L_1"}],
    "left": {"fluid": "Room air, T_in", "surface": "T_s"},
    "right": "insulated",
}
CIRCUIT = {"kind": "circuit", "path": ["R_1"]}
PINNED = {"material": "copper", "k": "0.2 W/(m*K)", "L_1": "40 mm", "T_in": "-5 degC"}


def printed(drawing):
    texts = fromstring(drawing.svg).iterfind("{*}text")
    return [unicodedata.normalize("NFKC", "".join(text.itertext())) for text in texts]


def drawn(figure, *, solution=False, given=PINNED):
    [drawing] = drawings(problem_with(figure).draw(1, given=given), solution=solution)
    return drawing


def test_labels_print_the_students_givens_and_only_the_symbols_of_steps():
    assert set(printed(drawn(WALL))) == {
        "Copper", "k = 0.2 W/(m·K)", "L1 = 40 mm", "Room air", "Tin = −5 °C", "Ts", "Insulated",
    }  # fmt: skip


def test_the_solution_prints_a_steps_value():
    given = {"L_1": "100 mm", "k_1": "2 W/(m*K)", "A": "4 m^2"}
    assert printed(drawn(CIRCUIT, solution=True, given=given)) == ["R1 = 0.01250 K/W"]


def test_alt_text_names_each_part_with_the_students_numbers():
    assert drawn(WALL).alt == (
        "Diagram of a plane wall, with its layers numbered from the left. "
        "Layer 1: Copper, k = 0.2 W/(m·K). Layer 1 thickness: L₁ = 40 mm. "
        "Left surface: T_s. Left fluid: Room air, T_in = −5 °C. Right: insulated."
    )


def test_an_authors_alt_text_and_caption_are_filled_in():
    drawing = drawn(WALL | {"alt": "A {{ material }} wall of $k$.", "caption": "It is {{ L_1 }}."})
    assert (drawing.alt, drawing.caption) == ("A copper wall of k.", "It is 40\u00a0mm.")
    assert fromstring(drawing.svg).findtext("{*}title") == drawing.alt


SIZED_BY_STEPS = [
    {"kind": "wall", "layers": [{"thickness": "R_1"}, {"thickness": "R_2"}]},
    {"kind": "rectangle", "width": "R_1", "height": "R_2"},
    {"kind": "view-factor", "shape": "discs", "first": {"size": "R_1"}, "second": {"size": "R_2"}},
    {"kind": "plot", "x": {"name": "x", "from": "0", "to": "L"}, "curves": "x"}
    | {"marks": [{"x": "L", "label": "Q"}]},
]


@pytest.mark.parametrize(
    "figure", [*{f["kind"]: f for f in CROWDED}.values(), *SIZED_BY_STEPS], ids=name_of
)
def test_nothing_in_a_sheets_figure_depends_on_an_answer(figure):
    variant = problem_with(figure | {"show": "sheet"}).draw(1)
    wrong = {name: 7.0**n * variant.values[name] for n, name in enumerate(variant.problem.steps, 1)}
    other = replace(variant, values={**variant.values, **wrong})
    assert drawings(variant, solution=False) == drawings(other, solution=False) != []


def test_a_solutions_figure_is_never_drawn_for_a_sheet():
    variant = problem_with(WALL, CIRCUIT).draw(1)
    assert [len(drawings(variant, solution=shown)) for shown in (False, True)] == [1, 2]
    with pytest.raises(ValueError, match="belongs to the solution"):
        draw(variant.problem.figures[1], variant, solution=False)


def test_variants_that_differ_only_in_what_is_not_drawn_share_one_picture():
    problem = problem_with(WALL)
    one, other = (drawings(problem.draw(s, given=PINNED), solution=False)[0] for s in (1, 2))
    assert one is other
    assert one.name != drawn(WALL, given=PINNED | {"L_1": "42 mm"}).name


def test_a_label_that_the_shape_has_no_place_for_is_still_printed():
    assert "L1 = 40 mm" in printed(drawn({"kind": "body", "shape": "sphere", "length": "L_1"}))


def test_markup_in_a_label_stays_text():
    label = "</text><script>&amp;"
    drawing = drawn({"kind": "plate", "label": label})
    assert printed(drawing) == [label]
    assert "<script" not in drawing.svg


@pytest.mark.parametrize(
    ("text", "spoken"),
    [
        (r"$\dot{m}_{in}$", "ṁ_in"),
        (r"$\frac{L}{k A}$", "L/(kA)"),
        (r"$\frac{1 - \epsilon}{2}$", "(1\u00a0−\u00a0ϵ)/2"),
        (r"$\sqrt{x}$", "√(x)"),
        (r"$T_s^{*}$", "T_s^*"),
        (r"$\nonsense$", r"\nonsense"),
        ("$5 or $8", "$5\u00a0or\u00a0$8"),
    ],
)
def test_math_is_set_on_one_line(text, spoken):
    assert set_line(text).spoken == spoken


@given(st.text(r"ab $\{}_^<&1" + "\x00é語", max_size=40))
def test_any_text_can_be_set_and_wrapping_loses_none_of_it(text):
    assert set_line(text).width >= 0
    assert "".join(wrapped(text)).replace(" ", "") == text.replace(" ", "")


def test_a_png_is_twice_the_size_and_has_its_text():
    drawing = drawn({"kind": "circuit", "show": "sheet", "path": ["T_in"]})
    image = Image.open(io.BytesIO(png(drawing))).convert("L")
    assert image.size == (2 * drawing.width, 2 * drawing.height)
    label_rows = np.asarray(image)[: image.height // 2 - 4]
    assert 0.03 < np.mean(label_rows < 128) < 0.3


@pytest.mark.parametrize(
    ("figure", "rule"),
    [
        ({"kind": "plate", "label": r"$\nonsense$"}, "figure-math"),
        ({"kind": "circuit", "path": ["R_1"] * 20}, "figure-too-large"),
        (
            {"kind": "plot", "x": {"name": "x", "from": "1", "to": "2"}, "curves": "ln(-x)"},
            "empty-curve",
        ),
    ],
)
def test_proofing_warns_of_what_would_print_badly(figure, rule):
    assert [finding.rule for finding in figure_findings(problem_with(figure).draw(1))] == [rule]


def test_proofing_passes_the_manuals_examples():
    for start in range(0, len(EXAMPLES), 8):
        figures = [figure for figure in EXAMPLES[start : start + 8] if figure["kind"] != "image"]
        assert list(figure_findings(problem_with(*figures).draw(1))) == []
