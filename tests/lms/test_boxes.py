import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.bank.loading import parse_problem
from problembank.lms.boxes import Box, box_for
from problembank.lms.questions import plain_number
from problembank.units.tolerance import Band


@given(
    digits=st.floats(-10, 10).filter(lambda number: abs(number) > 1),
    power=st.integers(-9, 12),
    share=st.floats(1e-5, 2),
)
def test_the_written_band_holds_ours_and_is_barely_wider(digits, power, share):
    key = digits * 10.0**power
    margin = share * abs(key)
    interval = Box("", 1.0).interval(Band(key, key - margin, key + margin))
    assert "e" not in (plain_number(interval.low) + plain_number(interval.high)).lower()
    for excess in (key - margin - float(interval.low), float(interval.high) - key - margin):
        assert -1e-8 * margin <= excess <= 0.002 * margin


@pytest.mark.parametrize(
    ("band", "written"),
    [
        (Band(1250, 1237.5, 1262.5), ("1250", "12.5")),
        (Band(0.1 + 0.2, 0.297, 0.303), ("0.3", "0.003")),
        (Band(12, 12, 12), ("12", "0")),
        (Band(-0.0, 0, 0), ("0", "0")),
        (Band(2e-200, 1.98e-200, 2.02e-200), ("0", "0")),
    ],
)
def test_round_numbers_are_written_without_noise(band, written):
    interval = Box("", 1.0).interval(band)
    assert (plain_number(interval.middle), plain_number(interval.margin)) == written


@pytest.mark.parametrize(
    ("number", "unit", "label", "typed"),
    [
        (0.5, "m", "m", 0.5),
        (0.004, "m", "mm", 4),
        (-0.004, "kg/s", "g/s", -4),
        (0.004, "K/W", "K/kW", 4),
        (0.04, "W/(m*K)", "mW/(m·K)", 40),
        (2e-5, "m^2/s", "mm²/s", 20),
        (0.01, "ft", "in", 0.12),
        (0.004, "hr*degF/Btu", "× 10⁻³ h·°F/Btu", 4),
        (0.003, "1/K", "× 10⁻³ K⁻¹", 3),
        (0.0007, "1/K", "× 10⁻³ K⁻¹", 0.7),
        (0.02, "delta_K", "× 10⁻³ K", 20),
        (0.02, "degC", "°C", 0.02),
    ],
)
def test_a_small_answer_is_asked_in_a_unit_that_suits_it(number, unit, label, typed):
    problem = parse_problem(
        f"title: T\nstatement: '{{{{ x }}}}'\ngiven:\n  x: {number} {unit}\nsolve: {{y: x}}\n"
        f"ask:\n  y:\n    prompt: P\n    unit: {unit}\n",
        "small",
    )
    box = box_for(problem, problem.parts[0], smallest=0.1)
    assert " ".join(box.label.split()) == label
    assert (problem.draw().values["y"] - box.offset) / box.scale == pytest.approx(typed)
