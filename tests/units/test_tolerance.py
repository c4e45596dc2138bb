import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.units.tolerance import Tolerance, band_for, parse_tolerance
from problembank.units.unit import parse_amount, parse_unit


@pytest.mark.parametrize(
    ("key", "tolerance", "spread", "width"),
    [
        ("630 W", None, 0, 6.3),
        ("1e-9 W", None, 0, 1e-11),
        ("74.4 degC", None, 200, 1.0 + 0.05),
        ("100 degC", None, 10, 0.25 + 0.5),
        ("1400 degF", None, 0, 0.25 + 5 / 1.8),
        ("5 delta_degC", None, 200, 0.05),
        ("50 degC", "2%", 200, 1.0),
        ("50 degC", "0.9 degF", 200, 0.5),
        ("2 kW", "± 30 W", 0, 30),
    ],
)
def test_a_band_is_as_wide_as_the_design_says(key, tolerance, spread, width):
    amount = parse_amount(key)
    rule = parse_tolerance(tolerance) if tolerance else Tolerance()
    band = band_for(amount.si, amount.unit, rule, spread=spread)
    assert (band.high - band.key, band.key - band.low) == pytest.approx((width, width))
    assert band.holds(amount.si + width) and not band.holds(amount.si + 1.001 * width)


@given(st.floats(1, 3000), st.sampled_from(["K", "degC", "degF", "degR"]), st.integers(3, 6))
def test_the_key_rightly_rounded_passes_in_any_unit(kelvin, typed_in, figures):
    band, unit = band_for(kelvin, parse_unit("degC"), Tolerance()), parse_unit(typed_in)
    rounded = float(f"{unit.from_si(kelvin):.{figures - 1}e}")
    assert band.accepts(rounded, unit.scale, unit.offset)


def test_only_the_right_rounding_passes_and_only_by_default():
    celsius, kelvin = parse_unit("degC"), 273.15 + 731.0
    assert band_for(kelvin, celsius, Tolerance()).accepts(1000, 1)
    assert not band_for(kelvin, celsius, Tolerance()).accepts(1001, 1)
    assert not band_for(kelvin, celsius, parse_tolerance("0.5 K")).accepts(1000, 1)
