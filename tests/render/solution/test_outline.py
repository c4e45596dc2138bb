"""What a solution says, read from its plain text."""

import math
import re

import pytest

from problembank.bank.keys import key_for
from problembank.render.solution.outline import Asked, solution_for
from problembank.render.solution.prose import plain
from problembank.render.solution.terminal import solution_text
from tests.render.solution.auditing import audit
from tests.samples import tiny

WALL = {"L": "20 mm", "k": "0.5 W/(m*K)", "T_1": "150 degC", "T_2": "20 degC"}


def worked(problem, *parts, system=None, given=None):
    variant = problem.draw(given=given, unit_system=system)
    solution = solution_for(variant, [Asked(f"3{n}", n) for n in parts] or None)
    if not variant.unsolved:
        audit(solution)
    return solution_text(solution, width=400)


def test_a_step_is_its_sentence_its_symbols_its_numbers_and_its_result():
    step = {"equation": "conduction_flux(k, T_1 - T_2, L)", "say": "Use *Fourier's* law."}
    text = worked(tiny(WALL, {"q": step}, {"q": "kW/m^2"}))
    assert text.endswith(
        "Analysis\n"
        "  Use Fourier’s law.\n"
        "    q = k (T_1 − T_2) / L = (0.5 W/(m·K)) (150 °C − 20 °C) / (0.02 m)"
        " = 3250 W/m² = 3.25 kW/m²\n"
        "  Answer (a): q = 3.25 kW/m²"
    )
    assert "L = 20 mm = 0.02 m\n" in text


def test_the_sections_come_in_a_textbooks_order():
    given = {"T": "300 K", "k": {"equation": "air_k(T)", "unit": "W/(m*K)"}, "L": "1 m"}
    more = {"assumptions": ["It is steady."], "comment": "So {{ h }} is small."}
    text = worked(tiny(given, {"h": "k / L"}, {"h": "W/(m^2*K)"}, **more))
    headings = re.findall(r"^\w+$", text, re.MULTILINE)
    assert headings == ["Tiny", "Known", "Find", "Assumptions", "Properties", "Analysis", "Comment"]
    assert re.search(r"Dry air at 1 atm and 300 K: k = 0\.026\d W/\(m·K\)", text)


def test_kelvin_is_used_only_where_the_zero_of_the_scale_matters():
    solve = {"q": "k * (T_1 - T_2) / L + radiation_flux(1, T_1, T_2)", "T_f": "(T_1 + T_2) / 2"}
    text = worked(tiny(WALL, solve, {"q": "W/m^2", "T_f": "degC"}))
    assert "(150 °C − 20 °C)" in text
    assert "[(423.15 K)⁴ − (293.15 K)⁴]" in text
    assert "T_1 = 150 °C = 423.15 K" in text
    assert "0 °C = 273.15 K" in text
    assert "(150 °C + 20 °C) / 2 = 85 °C" in text


def test_equal_temperatures_in_a_fourth_power_are_still_in_kelvin():
    problem = tiny(WALL, {"q": "radiation_flux(1, T_1, T_2)"}, {"q": "W/m^2"})
    assert "[(293.15 K)⁴ − (293.15 K)⁴] = 0 W/m²" in worked(problem, given={"T_1": "20 degC"})


@pytest.mark.parametrize("given", ["8 degF", "-6 degF", "0 degF", "0.1 degC", "-0.3 degC"])
def test_a_temperature_near_the_zero_of_its_scale_has_no_float_noise(given):
    text = worked(tiny({"T": given}, {"T_b": "T + 1[K]"}, {"T_b": given[-4:]}))
    assert not re.search(r"\d{6}|10⁻", text)


def test_a_us_problem_is_worked_in_us_units_with_its_factors_shown():
    given = {"m_dot": "2 lb/s", "c_p": "1 Btu/(lb*degF)", "T_1": "140 degF", "T_2": "60 degF"}
    solve = {"Q": "m_dot * c_p * (T_1 - T_2)", "E": "sigma * T_1^4", "v": "sqrt(g * H)"}
    ask = {"Q": "Btu/hr", "E": "Btu/(hr*ft^2)", "v": "ft/s"}
    text = worked(tiny(given | {"H": "6 inch"}, solve, ask))
    assert "(2 lb/s) (1 Btu/(lb·°F)) (140 °F − 60 °F) (3600 s/h) = 576000 Btu/h" in text
    assert "H = 6 in = 0.5 ft" in text
    assert "1 ft = 12 in" in text
    assert "(599.67 °R)⁴" in text
    assert re.search(r"σ = 1\.712\d* × 10⁻⁹ Btu/\(h·ft²·°R⁴\)", text)
    assert re.search(r"g = 32\.17\d* ft/s²", text)


