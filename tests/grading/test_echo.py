from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from problembank.bank.keys import ChoiceKey, NumberKey
from problembank.bank.problem import Option
from problembank.grading.echo import echoes
from problembank.units.tolerance import Band
from problembank.units.unit import parse_unit

TYPED = st.sampled_from(["A", "a, b", "rises", "5 W", "1,940 W", "1.94", "50%"]) | st.text(
    max_size=9
)


@given(TYPED, st.sampled_from(["W", "percent", "degC", ""]))
def test_a_number_is_echoed_alike_whatever_the_key(typed, unit):
    keys = [NumberKey(parse_unit(unit), Band(key, key - 0.1, key + 0.1)) for key in (0.5, 5, 1940)]
    assert len({echoes({"a": key}, {"a": typed}).get("a") for key in keys}) == 1


@given(TYPED)
def test_a_choice_is_echoed_alike_whichever_options_are_right(typed):
    texts = ("It rises", "It falls", "5 W")
    keys = [
        ChoiceKey(tuple(map(Option, texts, right))) for right in product([True, False], repeat=3)
    ]
    assert len({echoes({"a": key}, {"a": typed}).get("a") for key in keys}) == 1
