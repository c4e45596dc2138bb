import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.units.printing import amount_text, number_text
from problembank.units.rounding import round_figures
from problembank.units.systems import System, in_system
from problembank.units.unit import Amount, Kind, UnitError, parse_amount, parse_unit

NAMES = ["m", "cm", "inch", "kg", "lb", "s", "hr", "kW", "Btu", "delta_degF", "psi", "mol", "mA"]
FACTORS = st.lists(
    st.tuples(st.sampled_from(NAMES), st.sampled_from([-2, -1, 1, 2, 3])), min_size=1
)


@given(FACTORS)
def test_a_unit_has_the_size_that_pint_gives_it(factors):
    text = "*".join(f"{name}**{power}" for name, power in factors[:5])
    unit = parse_unit(text)
    expected = pint.Quantity(1.0, text).to_base_units().magnitude
    assert unit.scale == pytest.approx(expected, rel=1e-12)
    assert pint.Quantity(1.0, unit.pint_text).to(text).magnitude == pytest.approx(1, rel=1e-12)
    assert parse_unit(unit.text) == unit
    assert all(in_system(unit, system).dimension == unit.dimension for system in System)


@pytest.mark.parametrize(
    ("text", "si", "kind"),
    [
        ("25 degC", 298.15, Kind.TEMPERATURE),
        ("−40 °F", 233.15, Kind.TEMPERATURE),
        ("540 degR", 300, Kind.TEMPERATURE),
        ("9 delta_degF", 5, Kind.DIFFERENCE),
        ("5 delta_K", 5, Kind.DIFFERENCE),
        ("2 W/m·°C", 2, Kind.PLAIN),
        ("1 W/cm²", 1e4, Kind.PLAIN),
        ("25 W/m2K", 25, Kind.PLAIN),
        ("3 W m-2", 3, Kind.PLAIN),
        ("2 × 10⁻⁵ m²/s", 2e-5, Kind.PLAIN),
        ("2x10^3 mm", 2, Kind.PLAIN),
        ("50%", 0.5, Kind.PLAIN),
    ],
)
def test_an_amount_is_read_with_its_kind(text, si, kind):
    amount = parse_amount(text)
    assert (amount.si, amount.unit.kind) == (pytest.approx(si), kind)


@pytest.mark.parametrize(
    "text",
    [
        "1,5 kW",
        "1 500 W",
        "W",
        "5 zxqv",
        "1e999 W",
        "2 m^9^9^9",
        "3 W/(m",
        "3 W/",
        "3 dB",
        "1 W/mK",
    ],
)
def test_a_doubtful_amount_is_refused_with_a_mend(text):
    with pytest.raises(UnitError) as caught:
        parse_amount(text)
    assert caught.value.mend


@given(st.text("mWK°C19^*/()-.²⁻ %_e", max_size=14))
def test_any_text_is_an_amount_or_a_unit_error(text):
    try:
        amount = parse_amount(f"1 {text}")
    except UnitError:
        return
    assert parse_amount(amount.text) == amount
    assert amount_text(amount)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("25 W/(m^2*K)", "25 W/(m²·K)"),
        ("-10 degC", "−10 °C"),
        ("2.2e-5 m**2/s", "2.2 × 10⁻⁵ m²/s"),
        ("5 delta_degF", "5 °F"),
        ("3 Btu/(hr*ft**2*delta_degF)", "3 Btu/(h·ft²·°F)"),
        ("0.003 1/K", "0.003 K⁻¹"),
        ("4 inch", "4 in"),
        ("1 day", "1 day"),
        ("55 day", "55 days"),
        ("2.5e7 W/m^3", "2.5 × 10⁷ W/m³"),
    ],
)
def test_a_quantity_is_typeset_and_cannot_break(text, printed):
    assert amount_text(parse_amount(text)) == printed.replace(" ", "\u00a0")


def test_float_noise_is_not_printed_and_asked_figures_are():
    assert amount_text(Amount(0.1 + 0.2, parse_unit(""))) == "0.3"
    assert [number_text(n, 3) for n in (2, 9.996, 12345)] == ["2.00", "10.0", "12300"]


@given(st.floats(1e-40, 1e40), st.integers(1, 10))
def test_rounding_gives_the_float_of_the_printed_digits(number, figures):
    (rounded,) = round_figures([number], figures)
    assert rounded == float(f"{rounded:.{figures - 1}e}")
    assert abs(rounded - number) <= 5.0001 * 10.0**-figures * number


@pytest.mark.parametrize(
    ("si", "us"),
    [("W/(m^2*K)", "Btu/(hr*ft^2*degF)"), ("mm", "inch"), ("degC", "degF"), ("K", "degR"),
     ("delta_K", "delta_degF"), ("kg/m^3", "lb/ft^3"), ("kPa", "psi"), ("V", "V"), ("min", "min")],
)  # fmt: skip
def test_each_system_has_its_usual_unit(si, us):
    assert in_system(parse_unit(si), System.US) == parse_unit(us)
    assert in_system(parse_unit(us), System.SI) == parse_unit(si)
