import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problembank.units.printing import amount_tex, amount_text
from problembank.units.typed.reading import MAX_LENGTH, Status, read_answer
from problembank.units.typed.vocabulary import NAMES, RUN_TOGETHER, SYMBOLS
from problembank.units.unit import Amount, Kind, parse_unit

WATT = parse_unit("W")
NAMES_IN_PRINT = (
    "m mm cm km um inch ft mile kg g lb s ms min hr day year K degC degF degR W kW MW mW J kJ "
    "kWh Btu cal N kN lbf Pa kPa MPa bar psi atm A mA V ohm kohm C F uF H T mol kmol L mL gallon "
    "Hz rpm rad degree percent hp poise angstrom furlong"
)
SINGLE = st.sampled_from([*NAMES_IN_PRINT.split(), "", "delta_K", "delta_degC", "delta_degF"])
FACTOR = st.tuples(
    st.sampled_from(NAMES_IN_PRINT.split()), st.sampled_from([1, 1, -1, -1, 2, -2, 4, 0.5])
)
PRODUCT = st.lists(FACTOR, min_size=1, max_size=4, unique_by=lambda factor: factor[0]).map(
    lambda factors: "*".join(f"{name}^{power}" for name, power in factors)
)
UNITS = (SINGLE | PRODUCT).map(parse_unit)
NUMBERS = st.floats(-1e15, 1e15).filter(lambda number: number == 0 or abs(number) > 1e-30)
FRAGMENTS = (
    r"630 0 1 9 1,940 .5 1e308 1e-320 10^ ^ ** * / - + ± ( ) [ ] { } = , . ; : ' % ° ² ⁻¹ ½ π W m "
    r"K mK in ft min h per or to at so square sqrt( ln( \frac \text $ _ < x e Q"
)
JUMBLES = st.lists(st.sampled_from([*FRAGMENTS.split(), *" " * 12]), max_size=25).map("".join)


@pytest.mark.parametrize(
    ("typed", "asked", "text"),
    [
        ("0.63 Kw", "W", "0.63 kW"),
        ("Q = 2*315 watts (lost)", "W", "630 W"),
        ("1,940 W", "W", "1940 W or 1.94 W"),
        ("0.9 W/mK", "W/(m*K)", "0.9 W/(m·K)"),
        ("0.9 W/mK", "W/(m^2*K)", "0.9 W/(m·K)"),
        ("3 C", "degC", "3 °C"),
        ("3 C", "C", "3 C"),
        ("20 ms-1", "m/s", "20 m/s"),
        ("20 ms-1", "1/s", "20 ms⁻¹"),
        ("5 ft 3 in", "m", "5.25 ft"),
        ("2.5x10^-5", "m", "2.5 × 10⁻⁵"),
    ],
)
def test_a_reading_says_how_the_answer_was_read(typed, asked, text):
    reading = read_answer(typed, parse_unit(asked))
    assert reading.text.replace("\u00a0", " ") == text
    assert reading.text in reading.message


@pytest.mark.parametrize(
    ("asked", "kind", "kelvin"),
    [("degC", Kind.TEMPERATURE, 278.15), ("delta_degC", Kind.DIFFERENCE, 205 / 9)],
)
def test_a_degree_is_a_temperature_or_a_difference_as_asked(asked, kind, kelvin):
    reading = read_answer("41 F", parse_unit(asked))
    assert reading.unit.kind is kind
    assert reading.values == pytest.approx((kelvin,))


def test_a_wrong_or_missing_unit_keeps_its_number():
    wrong, bare = read_answer("630 kJ", WATT), read_answer("630", WATT)
    assert (wrong.status, wrong.numbers, wrong.unit.text) == (Status.WRONG_UNIT, (630,), "kJ")
    assert (bare.status, bare.numbers, bare.unit) == (Status.NO_UNIT, (630,), None)
    assert wrong.values == bare.values == ()


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("630 wats", "“wats” is not a known unit"),
        ("630 or 700 W", "more than one value"),
        ("600-650 W", "a range"),
        ("kW", "no number"),
        ("1e999 W", "too large"),
        ("1e305 GW", "too large"),
        ("1/0 W", "no usable result"),
        ("630 W * 2", "no result"),
        ("(" * 200 + "1" + ")" * 200, "nested too deeply"),
        ("630 W^99", "powers are too large"),
        ("630 W " + "x" * MAX_LENGTH, "over 500 characters"),
    ],
)
def test_an_unreadable_answer_gets_a_reason_and_a_mend(typed, reason):
    reading = read_answer(typed, WATT)
    what, mend = reading.reason.split("; ")
    assert reading.status is Status.UNREADABLE
    assert reason in what
    assert mend


def test_every_word_in_the_vocabulary_is_a_unit():
    spellings = {unit for table in (SYMBOLS, NAMES) for units in table.values() for unit in units}
    assert all(parse_unit(spelling).scale > 0 for spelling in spellings)
    assert SYMBOLS.keys() >= RUN_TOGETHER


@pytest.mark.parametrize(("prefix", "size"), {"n": 1e-9, "μ": 1e-6, "m": 1e-3, "k": 1e3}.items())
def test_no_prefixed_symbol_is_taken_for_another_unit(prefix, size):
    for symbol in ("m", "g", "s", "A", "N", "Pa", "J", "W", "V", "S", "H", "T", "C", "F", "L"):
        reading = read_answer(f"1 {prefix}{symbol}", parse_unit(symbol))
        assert reading.values == pytest.approx((size * parse_unit(symbol).scale,))


@settings(max_examples=300)
@given(NUMBERS, UNITS, st.none() | st.integers(1, 6), st.sampled_from([amount_text, amount_tex]))
def test_any_quantity_that_is_printed_is_read_back(number, unit, figures, printed):
    reading = read_answer(printed(Amount(number, unit), figures), unit)
    shown = float(f"{number:.{(figures or 15) - 1}e}")
    assert reading.numbers == (shown,)
    assert reading.values == pytest.approx((unit.to_si(shown),), rel=1e-12, abs=0)


@settings(max_examples=600)
@given(JUMBLES | st.text(), st.sampled_from(["W", "", "degC", "percent", "m"]))
def test_nothing_typed_raises(typed, asked):
    reading = read_answer(typed, parse_unit(asked))
    assert reading.message
    assert all(map(math.isfinite, reading.numbers + reading.values))
    assert bool(reading.numbers) == (reading.status not in (Status.BLANK, Status.UNREADABLE))


@pytest.mark.parametrize(
    "piece", ["9^", "2(", "1 ", "a ", "1=", "mK ", "/", "\\frac{", "1-", "*a "]
)
def test_the_longest_repetitive_answers_are_read_to_an_end(piece):
    typed = ("1 " + piece * MAX_LENGTH)[:MAX_LENGTH]
    assert read_answer(typed, parse_unit("ohm")).status is not Status.QUANTITY
