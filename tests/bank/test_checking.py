import json

import pytest

from problembank.bank.checking.run import check_problem, quick_check
from tests.samples import OVEN_DOOR, edited, faults, line_of, oven_door, problem, tiny

FLAWS = [
    ("1 / (h * A)", "1 / ((h - 5[W/(m^2*K)]) * A)", "not-finite", "R_film: 1"),
    ("T_air + Q * R_film", "T_air - 9 * Q * R_film", "not-physical", "T_face: T_air"),
    (">= 160[K]", ">= 240[K]", "rejects-draws", ">= 160"),
    (">= 160[K]", ">= 500[K]", "rejects-draws", ">= 160"),
    ("{{ L }}", "rather", "given-not-shown", "L: [20"),
    ("unit: degC", "unit: delta_degC", "temperature-or-difference", "T_face: {"),
    ("T_air + Q * R_film", "Q * R_film", "temperature-or-difference", "T_face: {"),
    ("unit: W}", "unit: W, tolerance: 0.1%}", "unfair-tolerance", "Q: {"),
    ("Q: (T_in - T_air) / R_panel", "Q: 1.002 * Q", "mistake-passes", "- say"),
    ("T_air + Q * R_film", "T_air + Q * R_film / 1000", "guessable", "T_face: {"),
]


def rules(checked):
    return [finding.rule for finding in check_problem(checked).findings]


def test_a_sound_problem_has_no_findings_in_ten_thousand_variants():
    report = check_problem(oven_door())
    assert (report.findings, report.variants) == ((), 10_000)


def test_the_ranges_reach_the_corners():
    low, _, high = check_problem(oven_door("  - T_in - T_air >= 160[K]", "")).ranges["Q"]
    assert low.number == pytest.approx(150 * 1.6 / (0.040 / 0.07 + 1 / 5))
    assert high.number == pytest.approx(265 * 2.4 / (0.020 / 0.07 + 1 / 12))


@pytest.mark.parametrize(("old", "new", "rule", "where"), FLAWS)
def test_a_flaw_is_found_with_its_line_and_failing_givens(old, new, rule, where):
    found = {finding.rule: finding for finding in check_problem(oven_door(old, new)).findings}
    assert found[rule].fault.line == line_of(where)
    assert "T_in = " in str(found[rule])


def test_a_failure_at_one_corner_in_a_billion_is_found():
    given = dict.fromkeys("abc", "1 to 1000 step 1")
    (finding,) = check_problem(tiny(given, {"x": "1 / (3000 - a - b - c)"}, {"x": ""})).findings
    assert {amount.number for amount in finding.given.values()} == {1000}


def test_a_draw_that_require_rules_out_is_no_failure():
    assert rules(tiny({"a": "0 to 90 step 1"}, {"x": "1 / a"}, {"x": ""}, require=["a > 0"])) == []


def test_a_small_difference_of_large_steps_is_unfair_to_hand_work():
    steps = {"b": "a * 1.00123", "c": "a / 1.00071", "x": "b - c"}
    assert rules(tiny({"a": "100 to 900 W"}, steps, {"x": "W"})) == ["unfair-tolerance"]


def test_taking_273_for_273_15_must_pass():
    ask = {"x": {"unit": "K", "tolerance": "0.1 K"}}
    steps = {"x": "T - 200[K]"}
    assert "unfair-tolerance" in rules(tiny({"T": "-70 to -65 degC step 0.01"}, steps, ask))


def test_one_number_that_usually_passes_is_a_guess():
    assert rules(tiny({"a": "100 to 103 W step 0.1"}, {"x": "2 * a"}, {"x": "W"})) == ["guessable"]
    one_sided = {"x": "'up' if a > 2 else 'down'"}
    assert rules(tiny({"a": "1 to 50 step 1"}, one_sided, {"x": {}})) == ["guessable"]


@pytest.mark.parametrize(
    ("given", "equation"),
    [
        ({"a": "20 to 90 degC", "b": "100 to 300 degC"}, "(a + b) / 2"),
        ({"a": "20 to 90 degC", "b": "100 to 300 degC", "w": "0.2 to 0.8"}, "w * a + (1 - w) * b"),
        ({"q": "1 to 90 kW/m^2"}, "(q / sigma)^0.25"),
        ({"p": "1 to 3 bar", "V": "25 to 40 L"}, "p * V / 8.314[J/K]"),
    ],
)
def test_means_roots_and_gas_laws_are_legal_temperatures(given, equation):
    assert rules(tiny(given, {"T": equation}, {"T": "degC"})) == []


def test_a_difference_given_as_a_temperature_is_found():
    sample = tiny({"dT": "10 to 90 degC", "C": "1 to 9 J/K"}, {"E": "C * dT"}, {"E": "J"})
    assert rules(sample) == ["temperature-or-difference"]


def test_a_fixed_given_typed_into_the_text_counts_as_shown():
    assert rules(oven_door("{{ k }}", "0.07 W/(m·K)")) == []


@pytest.mark.parametrize(
    ("given", "answer", "words"),
    [
        ("A: 2 m^2,", "Q: 800 W", None),
        ("A: 2 m^2,", "Q: 802 W", "800.000"),
        ("", "Q: 800 W", "give A"),
    ],
)
def test_an_example_is_run(given, answer, words):
    # 200 K × 2 m² / (0.028/0.07 + 1/10) m²·K/W = 800 W
    rest = "L: 28 mm, h: 10 W/(m^2*K), T_in: 220 degC, T_air: 20 degC"
    text = f"{OVEN_DOOR}examples:\n  - given: {{{given} {rest}}}\n    answers: {{{answer}}}\n"
    messages = [finding.fault.message for finding in check_problem(problem(text)).findings]
    assert (messages == []) if words is None else (words in messages[0])


def test_the_quick_check_stops_on_errors_and_passes_on_warnings():
    assert "not finite" in faults(quick_check, [oven_door(*FLAWS[0][:2])])[0].message
    assert [finding.rule for finding in quick_check([oven_door(*FLAWS[7][:2])])] == [FLAWS[7][2]]


@pytest.mark.parametrize(
    ("edit", "plain", "strict"),
    [((), 0, 0), (FLAWS[7][:2], 0, 1), (FLAWS[0][:2], 1, 1), (("ask:", "["), 1, 1)],
)
def test_errors_exit_1_and_so_do_warnings_under_strict(tmp_path, cli, edit, plain, strict):
    (tmp_path / "door.yaml").write_text(edited(*edit), encoding="utf-8")
    assert cli("check", tmp_path).exit_code == plain
    result = cli("check", tmp_path / "door.yaml", "--strict", "--json")
    (report,) = json.loads(result.stdout)
    assert (result.exit_code, report["passes"]) == (strict, not strict)
