import hashlib
import json
from collections import Counter
from decimal import Decimal

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from problembank.bank.drawing import draw_variants
from problembank.bank.hashing import stream
from tests.samples import faults, line_of, oven_door, problem, tiny

OVEN = oven_door()
PIPES = problem("""
    title: Pipes
    given:
      T: 20 to 80 degC step 5
      k: {equation: water_k(T), unit: W/(m*K), figures: 2}
      pipe:
        one_of: [{size: 1-inch, D: 33 mm}, {size: 2-inch, D: 60 mm}]
    statement: A {{ size }} pipe, {{ D }} across, holds water with {{ k }}.
    solve: {x: k * D}
    ask:
      x: {prompt: Find it., unit: W/K}
""")


def numbers(variant):
    return {name: amount.number for name, amount in variant.printed.items()}


def oven_answers(variant):
    """The oven door by hand, from the givens as printed, in Pint."""
    g = variant.given
    T_in, T_air = g["T_in"].to("K"), g["T_air"].to("K")
    Q = (T_in - T_air) * g["A"] / (g["L"] / g["k"] + 1 / g["h"])
    return Q.to("W").magnitude, (T_air + Q / (g["h"] * g["A"])).to("K").magnitude


def test_drawn_values_are_pinned_for_every_release():
    assert numbers(OVEN.draw(seed=7)) == {
        "A": 2.2,
        "L": 25,
        "k": 0.07,
        "h": 12,
        "T_in": 255,
        "T_air": 23,
    }


def test_a_draw_is_the_stated_hash():
    def digest(*parts):
        return int(hashlib.blake2b(json.dumps(parts).encode(), digest_size=8).hexdigest(), 16)

    def splitmix(x):
        x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        x = (x ^ x >> 27) * 0x94D049BB133111EB % 2**64
        return x ^ x >> 31

    own = splitmix(digest("spring", "007", "sample", "0") ^ digest("n"))
    expected = splitmix((own + 0x9E3779B97F4A7C15) % 2**64) % 1_000_000
    sample = tiny({"n": "0 to 999999 step 1"}, {"x": "n"}, {"x": ""})
    (variant,) = draw_variants(sample, [stream("spring", "007", "sample", 0)])
    assert variant.values["n"] == expected


@given(st.integers(0, 10**6), st.sampled_from([None, "si", "us"]))
def test_the_key_is_solved_from_the_printed_values(seed, system):
    variant = OVEN.draw(seed, unit_system=system)
    results = variant.results["Q"].to("W").magnitude, variant.results["T_face"].to("K").magnitude
    assert results == pytest.approx(oven_answers(variant), rel=1e-12)
    assert all(
        len(Decimal(repr(n)).normalize().as_tuple().digits) <= 3 for n in numbers(variant).values()
    )
    assert variant.values["T_in"] - variant.values["T_air"] > 159.999


@given(st.integers(-999, 999), st.integers(1, 50), st.integers(-30, 30))
def test_a_grid_gives_exactly_its_decimal_values(start, step, power):
    expected = {float(Decimal(start + n * step).scaleb(power)) for n in range(4)}
    grid = f"{start}e{power} to {start + 3 * step}e{power} m step {step}e{power}"
    variants = draw_variants(tiny({"L": grid}, {"x": "L"}, {"x": "m"}), range(80))
    assert {variant.printed["L"].number for variant in variants} == expected


def test_each_value_is_about_equally_likely_and_givens_are_independent():
    variants = draw_variants(OVEN, [stream("seed", n) for n in range(7200)])
    pairs = Counter((v.printed["L"].number, v.printed["h"].number) for v in variants)
    chi_squared = sum((count - 300) ** 2 / 300 for count in pairs.values())
    assert len(pairs) == 24 and chi_squared < 49.7  # the 99.9% point for 23 degrees of freedom


def test_nobodys_numbers_depend_on_who_else_is_drawn():
    strict = oven_door(">= 160[K]", ">= 262[K]")
    streams = [stream("seed", n) for n in range(300)]
    together = draw_variants(strict, streams)
    assert all(v.values["T_in"] - v.values["T_air"] > 261.999 for v in together)
    for n in (0, 17, 299):
        assert draw_variants(strict, [streams[n]])[0].printed == together[n].printed


def test_adding_an_unrelated_given_moves_nobodys_numbers():
    wider = oven_door("given:\n", "given:\n  extra: 1 to 9 kg\n")
    assert all(numbers(OVEN.draw(n)).items() < numbers(wider.draw(n)).items() for n in range(30))


def test_a_require_that_cannot_be_met_names_its_line():
    (fault,) = faults(oven_door(">= 160[K]", ">= 500[K]").draw)
    assert fault.line == line_of(">= 160[K]") and "cannot be met" in fault.message


def test_a_draw_outside_a_laws_range_is_drawn_again():
    plate = tiny({"Re": "1e5 to 9e5 step 1e4"}, {"Nu": "Nu_plate_laminar(Re, 0.7)"}, {"Nu": ""})
    assert max(variant.values["Re"] for variant in draw_variants(plate, range(200))) <= 5e5


@pytest.mark.parametrize("value", ["400 degF", "400 F", pint.Quantity(400, "degF"), "859.67 degR"])
def test_an_override_is_used_exactly_in_any_unit(value):
    variant = OVEN.draw(3, given={"T_in": value})
    assert variant.values["T_in"] == pytest.approx(859.67 / 1.8, rel=1e-14)
    assert variant.results["Q"].magnitude == pytest.approx(oven_answers(variant)[0])


def test_an_override_is_read_as_its_givens_kind():
    sample = tiny({"dT": "10 delta_K"}, {"x": "2 * dT"}, {"x": "delta_degC"})
    assert sample.draw(given={"dT": "9 degF"}).results["x"].magnitude == pytest.approx(10)


def test_an_override_that_breaks_a_require_is_a_warning():
    variant = OVEN.draw(given={"T_in": "100 degC"})
    assert variant.given["T_in"].magnitude == 100 and "160[K]" in variant.warnings[0]
    assert not any(OVEN.draw(seed, given={"T_in": "180 degC"}).warnings for seed in range(20))


def test_bad_overrides_are_all_refused():
    found = faults(OVEN.draw, 0, {"T_ni": "5 K", "L": "5 kg"})
    assert ["did you mean T_in?" in found[0].mend, "mm" in found[1].mend] == [True, True]


def test_rows_stay_together_and_a_look_up_is_rounded_before_use():
    for variant in draw_variants(PIPES, range(20)):
        D, k = variant.printed["D"].number, variant.printed["k"].number
        assert (variant.given["size"], D) in {("1-inch", 33), ("2-inch", 60)}
        assert k == round(k, 2) and 0.59 <= k <= 0.68
        assert variant.values["x"] == pytest.approx(k * D / 1000, rel=1e-14)


def test_overriding_one_given_of_a_row_brings_the_rest_of_it():
    assert {PIPES.draw(n, given={"size": "2-inch"}).printed["D"].number for n in range(9)} == {60}
    assert PIPES.draw(given={"k": "1 W/(m*K)", "D": "2 m"}).values["x"] == 2


def test_a_reissue_in_us_units_rounds_the_same_draw():
    variant = OVEN.draw(7, unit_system="us")
    printed = {name: amount.text for name, amount in variant.printed.items()}
    assert (printed["A"], printed["L"], printed["T_in"]) == ("23.7 ft^2", "0.984 inch", "491 degF")
    assert variant.results["Q"].units == pint.Unit("Btu/hr")
    assert variant.results["R_film"].units == pint.Unit("K/W")
