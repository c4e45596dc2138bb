"""Tolerances, and the band of values that one accepts round a key."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from problembank.units.unit import Amount, Kind, Unit, UnitError, parse_amount

DEFAULT_SHARE = 0.01
TEMPERATURE_SHARE = 0.005
TEMPERATURE_LEAST = 0.25
# An answer exactly on the edge passes, whatever float noise its unit conversion adds.
_EDGE = 1e-9


@dataclass(frozen=True)
class Tolerance:
    """A share of the number in the asked unit, or an amount. With neither, the default."""

    share: float | None = None
    amount: Amount | None = None

    @property
    def is_default(self) -> bool:
        return self.share is None and self.amount is None

    def fits(self, unit: Unit) -> bool:
        return self.amount is None or self.amount.unit.dimension == unit.dimension


@dataclass(frozen=True)
class Band:
    """The key and the values accepted round it, all in SI.

    With `rounding`, the key rightly rounded to three or more figures passes too, in any unit.
    """

    key: float
    low: float
    high: float
    rounding: bool = False

    def holds(self, value: float) -> bool:
        slack = _EDGE * (self.high - self.low) + 1e-14 * abs(self.key)
        return self.low - slack <= value <= self.high + slack

    def accepts(self, number: float, scale: float, offset: float = 0.0) -> bool:
        """Whether a number passes, typed in a unit where SI = number × scale + offset."""
        if self.holds(number * scale + offset):
            return True
        if not self.rounding or not math.isfinite(number):
            return False
        key = (self.key - offset) / scale
        return any(
            float(f"{number:.{places}e}") == number
            and abs(number - key) <= half_unit(key, places + 1) * (1 + _EDGE)
            for places in (2, 3)
        )


def parse_tolerance(text: str) -> Tolerance:
    """`2%`, or an amount such as `0.5 K`, which is always a difference."""
    amount = parse_amount(text.strip().removeprefix("±").removeprefix("+/-"))
    if amount.number < 0:
        raise UnitError("a tolerance cannot be negative; write one such as 2% or 0.5 K")
    if amount.unit.text == "percent":
        return Tolerance(share=amount.number / 100)
    return Tolerance(amount=Amount(amount.number, amount.unit.as_kind(Kind.DIFFERENCE)))


def band_for(
    key: float, unit: Unit, tolerance: Tolerance, *, spread: float = 0.0, floor: float = 0.0
) -> Band:
    """The band round an SI `key` that is asked in `unit`."""
    width = float(half_width(key, unit, tolerance, spread, floor))
    return Band(key, key - width, key + width, rounding=tolerance.is_default)


def half_width(key: Any, unit: Unit, tolerance: Tolerance, spread: Any, floor: Any) -> Any:
    """How far an answer may be from the key, in SI, for one variant or an array of them.

    `spread` is the range of the given temperatures. `floor` is the least half-width, for a key
    that is zero or crosses zero between variants.
    """
    if tolerance.amount is not None:
        return tolerance.amount.si
    if tolerance.share is not None:
        return np.maximum(tolerance.share * abs(key - unit.offset), floor)
    if unit.kind is not Kind.TEMPERATURE:
        return np.maximum(DEFAULT_SHARE * abs(key), floor)
    least = np.maximum(TEMPERATURE_SHARE * spread, TEMPERATURE_LEAST)
    return least + half_unit(unit.from_si(key), 3) * unit.scale


def half_unit(number: Any, figures: int) -> Any:
    """Half a unit in a number's last place, when it is written to so many figures."""
    # The nudge keeps 100 °C, back from kelvin as 99.99999999999997, a three-digit number.
    return 0.5 * 10.0 ** (np.floor(np.log10(abs(number) + 1e-300) + 1e-12) - figures + 1)
