"""Name the slip behind a wrong answer, in words that do not give the key away."""

import math
from functools import lru_cache

from problembank.bank import text
from problembank.bank.problem import Problem
from problembank.grading.answers import Answer
from problembank.units.printing import unit_text
from problembank.units.typed.reading import Status
from problembank.units.unit import Kind, parse_unit

SIGN = "Wrong sign"
POWER_OF_TEN = "Out by a power of ten"
SCALE = "Wrong temperature scale"
OFFSET = "Difference converted as a temperature"
UNIT = "Right number, wrong unit"

GENERAL_ADVICE = {
    SIGN: "Check the sign.",
    POWER_OF_TEN: "It is out by a power of ten: check your prefixes and unit conversions.",
    SCALE: "Check the temperature scale: the number does not go with the unit that you wrote.",
    OFFSET: "This is a temperature difference, so converting it adds or subtracts nothing.",
    UNIT: "Check the unit: the number does not go with the unit that you wrote.",
}
_SCALES = ("degC", "K", "degF", "degR")
_MOST_POWERS = 12


def general_mistake(answer: Answer) -> str:
    """One of the slips that need no authoring, or nothing."""
    reading, key = answer.reading, answer.key
    amount, band = answer.amount, key.band
    if amount is None:
        return ""
    is_right_in_ours = answer.is_number_in(key.unit, band) or answer.is_number_in(
        answer.plain, band
    )
    if reading.status is Status.WRONG_UNIT:
        return UNIT if is_right_in_ours else ""
    if key.unit.kind is Kind.TEMPERATURE and reading.status is Status.QUANTITY:
        if any(answer.is_number_in(parse_unit(scale), band) for scale in _SCALES):
            return SCALE
    elif key.unit.kind is Kind.DIFFERENCE and _is_shifted(answer):
        return OFFSET
    wanted = amount.unit.from_si(band.key)
    if answer.is_number_in(amount.unit, band, -1):
        return SIGN
    # A zero is no power of ten from anything, however far its band reaches.
    ratio = amount.number / wanted if wanted and not band.holds(amount.unit.offset) else 0.0
    if 10.0**-_MOST_POWERS < ratio < 10.0**_MOST_POWERS:
        power = round(math.log10(ratio))
        if power and answer.is_number_in(amount.unit, band, 10.0**-power):
            return POWER_OF_TEN
    return UNIT if is_right_in_ours and unit_text(amount.unit) != unit_text(key.unit) else ""


def _is_shifted(answer: Answer) -> bool:
    amount, band = answer.amount, answer.key.band
    assert amount
    zeros = (parse_unit(scale).offset for scale in ("degC", "degF"))
    return any(band.holds(amount.si + side * zero) for zero in zeros for side in (1, -1))


@lru_cache(maxsize=1024)
def in_symbols(say: str, problem: Problem) -> str:
    """An author's text for the whole class, with a symbol where each student has a number."""

    def symbol(name: str, in_math: bool) -> str:
        return problem.symbol(name) if in_math else f"${problem.symbol(name)}$"

    return text.fill(say, symbol, {})
