"""The units in which numbers are put into a formula, and how they combine.

SI is coherent. The US set is not: as in a textbook, a speed stays in ft/s and a heat rate in
Btu/h, and a formula that mixes the two shows its factor of 3600 s/h.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from problembank.units.dimension import PURE, Dimension
from problembank.units.printing import unit_text
from problembank.units.systems import System, in_system, plain_unit
from problembank.units.unit import Kind, Unit, parse_unit, unit_from

NO_UNIT = parse_unit("")
_US_UNITS = ("Btu", "lb", "lbf", "ft", "hr", "s", "degF", "degR")
_HEAT = {"W", "J", "Btu"}
_SAME_DEGREE = {"degC": "K", "degR": "degF"}
TIME, _SPEED = Dimension.of(s=1), Dimension.of(m=1, s=-1)


@cache
def working_unit(unit: Unit, system: System) -> Unit:
    """The unit itself if it belongs to the system's working set; else m for mm, J for kJ."""
    if unit.kind is not Kind.PLAIN:
        return in_system(unit, system)
    if unit.dimension == PURE:
        return parse_unit("rad") if unit_text(unit) in ("°", "rad", "rev") else NO_UNIT
    parts = [(_working_factor(name, system), power) for name, power in unit.factors]
    worked = _merged((name, own * power) for part, power in parts for name, own in part.factors)
    if worked.factors == unit.factors:
        return unit
    plain = plain_unit(unit.dimension, system, Kind.DIFFERENCE)
    simpler = same_size(plain, worked) and _has_heat(plain) == _has_heat(worked)
    return plain if simpler or unit.dimension == _SPEED else worked


def absolute_scale(system: System) -> Unit:
    return parse_unit("K" if system is System.SI else "degR")


def in_rankine(unit: Unit) -> Unit:
    """A constant such as Wien's, in ft·°F, multiplies or is divided by an absolute temperature."""
    if _has_heat(unit) or unit.kind is not Kind.PLAIN:
        return unit
    return _merged(("degR" if name == "degF" and p > 0 else name, p) for name, p in unit.factors)


def clock(units: Iterable[Unit]) -> Unit:
    """The unit for a time that is given in minutes or days: the one that the rest use."""
    uses_seconds = any(name == "s" for unit in units for name, _ in unit.factors)
    return parse_unit("s" if uses_seconds else "hr")


def same_size(one: Unit, other: Unit) -> bool:
    return abs(one.scale / other.scale - 1) < 1e-12


@cache
def product(one: Unit, other: Unit, power: Fraction | int = 1) -> Unit:
    """`one` times `other` to a power, with whatever cancels left out."""
    factors = [*one.factors, *((name, own * power) for name, own in other.factors)]
    names = {name for name, _ in factors}
    if {"J", "W"} <= names:
        joules = sum((own for name, own in factors if name == "J"), Fraction())
        factors += [("J", -joules), ("W", joules), ("s", joules)]
    return _merged((_SAME_DEGREE.get(name, name), own) for name, own in factors)


def reads_better(natural: Unit, usual: Unit) -> bool:
    """Whether the usual unit of a dimension hides that this is heat: J/m is not a force."""
    return _has_heat(natural) and not _has_heat(usual) and natural.dimension.powers[0] != 0


def _working_factor(name: str, system: System) -> Unit:
    unit = unit_from(((name, Fraction(1)),), difference=True)
    if unit.dimension == PURE:
        return NO_UNIT
    if system is System.SI:
        return unit if unit.scale == 1 else plain_unit(unit.dimension, kind=Kind.DIFFERENCE)
    for own in map(parse_unit, _US_UNITS):
        if own.dimension == unit.dimension and same_size(own, unit):
            return unit
    if unit.dimension == TIME:
        return parse_unit("hr")
    return plain_unit(unit.dimension, system, Kind.DIFFERENCE)


def _merged(factors: Iterable[tuple[str, Fraction]]) -> Unit:
    powers: dict[str, Fraction] = {}
    for name, power in factors:
        powers[name] = powers.get(name, Fraction()) + power
    return unit_from(tuple((n, power) for n, power in powers.items() if power), difference=True)


def _has_heat(unit: Unit) -> bool:
    return any(name in _HEAT for name, _ in unit.factors)
