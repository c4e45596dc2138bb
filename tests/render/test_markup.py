from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.render.markup import block, inline, math_faults
from problembank.render.math.typeset import MathStyle

PIECES = [*"*_`$<>&[]()|-#!\\\"' \n\x01x", "$$", "\n\n", "<b>", "http://a", "&#0;", "1\u00a0m/s"]


def parsed(fragment):
    return ElementTree.fromstring(f"<div>{fragment}</div>")


@pytest.mark.parametrize(
    "text",
    ["<script>x</script>", "<img src=x onerror=y>", "[a](javascript:x)", "[a](file:///x)"],
)
def test_html_and_script_links_stay_text(text):
    (paragraph,) = parsed(block(text))
    assert (paragraph.text, list(paragraph)) == (text, [])


def test_no_image_is_loaded():
    assert "<img" not in block("![a](https://example.org/a.png)")


def test_a_table_is_aligned_without_inline_styles():
    cell = parsed(block("| a |\n|--:|\n| 1 |")).find(".//td")
    assert cell.attrib == {"class": "align-right"}


@pytest.mark.parametrize("text", ["It costs $5 or $8.", "From $0.08/kWh to $0.12/kWh"])
def test_prices_are_not_math(text):
    assert inline(text) == text


def test_displayed_math_may_stand_alone_or_inside_a_paragraph():
    page = parsed(block("So $$ a $$ holds.\n\n$$\nb\n$$\n\nand $c$"))
    assert [math.get("display") for math in page.findall(".//{*}math")] == [
        "block",
        "block",
        "inline",
    ]


def test_a_quantity_with_a_slash_is_held_together_in_a_browser():
    assert inline("is 25\u00a0W/(m²·K) or") == (
        'is <span class="quantity">25\u00a0W/(m²·K)</span> or'
    )


@pytest.mark.parametrize("text", ["$k$ = 2\u00a0m or", "$k$ =\n2\u00a0m or", "$k$\n= 2\u00a0m or"])
def test_a_symbol_stays_on_the_line_of_its_value(text):
    assert inline(text, MathStyle.PRINT) == "𝑘\u00a0=\u00a02\u00a0m or"
    (held,) = parsed(inline(text))
    assert ("".join(held.itertext()), held.tail) == ("k\u00a0=\u00a02\u00a0m", " or")


def test_only_the_formulas_that_cannot_be_set_are_reported():
    assert [tex for tex, _ in math_faults("$a$ and $\\oops$\n\n$$\\frac{1}$$")] == [
        r"\oops",
        r"\frac{1}",
    ]


@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join), st.sampled_from(MathStyle))
def test_any_text_gives_well_formed_markup(text, style):
    tags = {element.tag for element in parsed(block(text, style) + inline(text, style)).iter()}
    assert "b" not in tags
