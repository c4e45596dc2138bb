"""Judge one typed answer against one expected value."""

import math
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import lru_cache
from numbers import Real
from typing import Any

from problembank.units.printing import amount_text
from problembank.units.tolerance import (
    TEMPERATURE_LEAST,
    Band,
    Tolerance,
    band_for,
    parse_tolerance,
)
from problembank.units.typed.reading import Reading, Status, read_answer
from problembank.units.unit import Amount, Kind, UnitError, parse_amount

# A lone key of zero has no size to take a share of, so only rounding noise passes for it.
_ZERO_FLOOR = 1e-6


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED_FORWARD = "carried-forward"
    WRONG = "wrong"
    WRONG_UNIT = "wrong-unit"
    NO_UNIT = "no-unit"
    UNREADABLE = "unreadable"
    BLANK = "blank"


_REMARKS = {
    Verdict.CORRECT: " That is correct.",
    Verdict.WRONG: " That is not the expected value.",
    Verdict.NO_UNIT: " Write the unit after the number.",
}


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: Verdict
    reading: Reading

    @property
    def read_as(self) -> str:
        return self.reading.text

    @property
    def feedback(self) -> str:
        """How the answer was read, and what came of it. It never gives the expected value."""
        if self.verdict is Verdict.CORRECT:
            return f"Read as {self.read_as}.{_REMARKS[self.verdict]}"
        return self.reading.message + _REMARKS.get(self.verdict, "")


def compare(reading: Reading, band: Band) -> Verdict:
    unit = reading.unit
    if reading.asked.text == "percent" and reading.numbers and not (unit and unit.factors):
        # A bare number is right as a fraction, and has lost its sign as a percentage.
        if any(band.accepts(number, 1.0) for number in reading.numbers):
            return Verdict.CORRECT
        if any(band.accepts(number, reading.asked.scale) for number in reading.numbers):
            return Verdict.NO_UNIT
    if reading.status is not Status.QUANTITY or unit is None:
        return Verdict(reading.status.value)
    for number in reading.numbers:
        if band.accepts(number, unit.scale, unit.offset):
            return Verdict.CORRECT
    return Verdict.WRONG


def judge(typed: str, expected: Any, tolerance: str | None = None) -> Judgement:
    """Judge what a student typed.

    `expected` is text such as "630 W" or "5 delta_degC", a number, or a Pint quantity.
    `tolerance` is text such as "1%" or "0.5 K". If either is unusable, UnitError is raised;
    nothing in `typed` raises.

    >>> judge("0.63 Kw", "630 W", tolerance="1%").verdict.value
    'correct'
    """
    key = parse_amount(_as_text(expected))
    reading = read_answer("" if typed is None else str(typed), key.unit)
    return Judgement(compare(reading, _band(key, tolerance)), reading)


def _as_text(expected: Any) -> str:
    if isinstance(expected, str):
        return expected
    number = getattr(expected, "magnitude", expected)
    if isinstance(number, bool) or not isinstance(number, Real | Decimal):
        raise UnitError("the expected value is not one quantity; write it as in '630 W'")
    factors = expected.unit_items() if number is not expected else ()
    return f"{float(number)!r} " + "*".join(f"{name}^{float(power):g}" for name, power in factors)


def _band(key: Amount, tolerance: str | None) -> Band:
    unit = key.unit
    if not math.isfinite(key.si):
        raise UnitError(f"{key.text} is too large to be an answer; check its exponent")
    allowed = _tolerance(None if tolerance is None else str(tolerance))
    if not allowed.fits(unit):
        raise UnitError(
            f"a tolerance of {tolerance} does not suit {amount_text(key)}; "
            "write a percentage such as 1%, or an amount in a unit of the same kind"
        )
    floor = 0.0
    if key.number == 0:
        floor = TEMPERATURE_LEAST if unit.kind is Kind.TEMPERATURE else _ZERO_FLOOR * unit.scale
    return band_for(key.si, unit, allowed, floor=floor)


@lru_cache(maxsize=256)
def _tolerance(text: str | None) -> Tolerance:
    return Tolerance() if text is None else parse_tolerance(text)
