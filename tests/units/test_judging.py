import json
from pathlib import Path

import pint
import pytest

from problembank.units.judging import Verdict, judge
from problembank.units.unit import Kind, UnitError, parse_amount

DATA = Path(__file__).parents[1] / "data"


def labelled_answers():
    for line in (DATA / "typed-answers.jsonl").read_text(encoding="utf-8").splitlines():
        case = json.loads(line)
        yield case["typed"], case["expected"], case["verdict"]
    for line in (DATA / "typed-answers-more.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("== "):
            expected, verdict = line.removeprefix("== ").split(" -> ")
        elif line and not line.startswith("# "):
            yield line, expected, verdict


@pytest.mark.parametrize(("typed", "expected", "verdict"), list(labelled_answers()))
def test_a_typed_answer_gets_its_labelled_verdict(typed, expected, verdict):
    is_temperature = parse_amount(expected).unit.kind is Kind.TEMPERATURE
    judgement = judge(typed, expected, "0.5 K" if is_temperature else "1%")
    assert judgement.verdict == verdict, judgement.feedback


@pytest.mark.parametrize(
    ("typed", "expected", "tolerance", "verdict"),
    [
        ("636.3 W", "630 W", None, "correct"),
        ("636.4 W", "630 W", None, "wrong"),
        ("650 W", "630 W", "5%", "correct"),
        ("0.65 kW", "630 W", "20 W", "correct"),
        ("50.3 °C", "50 degC", None, "correct"),
        ("50.4 °C", "50 degC", None, "wrong"),
        ("324 K", "50.45 degC", None, "correct"),  # 323.6 K, rightly rounded
        ("324 K", "50.45 degC", "0.25 K", "wrong"),
        ("32 °F", "0 degC", "1%", "correct"),
        ("0.1 °C", "0 degC", "1%", "correct"),
        ("1 °C", "0 degC", "1%", "wrong"),
        ("0.4 W", "0 W", "0.5 W", "correct"),
        ("0 W", "1e-9 W", None, "wrong"),
    ],
)
def test_the_tolerance_sets_what_passes(typed, expected, tolerance, verdict):
    assert judge(typed, expected, tolerance).verdict == verdict


@pytest.mark.parametrize(
    ("typed", "magnitude", "unit"),
    [
        ("25 W/m2K", 25, "W/(m**2*K)"),
        ("323.15 K", 50, "degC"),
        ("9 °F", 5, "delta_degC"),
        ("0.5", 50, "percent"),
        ("85%", 0.85, ""),
        ("14.3 /m", 14.3, "1/m"),
    ],
)
def test_the_expected_value_may_be_a_pint_quantity(typed, magnitude, unit):
    assert judge(typed, pint.Quantity(magnitude, unit)).verdict is Verdict.CORRECT


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("630\nW", "correct"), ("Q = 630 W\nT = 50 °C", "correct"), ("630\n700 W", "unreadable")],
)
def test_an_answer_may_run_over_several_lines(typed, verdict):
    assert judge(typed, "630 W").verdict == verdict


def test_the_expected_value_may_be_a_number():
    assert judge("4.2e4", 42000).verdict is Verdict.CORRECT


@pytest.mark.parametrize(
    ("expected", "tolerance"),
    [
        ("630 wats", None),
        ("W", None),
        (None, None),
        (float("nan"), None),
        ([630], None),
        ("1e308 GW", None),
        ("630 W", "loose"),
        ("630 W", "-1%"),
        ("630 W", "0.5 K"),
    ],
)
def test_an_unusable_key_or_tolerance_is_refused(expected, tolerance):
    with pytest.raises(UnitError):
        judge("630 W", expected, tolerance)


@pytest.mark.parametrize(
    ("typed", "feedback"),
    [
        ("0.63 Kw", "Read as 0.63 kW. That is correct."),
        ("700 w", "Read as 700 W. That is not the expected value."),
        ("700", "Read as 700, with no unit. Write the unit after the number."),
        ("700 j", "Read as 700 J, but that unit does not measure what is asked for."),
        ("", "No answer was given."),
    ],
)
def test_feedback_says_how_the_answer_was_read_and_keeps_the_key_back(typed, feedback):
    assert judge(typed, "630 W").feedback.replace("\u00a0", " ") == feedback


@pytest.mark.parametrize(("typed", "verdict"), [("0.725 rad", "correct"), ("0.725°", "wrong-unit")])
def test_a_pure_number_may_be_given_in_radians_but_in_no_other_angle(typed, verdict):
    assert judge(typed, 0.725).verdict.value == verdict
