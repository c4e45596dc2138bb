"""An LMS's box takes a bare number: choose the unit beside it, and put bands into that unit."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from problembank.bank.keys import allowance
from problembank.bank.problem import Part, Problem
from problembank.lms.questions import Interval
from problembank.units.printing import NO_BREAK, superscript, unit_text
from problembank.units.tolerance import Band
from problembank.units.unit import Kind, Unit, unit_from

# Runs of units that students know well, from large to small.
_LADDERS = [
    ladder.split()
    for ladder in (
        "km m mm µm nm", "kg g mg", "s ms", "MW kW W mW µW", "GJ MJ kJ J mJ", "MPa kPa Pa mPa",
        "kN N mN", "kV V mV", "A mA", "L mL", "ft inch",
    )
]  # fmt: skip
_LEAST_RESCALED, _LARGEST_RESCALED = 0.1, 1e5
# A band's ends are written to a thousandth of its half-width, or better.
_MARGIN_FIGURES = 4
_MOST_FIGURES = 12
_TINIEST = 1e-18


@dataclass(frozen=True)
class Box:
    """SI = what is typed × `scale` + `offset`. `label` follows the box."""

    label: str
    scale: float
    offset: float = 0.0

    def interval(self, band: Band) -> Interval:
        """The band in short decimals, rounded outward so that nothing right is refused."""
        key, margin = (band.key - self.offset) / self.scale, (band.high - band.key) / self.scale
        finest = max(margin, abs(key) * 10.0 ** (_MARGIN_FIGURES - _MOST_FIGURES))
        place = math.floor(math.log10(max(finest, _TINIEST)) + 1e-9) + 1 - _MARGIN_FIGURES
        key, margin = key / 10.0**place, margin / 10.0**place
        middle = round(key)
        reach = math.ceil(margin + abs(key - middle) - 1e-6)
        return Interval(Decimal(middle).scaleb(place), Decimal(reach).scaleb(place))


def box_for(problem: Problem, part: Part, smallest: float) -> Box:
    """The asked unit, unless answers in it run below `smallest`. It is one for all variants."""
    unit = part.unit
    assert unit
    asked = Box(unit_text(unit), unit.scale, unit.offset)
    size = _size(problem, part, unit)
    if unit.kind is Kind.TEMPERATURE or not 0 < size < smallest:
        return asked
    sizes = ((size * unit.scale / other.scale, other) for other in _smaller_units(unit))
    fitting = [other for rescaled, other in sizes if smallest <= rescaled < _LARGEST_RESCALED]
    if fitting:
        nearest = max(fitting, key=lambda other: other.scale)
        return Box(unit_text(nearest), nearest.scale)
    power = 3 * math.floor(math.log10(size / _LEAST_RESCALED) / 3)
    label = f"× 10{superscript(power)} {asked.label}".strip()
    return Box(label.replace(" ", NO_BREAK), unit.scale * 10.0**power)


def _size(problem: Problem, part: Part, unit: Unit) -> float:
    """How small the answers run, in the asked unit; or 0 if that cannot be told."""
    values = problem.sample.values
    keys = np.asarray(values[part.name], dtype=float)
    usable = np.isfinite(keys) & (keys != 0)
    if not usable.any():
        return 0.0
    margins = np.broadcast_to(allowance(keys, problem, part, values), keys.shape)[usable]
    # Rounding to the box's last decimal must also be small beside the narrowest band.
    narrowest = 500 * margins[margins > 0].min(initial=math.inf)
    usual = np.median(np.abs(keys[usable]))
    return float(np.clip(narrowest, usual / 1000, usual)) / unit.scale


def _smaller_units(unit: Unit) -> Iterator[Unit]:
    """The unit with one factor changed: m²/s to mm²/s, or K/W to K/kW."""
    for place, (name, power) in enumerate(unit.factors):
        ladder = next((ladder for ladder in _LADDERS if name in ladder), None)
        if ladder and ((place == 0 and power > 0) or (name == "W" and power < 0)):
            rung = ladder.index(name)
            for other in ladder[rung + 1 :] if power > 0 else ladder[:rung]:
                factors = (*unit.factors[:place], (other, power), *unit.factors[place + 1 :])
                yield unit_from(factors, difference=True)
