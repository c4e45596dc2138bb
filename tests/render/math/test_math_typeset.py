import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.render.math.typeset import MathStyle, fault_in, typeset

PIECES = [
    *"{}_^&<>'\"%$#~ x1-=()[]|\\\x00",
    *(rf"\{name}" for name in ["frac", "sqrt", "text", "left(", "right)", "dot", "mathrm", "sum"]),
    *[r"\\", r"\begin{aligned}", r"\end{aligned}", r"\color{red}", r"\hspace{9em}", "&#x3C;"],
]


def parsed(fragment):
    return ElementTree.fromstring(f"<p>{fragment}</p>")


@pytest.mark.parametrize(
    ("tex", "shown"),
    [
        ("k", "𝑘"),
        ("h", "ℎ"),
        (r"\Delta T_1", "Δ𝑇₁"),
        (r"T_\infty", "𝑇<sub>∞</sub>"),
        (r"\dot{Q}_\text{in}", "𝑄\u0307<sub>in</sub>"),
        ("q''_s", "𝑞″<sub>𝑠</sub>"),
        (r"\mathrm{Pr}^{1/3}", "Pr<sup>1/3</sup>"),
        (r"x = -2 \times 10^{-5}\,\mathrm{m}", "𝑥 = −2 × 10⁻⁵ m"),
        (r"25^\circ", "25°"),
        (r"2\tanh mL", "2 tanh 𝑚𝐿"),
        ("a<b", "𝑎 &lt; 𝑏"),
    ],
)
def test_simple_math_is_printed_as_characters(tex, shown):
    assert re.sub(r"\s", " ", typeset(tex, MathStyle.PRINT)) == shown


def test_stacked_math_is_printed_as_a_picture_that_reaches_below_the_baseline():
    image = parsed(typeset(r"\frac{hL}{k}", MathStyle.PRINT)).find("img")
    assert image.get("alt") == r"\frac{hL}{k}"
    assert -0.6 < float(re.search(r"vertical-align:(.*)em", image.get("style"))[1]) < -0.2


def test_a_browser_gets_mathml():
    math = parsed(typeset(r"\frac{a}{b}", MathStyle.MATHML, display=True))[0]
    assert (math.tag, math.get("display")) == ("{http://www.w3.org/1998/Math/MathML}math", "block")
    assert ["".join(side.itertext()) for side in math.find(".//{*}mfrac")] == ["a", "b"]


def test_lines_of_a_formula_stay_apart():
    math = parsed(typeset(r"a = 1 \\ 2b = 3", MathStyle.MATHML))
    assert ["".join(line.itertext()) for line in math.findall(".//{*}mtr")] == ["a=1", "2b=3"]


def test_an_lms_gets_escaped_tex():
    assert typeset("a<b", MathStyle.TEX) == r"\(a&lt;b\)"
    assert typeset("a", MathStyle.TEX, display=True) == r"\[a\]"


@pytest.mark.parametrize("style", MathStyle)
def test_markup_inside_text_stays_text(style):
    page = parsed(typeset(r"\text{<script>x</script>}", style))
    assert "<script>x</script>" in "".join(page.itertext())


@pytest.mark.parametrize("style", MathStyle)
@pytest.mark.parametrize(
    ("tex", "reason"),
    [
        (r"\frac{a}", "missing"),
        (r"\left( x", "missing"),
        (r"\alhpa", r"\alhpa is not a known command"),
        (r"\href{javascript:x}{y}", "not allowed"),
        (r"\def\a{\a\a}\a", "not allowed"),
        ("{" * 500 + "x" + "}" * 500, "too deeply"),
        ("x+" * 5000, "longer than"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_tex_is_shown_as_written_and_explained(tex, reason, style):
    assert parsed(typeset(tex, style)).find("code").text == tex
    assert reason in fault_in(tex)


def test_a_formula_that_would_take_hours_to_draw_is_shown_as_written():
    tex = r"\left(" * 22 + r"\frac{a}{b}" + r"\right)" * 22
    assert parsed(typeset(tex, MathStyle.PRINT)).find("code").text == tex
    assert "too deeply" in fault_in(tex)


@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join), st.sampled_from(MathStyle))
def test_any_tex_gives_well_formed_markup_with_no_link(tex, style):
    for element in parsed(typeset(tex, style)).iter():
        assert "href" not in element.attrib
        assert element.tag == "img" or "style" not in element.attrib
