from collections import Counter
from itertools import pairwise

import pytest

from problembank.bank.drawing import draw_variants
from problembank.bank.keys import key_for
from problembank.units.unit import parse_amount
from tests.samples import faults, oven_door, tiny


def keys(problem, count, part=0):
    return [(v, key_for(v, problem.parts[part])) for v in draw_variants(problem, range(count))]


def test_a_temperatures_band_follows_the_spread_of_the_given_temperatures():
    problem = oven_door()
    band = key_for(problem.draw(7), problem.parts[1]).band
    assert band.high - band.key == pytest.approx(0.005 * (255 - 23) + 0.05)


def test_a_key_that_crosses_zero_gets_a_floor():
    net = tiny({"a": "-100 to 100 W step 10"}, {"x": "a"}, {"x": "W"})
    widths = {round(key.band.key): key.band.high - key.band.key for _, key in keys(net, 200)}
    assert 0.2 <= widths[0] == pytest.approx(widths[10]) and widths[0] <= 0.3
    assert widths[100] == pytest.approx(1)


def test_a_small_key_is_not_a_zero():
    wide = tiny({"a": ["1e-6 W", "1 W", "1000 W"]}, {"x": "a"}, {"x": "W"})
    assert all(k.band.high == pytest.approx(1.01 * k.band.key) for _, k in keys(wide, 30))


def test_a_key_that_is_always_zero_takes_its_scale_from_the_problem():
    balance = tiny({"a": "100 W"}, {"x": "a - a"}, {"x": "W"})
    ((_, key),) = keys(balance, 1)
    assert key.band.holds(0.01) and not key.band.holds(1)


def test_a_key_that_is_not_finite_is_never_issued():
    broken = tiny({"a": "0 W"}, {"x": "1[W] / a"}, {"x": ""})
    assert "a = 0 W" in faults(keys, broken, 1)[0].message


@pytest.mark.parametrize("part", [0, 1])
def test_multiple_choice_has_one_right_option_of_unpredictable_rank(part):
    problem = oven_door("unit: W}", "unit: W, choices: 4}", "points: 2", "choices: 4")
    plain, ranks, named = oven_door(), Counter(), 0
    for variant, key in keys(problem, 600, part):
        band = key_for(variant, plain.parts[part]).band
        values = [parse_amount(option.word).si for option in key.options]
        assert [band.holds(value) for value in values] == [option.right for option in key.options]
        assert all(b - a > band.high - band.low for a, b in pairwise(values))
        ranks.update(key.right)
        named += any("air film" in option.say for option in key.options)
    assert len(ranks) == 4 and all(110 < count < 190 for count in ranks.values())
    assert named > 300


@pytest.mark.parametrize("grid", ["0.05 to 0.7", "-5 to 5", "0", "1e-9 to 9e-9", "-9 to -1"])
def test_options_are_distinct_for_any_kind_of_number(grid):
    for _, key in keys(tiny({"a": grid}, {"x": "a"}, {"x": {"choices": 6}}), 60):
        assert len({option.text for option in key.options}) == 6 and len(key.right) == 1


def test_a_computed_choice_follows_the_numbers():
    ask = {"x": {"options": {"rises": "It rises.", "falls": "It falls."}}}
    for variant, key in keys(
        tiny({"a": "1 to 9 step 1"}, {"x": "rises if a > 5 else falls"}, ask), 30
    ):
        assert key.letters == ("A" if variant.values["a"] > 5 else "B")


def test_a_concept_question_is_shuffled_and_ticking_all_earns_nothing():
    concept = tiny({}, {}, {"why": {"right": ["p", "q"], "wrong": ["r", "s", "t"]}})
    found = [key for _, key in keys(concept, 200)]
    assert len({key.letters for key in found}) == 10
    for key in found:
        assert {key.options[n].text for n in key.right} == {"p", "q"}
        assert [key.credit(c) for c in (key.right, [min(key.right)], range(5), [])] == [
            1,
            0.5,
            0,
            0,
        ]