@pytest.mark.parametrize(
    ("rate", "unit", "shown"),
    [("2 Btu/hr", "Btu", "30 min = 0.5 h"), ("2 ft/s", "ft", "30 min = 1800 s")],
)
def test_minutes_become_the_unit_of_time_that_a_us_problem_uses(rate, unit, shown):
    assert shown in worked(tiny({"r": rate, "t": "30 min"}, {"y": "r * t"}, {"y": unit}))


@pytest.mark.parametrize(
    ("given", "unit", "shown"),
    [
        ("90 s", "min", "= 180 s = 3 min   (1 min = 60 s)"),
        ("22.5 deg", "deg", "= 2 (0.3927 rad) = 0.7854 rad = 45.00°\n  Answer (a): y = 45.00°"),
        ("0.25", "%", "= 0.5 = 50%"),
        ("127 mm", "inch", "= 0.254 m = 10 in   (1 in = 0.0254 m)"),
        ("150 K", "degC", "= 300 K = 26.85 °C   (0 °C = 273.15 K)"),
        ("150 K", "degF", "= 300 K = 80.33 °F   (T(°F) = 1.8 T(K) − 459.67)"),
    ],
)
def test_the_conversion_to_the_asked_unit_is_shown(given, unit, shown):
    assert shown in worked(tiny({"x": given}, {"y": "2 * x"}, {"y": unit}))


def test_more_figures_are_carried_where_a_difference_cancels():
    solve = {"a": "x / 3", "b": "1.0001[m] / 3", "gap": "b - a", "other": "x / 7"}
    text = worked(tiny({"x": "1 m"}, solve, {"gap": "m"}))
    assert re.search(r"0\.333366\d+ m − 0\.333333\d+ m = 3\.333 × 10⁻⁵ m", text)
    assert "(1 m) / 7 = 0.1429 m" in text


def test_a_sentence_quotes_a_step_with_the_digits_of_the_working():
    solve = {"a": "x / 3", "b": {"equation": "29 * a", "say": "It is {{ b }}."}, "c": "x"}
    text = worked(tiny({"x": "1 m"}, solve, {"c": "m"}))
    assert re.search(r"It is (\S+) m\.\n.* = \1 m", text)


@pytest.mark.parametrize(
    ("reynolds", "shown", "absent"),
    [
        ("2e5", "Since Re = 200000 ≤ 500000\n    Nu = 0.664 Re^(1/2) Pr^(1/3)", "871"),
        ("9e5", "Since Re = 900000 > 500000\n    Nu = (0.037 Re^0.8 − 871) Pr^(1/3)", "0.664"),
    ],
)
def test_a_law_prints_as_the_branch_of_its_formula_that_applies(reynolds, shown, absent):
    text = worked(tiny({"Re": reynolds, "Pr": "0.7"}, {"Nu": "Nu_plate(Re, Pr)"}, {"Nu": ""}))
    assert shown in text
    assert absent not in text
    assert "Nu_plate" not in text


def test_a_law_at_its_limit_prints_the_limiting_form_and_not_its_guard():
    solve = {"eps": "effectiveness_counterflow(NTU, C_r)"}
    text = worked(tiny({"NTU": "3", "C_r": "1"}, solve, {"eps": ""}))
    assert "Analysis\n    ε = NTU / (1 + NTU) = 3 / (1 + 3) = 0.75" in text


def test_a_step_that_only_serves_a_branch_not_taken_is_left_out():
    solve = {"small": "x / 2", "large": "2 * x", "y": "small if x < 1 else large"}
    text = worked(tiny({"x": "0.5"}, solve, {"y": ""}))
    assert "small" in text
    assert "large" not in text


def test_a_step_that_only_shows_a_law_to_be_in_range_is_printed():
    solve = {"Re": "100 * x", "Nu": "Nu_tube_uniform_flux(Re)"}
    assert "Re = 100 x = 100 (5) = 500" in worked(tiny({"x": "5"}, solve, {"Nu": ""}))


def test_a_law_with_no_formula_prints_its_definition_once():
    solve = {"zeta_1": "wall_eigenvalue(Bi)", "z": "2 * wall_eigenvalue(3 * Bi)"}
    text = worked(tiny({"Bi": "1"}, solve, {"zeta_1": "", "z": ""}))
    assert "ζ_1 tan ζ_1 = Bi\n  With Bi = 1, this gives\n    ζ_1 = 0.8603" in text
    assert "Likewise, with Bi = 3:\n    ζ_1^(2) = 1.192" in text
    assert text.count("tan") == 1


def test_a_definition_checks_out_with_the_arguments_printed_beside_it():
    given = {"x": "1 inch", "t": "0.3 hr", "alpha": "1e-5 ft^2/s", "h": "7 Btu/(hr*ft^2*degF)"}
    solve = {"theta": "semi_infinite_convection(x, t, alpha, h, 1[Btu/(hr*ft*degF)])"}
    text = worked(tiny(given, solve, {"theta": ""}))
    stated = re.search(r"With x = (\S+) ft, t = 1080 s, .*\n +θ = (\S+)", text)
    x, depth = float(stated[1]), math.sqrt(1e-5 * 1080)
    growth = math.exp(7 * x + (7 * depth) ** 2)
    theta = math.erf(x / (2 * depth)) + growth * math.erfc(x / (2 * depth) + 7 * depth)
    assert float(stated[2]) == pytest.approx(theta, abs=0.56e-4)


