"""Turn a numeric part into multiple choice.

The key's rank among the options is drawn first, so no position is a better guess than another.
The places on each side of it go to the problem's mistakes, then to made-up values.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from problembank.bank.hashing import fraction, shuffled
from problembank.bank.problem import Option, Part
from problembank.bank.variant import Variant
from problembank.units.dimension import PURE
from problembank.units.printing import amount_text
from problembank.units.tolerance import Band
from problembank.units.unit import Amount, Kind, Unit

# Any two options differ by at least this many widths of the accepted band.
_BANDS_APART = 2.5
_MOST_FIGURES = 12


@dataclass(frozen=True)
class _Ladder:
    """A scale on which equal steps give plausible values, and the usual step between options."""

    up: Callable[[float], float]
    down: Callable[[float], float]
    step: float


def multiple_choice(variant: Variant, part: Part, band: Band) -> list[Option]:
    """The options in rising order."""
    assert part.unit and part.choices
    seed = (variant.stream, part.name)
    gap = max(_BANDS_APART * (band.high - band.low), 1e-3 * abs(band.key - part.unit.offset)) or 1.0
    below = int(fraction(*seed, "rank") * part.choices)
    ladder = _ladder(variant, part, band.key, gap)
    chosen = {band.key: Option("", right=True)}
    slips = shuffled(_mistake_values(variant, part), *seed)
    for side, wanted in ((-1, below), (1, part.choices - 1 - below)):
        goal = len(chosen) + wanted
        for value, say in slips:
            if len(chosen) < goal and (value - band.key) * side > 0 and _apart(value, chosen, gap):
                chosen[value] = Option("", say=say)
        rung, turn = ladder.up(band.key), 0
        while len(chosen) < goal:
            turn += 1
            rung += side * ladder.step * (0.6 + 0.9 * fraction(*seed, side, turn))
            value = ladder.down(rung) if turn < 20 else band.key + side * gap * turn
            if _apart(value, chosen, gap):
                chosen[value] = Option("")
    figures = _figures(list(chosen), part.unit, band, gap)
    options = []
    for value, option in sorted(chosen.items()):
        amount = Amount(_rounded(value, part.unit, figures), part.unit)
        options.append(replace(option, text=amount_text(amount, figures), word=amount.text))
    return options


def _rounded(value: float, unit: Unit, figures: int) -> float:
    return float(f"{unit.from_si(value):.{figures - 1}e}")


def _mistake_values(variant: Variant, part: Part) -> list[tuple[float, str]]:
    assert part.unit
    least = 0.0 if part.unit.kind is Kind.TEMPERATURE else -math.inf
    slips = variant.mistaken(part.name)
    return [(value, mistake.say) for mistake, value in slips if least < value < math.inf]


def _apart(value: float, others: dict[float, Option], gap: float) -> bool:
    return all(abs(value - other) >= gap for other in others)


def _ladder(variant: Variant, part: Part, key: float, gap: float) -> _Ladder:
    assert part.unit
    keys = np.append(variant.problem.sample.values[part.name], key)
    if part.unit.kind is Kind.TEMPERATURE:
        return _Ladder(math.log, math.exp, 2 * gap / key) if key > 0 else _even(gap)
    if keys.min() <= 0 <= keys.max():
        return _even(max(gap, 0.2 * float(np.median(np.abs(keys)))))
    if part.unit.dimension == PURE and keys.min() > 0 and keys.max() < 1 and key < 0.8:
        # An efficiency or a view factor stays between 0 and 1.
        return _Ladder(lambda v: math.log(v / (1 - v)), lambda r: 1 / (1 + math.exp(-r)), 0.35)
    sign, step = math.copysign(1, key), min(max(0.2, 2 * gap / abs(key)), 2.0)
    if part.unit.dimension == PURE and keys.max() < 1:
        step = 1.3 * gap / abs(key)
    return _Ladder(lambda v: sign * math.log(abs(v)), lambda r: sign * math.exp(sign * r), step)


def _even(step: float) -> _Ladder:
    return _Ladder(float, float, 2 * step)


def _figures(values: list[float], unit: Unit, band: Band, gap: float) -> int:
    """The fewest figures, from three, at which the printed key passes and options stay apart."""

    def printed(value: float, figures: int) -> float:
        return unit.to_si(_rounded(value, unit, figures))

    near = [value for value in values if abs(value - band.key) < 100 * gap]
    for figures in range(3, _MOST_FIGURES):
        is_faithful = all(abs(printed(value, figures) - value) <= gap / 2.5 for value in near)
        if is_faithful and band.holds(printed(band.key, figures)):
            return figures
    return _MOST_FIGURES
