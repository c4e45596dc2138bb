import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.units.typed.choice import read_choice
from problembank.units.typed.reading import Status

TREND = ["increase", "decrease", "stay the same"]
SENTENCES = ["It increases.", "It decreases.", "It does not change.", "It rises, then falls."]
LUMPED = ["Yes, since $Bi < 0.1$", "No, since $Bi > 0.1$"]
FLOWS = ["Parallel flow", "Counterflow", "Both are equal"]
RATES = ["630 W", "1.2 kW", "63 W", "6300 W"]
TEMPERATURES = ["50 °C", "-50 °C", "120 °C"]
FORMULAS = ["$2k/h$", "$h/k$", r"$\frac{k}{2h}$"]
WALLS = ["Wall B", "Wall A", "None"]
THICKNESS = ["A thicker wall", "A **thinner** wall", "Fins and a fan"]
MODES = ["conduction", "convection", "radiation", "none of these"]


def cases(*rows):
    return [(typed, options, *rest) for options, *rest, typings in rows for typed in typings]


@pytest.mark.parametrize(
    ("typed", "options", "letters"),
    cases(
        (TREND, "B", ["b", "B", "(B)", "B.", "b)", "[b]", "Ｂ", "**B**", "option B", "Answer: B"]),
        (TREND, "B", ["The answer is (b).", "I choose B", "B because k falls", "B - less area"]),
        (TREND, "B", ["decrease", "Decreases", "It decreases", "it will decrease.", "decreasing"]),
        (TREND, "B", ["B) decrease", "b. Decreases", "B decrease", "B (decrease)", "decrease (B)"]),
        (TREND, "B", ["The heat loss decreases", "decreases because R increases", "B, decrease"]),
        (TREND, "A", ["a", "A.", "A increase", "a increase", "an increase", "A because R falls"]),
        (TREND, "C", ["same", "stays the same", "It stays the same."]),
        (TREND, "A, C", ["A, C", "a and c", "AC", "ac", "CA", "a c", "C,A", "A & C", "(a), (c)"]),
        (TREND, "A, B, C", ["A, B, and C", "abc", "a;b;c"]),
        (SENTENCES, "B", ["decrease", "It decreases"]),
        (SENTENCES, "C", ["doesn't change", "no change", "It does not change"]),
        (SENTENCES, "D", ["It rises, then falls.", "rises then falls"]),
        (LUMPED, "A", ["yes", "Y", "Yes, since Bi < 0.1", "yes because it is small"]),
        (LUMPED, "B", ["No", "no."]),
        (["True", "False"], "B", ["F", "false"]),
        (FLOWS, "B", ["counter flow", "counter-flow", "counter"]),
        (FLOWS, "A", ["parallel"]),
        (RATES, "A", ["630 W", "630W", "0.63 kW", "630", "A) 630 W", "Q = 630 watts"]),
        (RATES, "B", ["1200 W", "1,2 kW"]),
        (RATES, "A, C", ["630 W and 63 W"]),
        (TEMPERATURES, "A", ["50 C", "323 K", "122 °F"]),
        (TEMPERATURES, "B", ["−50 °C", "-50"]),
        (["1.5", "15", "0.15"], "A", ["1,5", "1.50"]),
        (FORMULAS, "A", ["2k/h", "2 k / h", "2*k/h"]),
        (FORMULAS, "C", ["k/(2h)"]),
        (WALLS, "B", ["wall A", "the wall a", "B"]),
        (WALLS, "C", ["none"]),
        (THICKNESS, "B", ["A thinner wall", "thinner"]),
        (THICKNESS, "C", ["fins and a fan"]),
        (MODES, "A, C", ["conduction and radiation", "Radiation, conduction"]),
        (MODES, "D", ["none of these"]),
    ),
)
def test_options_are_read_by_letter_wording_or_value(typed, options, letters):
    choice = read_choice(typed, options)
    assert (choice.status, choice.text) == (Status.CHOICE, letters)


@pytest.mark.parametrize(
    ("typed", "options"),
    cases(
        (
            TREND,
            ["D", "z", "A or B", "a/b", "B or maybe C", "not B", "B) increase", "A (decrease)"],
        ),
        (TREND, ["increase (B)", "B, increase", "increase or decrease", "does not increase"]),
        (
            TREND,
            ["increases then decreases", "increase (decrease)", "no idea", "2", "cab"],
        ),
        (TREND, ["it doesnt decrease", "B) not decrease", "B" * 501]),
        (SENTENCES, ["It", "change"]),
        (FLOWS, ["flow"]),
        (RATES, ["640 W", "630 kW", "630 J", "630 W or 63 W", "W", "B) 630 W", "A) 700 W"]),
        (TEMPERATURES, ["50 K"]),
        (FORMULAS, ["k/h"]),
        (WALLS, ["wall"]),
        (MODES, ["con"]),
    ),
)
def test_anything_that_is_not_plainly_an_option_is_unreadable(typed, options):
    choice = read_choice(typed, options)
    assert (choice.status, choice.chosen) == (Status.UNREADABLE, ())
    assert choice.reason in choice.message


@pytest.mark.parametrize("typed", ["", "  ", "-", "n/a", "?", "none"])
def test_a_blank_is_told_from_an_unreadable_answer(typed):
    assert read_choice(typed, TREND).status is Status.BLANK


@given(st.text(max_size=30), st.lists(st.text(max_size=12), max_size=5))
def test_any_text_chooses_only_options_that_exist(typed, options):
    choice = read_choice(typed, options)
    assert set(choice.chosen) <= set(range(len(options)))
    assert bool(choice.chosen) == (choice.status is Status.CHOICE)