def test_a_symbol_with_a_slash_is_bracketed_as_a_factor():
    solve = {"r": {"equation": "x / 4", "symbol": "E/E_0"}, "y": "r * (1 + x)"}
    assert "y = (E/E_0) (1 + x)" in worked(tiny({"x": "2"}, solve, {"y": ""}))


def test_an_implicit_equation_prints_its_balance_with_numbers_and_then_its_root():
    balance = {"equation": "k * (T_1 - T_s) / L = h * (T_s - T_2)", "between": "T_2 and T_1"}
    text = worked(tiny(WALL | {"h": "40 W/(m^2*K)"}, {"T_s": balance}, {"T_s": "degC"}))
    assert "(0.5 W/(m·K)) (150 °C − T_s) / (0.02 m) = (40 W/(m²·K)) (T_s − 20 °C)" in text
    assert "Solving for T_s in °C by iteration gives\n    T_s = 70" in text


def test_steps_that_vary_with_an_unknown_are_shown_at_its_root():
    solve = {"x": {"equation": "y + x = 6 * a", "between": "0.1 and 5"}, "y": "x^2"}
    text = worked(tiny({"a": "1"}, solve, {"x": ""}))
    assert "with y worked out at each trial" in text
    assert "y = x² = 2² = 4" in text


def test_steps_and_givens_that_the_chosen_parts_do_not_need_are_left_out():
    solve = {
        "R": "L / k",
        "check": {"equation": "R / 1[m^2*K/W]", "say": "Check it."},
        "q": "(T_1 - T_2) / R",
    }
    problem = tiny(WALL, solve, {"R": "m^2*K/W", "q": "W/m^2"}, comment="It gives {{ q }}.")
    text = worked(problem, "R").partition("Known")[2]
    assert "Answer (3R): R = 0.04 m²·K/W" in text
    assert "Check it." in text
    assert not re.search("T_1|3250|Comment", text)


def test_choices_name_the_right_option_as_the_student_saw_it():
    ask = {
        "y": {"unit": "m", "choices": 4},
        "trend": {"options": {"up": "It rises.", "down": "It falls."}, "explain": "See above."},
        "law": {"right": ["Fourier", "Newton"], "wrong": ["Hooke"], "explain": "Both apply."},
    }
    problem = tiny({"x": "2 m"}, {"y": "3 * x", "trend": "up if y < x else down"}, ask)
    text, variant = worked(problem), problem.draw()
    numeric, _, concept = (key_for(variant, part) for part in problem.parts)
    assert f"y = 6 m, which is option {numeric.letters}" in text
    assert "Since y = 6 m > x = 2 m\n  Answer (b): B. It falls.\n  See above." in text
    for number in concept.right:
        assert f"{'ABC'[number]}. {concept.options[number].text}" in text.partition("Answer (c)")[2]
    assert text.endswith("Both apply.")


def test_a_problems_own_name_does_not_capture_a_constant_inside_a_law():
    given = {"sigma": "2", "T": "300 K"}
    text = worked(tiny(given, {"E": "sigma * emissive_power(T)"}, {"E": "W/m^2"}))
    assert "E = 918.6 W/m²" in text


def test_a_step_with_no_finite_value_says_so():
    problem = tiny({"x": "4"}, {"y": "sqrt(x)", "z": "y if y > 1 else 2 * y"}, {"z": ""})
    assert "y = √(x) = √(−4)   (no finite value)" in worked(problem, given={"x": "-4"})


def test_laws_nested_deeply_do_not_multiply_the_length_of_a_solution():
    nested = "x"
    for _ in range(12):
        nested = f"F_shell_and_tube({nested} / 4, 1.5)"
    solution = solution_for(tiny({"x": "0.3"}, {"y": nested}, {"y": ""}).draw())
    assert len(solution_text(solution)) < 10_000


@pytest.mark.parametrize(
    ("markdown", "text"),
    [
        ("A wall of\n$L$ = 5 m, **thick**.", "A wall of L\xa0=\xa05 m, thick."),
        (r"$\frac{\Delta T}{R_1 + R_2}$", "ΔT /\xa0(R_1 +\xa0R_2)"),
        (r"$\mathrm{Re}^{1/2} \sqrt{\alpha t}$", "Re^(1/2)√(αt)"),
        ("- one\n- two\n\n1. first", "- one\n- two\n\n1. first"),
        ("| a | b |\n|---|---|\n| 1 | 2 |", "a | b\n1 | 2"),
        ("<b>x</b> costs $5", "<b>x</b> costs $5"),
    ],
)
def test_markdown_and_its_math_become_plain_text(markdown, text):
    assert plain(markdown) == text
