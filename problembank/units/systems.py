"""The SI and US customary systems: which unit each would use for a quantity."""

from enum import StrEnum
from fractions import Fraction
from functools import cache

from problembank.units.dimension import BASE_UNITS, Dimension
from problembank.units.printing import unit_text
from problembank.units.registry import define
from problembank.units.unit import Factors, Kind, Unit, parse_unit, unit_from


class System(StrEnum):
    SI = "si"
    US = "us"


_NAMED_SI = """
    m m^2 m^3 1/m m/s m/s^2 m^2/s m^3/s kg kg/s kg/m kg/m^3 kg/(m^2*s) m^3/kg s 1/s K 1/K K/m K/s
    N N/m Pa Pa*s J J/m^2 J/kg J/K J/(kg*K) J/(m^3*K) W W/m W/m^2 W/m^3 W/K K/W W/(m*K) m*K/W
    W/(m^2*K) m^2*K/W W/(m^2*K^4) A C V V/m ohm ohm*m F H T Wb S mol mol/m^3 kg/mol J/mol J/(mol*K)
"""
# Pint's name for a unit, or a whole spelling, and what the other system writes for it.
_TO_US = {
    "Pa*s": "lb/(ft*s)", "mPa*s": "lb/(ft*hr)", "kg/m^3": "lb/ft^3", "g/cm^3": "lb/ft^3",
    "m^2*K/W": "hr*ft^2*degF/Btu", "m*K/W": "hr*ft*degF/Btu", "K/W": "hr*degF/Btu",
    "km/h": "mile/hr", "km/hr": "mile/hr", "mm^2/s": "ft^2/hr",
    "meter": "ft", "centimeter": "inch", "millimeter": "inch", "micrometer": "inch",
    "kilometer": "mile", "liter": "gallon", "kilogram": "lb", "gram": "lb", "metric_ton": "lb",
    "newton": "lbf", "kilonewton": "lbf", "pascal": "psi", "kilopascal": "psi", "bar": "psi",
    "megapascal": "ksi", "gigapascal": "ksi", "joule": "Btu", "kilojoule": "Btu",
    "megajoule": "Btu", "gigajoule": "Btu", "watt": "Btu/hr", "milliwatt": "Btu/hr",
    "kilowatt": "Btu/hr", "megawatt": "Btu/hr", "kelvin": "degF", "delta_degree_Celsius": "degF",
}  # fmt: skip
_TO_SI = {
    "foot": "m", "inch": "mm", "yard": "m", "mile": "km", "gallon": "L", "pound": "kg",
    "ounce": "g", "slug": "kg", "force_pound": "N", "kip": "kN", "mile_per_hour": "km/hr",
    "pound_force_per_square_inch": "kPa", "kip_per_square_inch": "MPa", "horsepower": "kW",
    "british_thermal_unit": "kJ", "delta_degree_Fahrenheit": "K", "degree_Rankine": "K",
}  # fmt: skip
_TEMPERATURES = {
    System.US: {"degC": "degF", "K": "degR"},
    System.SI: {"degF": "degC", "degR": "K"},
}


@cache
def _named() -> dict[Dimension, Unit]:
    return {unit.dimension: unit for unit in map(parse_unit, _NAMED_SI.split())}


def plain_unit(dimension: Dimension, system: System = System.SI, kind: Kind = Kind.PLAIN) -> Unit:
    """The system's everyday unprefixed unit: W or Btu/h, m or ft. A bare degree needs `kind`."""
    base = tuple((b, p) for b, p in zip(BASE_UNITS, dimension.powers, strict=True) if p)
    unit = (_named().get(dimension) or unit_from(base)).as_kind(kind)
    return in_system(unit, system)


def dimension_text(dimension: Dimension) -> str:
    """A dimension for a message, by its usual SI unit."""
    return unit_text(plain_unit(dimension)) or "a pure number"


def system_of(unit: Unit) -> System | None:
    """The system that a unit belongs to, or None for one that both use, such as the second."""
    names = {_pint_name(name) for name, _ in unit.factors}
    if names & _TO_SI.keys():
        return System.US
    return System.SI if names & _TO_US.keys() else None


def in_system(unit: Unit, system: System) -> Unit:
    """The unit that the system would use in this one's place: cm becomes in, kW becomes Btu/h."""
    if unit.kind is Kind.TEMPERATURE:
        return parse_unit(_TEMPERATURES[system].get(unit.text, unit.text))
    table = _TO_US if system is System.US else _TO_SI
    if unit.text in table and len(unit.factors) > 1:
        return parse_unit(table[unit.text])
    if system is System.SI and system_of(unit) is System.US and len(unit.factors) > 1:
        # Factor by factor, Btu/(h·ft·°F) would come out as kJ/(h·m·K).
        return plain_unit(unit.dimension, kind=Kind.DIFFERENCE)
    factors: Factors = ()
    for name, power in unit.factors:
        other = table.get(_pint_name(name))
        swapped = parse_unit(other).factors if other else ((name, Fraction(1)),)
        factors += tuple((n, p * power) for n, p in swapped)
    return unit_from(factors, difference=True)


def _pint_name(name: str) -> str:
    definition = define(name)
    return definition.name if definition else name
