"""Whether two quantities are one value said twice, allowing for how each was rounded."""

import math
from itertools import product
from typing import NamedTuple

from problembank.units.rounding import figures_in
from problembank.units.tolerance import half_unit
from problembank.units.typed.quantities import Quantity
from problembank.units.unit import Kind, Unit, parse_unit

# A value may have been converted with a short factor, or with 273 for 273.15.
_CONVERSION_SHARE = 0.004
_CONVERSION_KELVIN = 0.2
_COARSEST_ROUNDING = 0.05
_MUCH_FINER = 5


class _Value(NamedTuple):
    number: float
    place: float
    unit: Unit


def reconciled(one: Quantity, two: Quantity, asked: Unit, *, exactly: bool) -> Quantity | None:
    """The first, unless the second is much finer; None if they differ.

    With `exactly`, as for `630 or 632 W`, two numbers in one unit must be the same number.
    """
    for unit, other_unit in _unit_pairs(one, two, asked):
        pairs = product(_values(one, unit), _values(two, other_unit))
        agreed = [pair for pair in pairs if _agree(*pair, exactly)]
        if len(agreed) > 1:
            return one
        if agreed:
            first, second = agreed[0]
            finer = second.place * other_unit.scale * _MUCH_FINER < first.place * unit.scale
            use_second = finer and two.fits and not two.computed
            quantity, value = (two, second) if use_second else (one, first)
            return quantity._replace(numbers=(value.number,), places=(value.place,))
    return None


def _unit_pairs(one: Quantity, two: Quantity, asked: Unit) -> list[tuple[Unit, Unit]]:
    """A bare number beside a quantity may be in its unit, or in the asked one."""
    if one.unit and two.unit:
        return [(one.unit, two.unit)] if one.unit.dimension == two.unit.dimension else []
    pure = parse_unit("")
    given = one.unit or two.unit or pure
    guesses = [unit for unit in (given, asked, pure) if unit.dimension == given.dimension]
    return [(one.unit or guess, two.unit or guess) for guess in guesses]


def _values(quantity: Quantity, unit: Unit) -> list[_Value]:
    return [_Value(n, p, unit) for n, p in zip(quantity.numbers, quantity.places, strict=True)]


def _agree(one: _Value, two: _Value, exactly: bool) -> bool:
    a, b = one.unit.to_si(one.number), two.unit.to_si(two.number)
    slack = max(_rounding(one), _rounding(two))
    decades = math.log10(one.unit.scale) - math.log10(two.unit.scale)
    if one.unit.offset != two.unit.offset:
        slack += _CONVERSION_KELVIN
    elif abs(decades - round(decades)) > 1e-9:
        slack += _CONVERSION_SHARE * abs(a)
    elif exactly and round(decades) == 0:
        slack = 0.0
    return math.isclose(a, b, abs_tol=slack * (1 + 1e-9))


def _rounding(value: _Value) -> float:
    """How far, in SI, the number may be from what it was rounded from."""
    number, place, unit = value
    if unit.kind is Kind.TEMPERATURE:
        return min(place, 1.0) / 2 * unit.scale
    if place >= 1:  # the zeros that end 1900 may only hold its place
        place = max(place, 2 * half_unit(number, max(figures_in(number), 2)))
    return min(place / 2, _COARSEST_ROUNDING * abs(number)) * unit.scale
