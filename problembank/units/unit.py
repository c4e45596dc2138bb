"""Units and amounts as authors write them: `25 W/(m^2*K)`, `20 degC`, `5 delta_K`."""

import math
import re
from dataclasses import dataclass, field
from enum import Enum
from fractions import Fraction
from functools import lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from problembank.files.errors import BadValueError
from problembank.units.dimension import PURE, TEMPERATURE, Dimension
from problembank.units.registry import define

N = TypeVar("N", float, NDArray[np.float64])
Factors = tuple[tuple[str, Fraction], ...]

NUMBER = r"[-+−]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
# Kelvin at the zero of each scale.
ZEROS = {"K": 0.0, "degC": 273.15, "degF": 459.67 / 1.8, "degR": 0.0}
_DEGREES = {
    "kelvin": "K",
    "delta_degree_Celsius": "degC",
    "delta_degree_Fahrenheit": "degF",
    "degree_Rankine": "degR",
}
_SPELLINGS = {"%": "percent", "°": "degree", "°K": "K", "lbm": "lb", "BTU": "Btu"}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TIMES_TEN = re.compile(r"(?<=\d)\s?[x×*]\s?10(?:\^|\*\*|(?=[⁻⁰¹²³⁴-⁹]))([-⁻]?[\d⁰¹²³⁴-⁹]{1,3})")
_TOKEN = re.compile(
    r"\s*(?:(?P<power>(?:\^|\*\*)\s*(?:-?\d{1,2}(?:\.\d{1,6})?|\(-?\d{1,2}(?:[./]0*[1-9]\d{0,5})?\))"
    r"|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}|(?<=[A-Za-z])-?[1-4])|(?P<name>°?[A-Za-zµμΩÅ_]+(?:2O)?|[%°1])|(?P<mark>[*·⋅./()]))"
)


class UnitError(BadValueError):
    """A quantity, unit or tolerance that cannot be used."""


class Kind(Enum):
    PLAIN = "plain"
    TEMPERATURE = "temperature"
    DIFFERENCE = "difference"


@dataclass(frozen=True)
class Unit:
    """A product of named units, in the order written. `text` parses back to the same unit."""

    text: str
    factors: Factors = field(compare=False, repr=False)
    kind: Kind = field(compare=False, repr=False)
    dimension: Dimension = field(compare=False, repr=False)
    scale: float = field(compare=False, repr=False)
    offset: float = field(compare=False, repr=False)

    def to_si(self, number: N) -> N:
        return number * self.scale + self.offset

    def from_si(self, value: N) -> N:
        return (value - self.offset) / self.scale

    def as_kind(self, kind: Kind) -> "Unit":
        """This unit read as a temperature or as a difference. Other units have only one reading."""
        if Kind.PLAIN in (self.kind, kind) or kind is self.kind:
            return self
        return unit_from(self.factors, difference=kind is Kind.DIFFERENCE)

    @property
    def pint_text(self) -> str:
        """A spelling that plain Pint parses, and that keeps a difference a difference."""
        if self.kind is Kind.TEMPERATURE:
            return self.text
        if self.kind is Kind.DIFFERENCE:
            return {"delta_K": "delta_degC", "delta_degR": "delta_degF"}.get(self.text, self.text)
        names = tuple((f"delta_{n}" if ZEROS.get(n) else n, p) for n, p in self.factors)
        return _spelled(names).replace("^", "**") or "dimensionless"


@dataclass(frozen=True)
class Amount:
    """A number in the unit in which it is printed."""

    number: float
    unit: Unit

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)

    @property
    def text(self) -> str:
        """A spelling that `parse_amount` reads back exactly."""
        return f"{repr(self.number).removesuffix('.0')} {self.unit.text}".strip()


@lru_cache(maxsize=2048)
def unit_from(factors: Factors, *, difference: bool = False) -> Unit:
    """A degree alone is a temperature unless `difference`; in a product it is a difference."""
    dimension, scale = PURE, 1.0
    for name, power in factors:
        definition = define(name)
        if definition is None:
            raise UnitError(f"{name} is not a unit; write units as in W/(m^2*K), degC or Btu/hr")
        dimension *= definition.dimension**power
        scale *= definition.scale ** float(power)
    text = _spelled(factors)
    if text not in ZEROS:
        return Unit(text, factors, Kind.PLAIN, dimension, scale, 0.0)
    if difference:
        return Unit(f"delta_{text}", factors, Kind.DIFFERENCE, TEMPERATURE, scale, 0.0)
    return Unit(text, factors, Kind.TEMPERATURE, TEMPERATURE, scale, ZEROS[text])


@lru_cache(maxsize=2048)
def parse_unit(text: str) -> Unit:
    """Everything after a slash is the denominator, as it is in a student's answer."""
    text = text.strip()
    if text in ("", "1", "dimensionless"):
        return unit_from(())
    unreadable = UnitError(f"cannot read the unit {text[:60]}; write it as in W/(m^2*K)")
    if len(text) > 100:
        raise unreadable
    groups: list[list[Factors]] = [[]]
    signs = [1]
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            raise unreadable
        position = token.end()
        if name := token["name"]:
            groups[-1].append(() if name == "1" else ((_plain_name(name), Fraction(signs[-1])),))
        elif token["power"] and groups[-1]:
            power = Fraction(token["power"].translate(_SUPERSCRIPTS).strip("^*() "))
            groups[-1][-1] = tuple((n, p * power) for n, p in groups[-1][-1])
        elif token["mark"] == "/":
            signs[-1] = -1
        elif token["mark"] == "(":
            groups.append([])
            signs.append(1)
        elif token["mark"] == ")" and len(groups) > 1:
            inner = groups.pop()
            signs.pop()
            groups[-1].append(tuple((n, p * signs[-1]) for term in inner for n, p in term))
        elif token["power"] or token["mark"] == ")":
            raise unreadable
    factors = tuple((n, p) for term in groups[0] for n, p in term if p)
    if len(groups) > 1 or not factors or text[-1] in "*·⋅/" or any(abs(p) > 12 for _, p in factors):
        raise unreadable
    if len(factors) > 1 and any(name == "mK" for name, _ in factors):
        raise UnitError("mK would be millikelvin; write m*K for metre-kelvin")
    try:
        return unit_from(factors, difference="delta_" in text)
    except OverflowError:
        raise unreadable from None


def parse_number(text: str) -> float:
    number = float(text.replace("−", "-")) if re.fullmatch(NUMBER, text) else math.nan
    if not math.isfinite(number):
        raise UnitError(f"{text[:60]} is not a usable number; write one such as 0.25 or 1.6e-5")
    return number


def parse_amount(text: str) -> Amount:
    text = _TIMES_TEN.sub(lambda power: f"e{power[1].translate(_SUPERSCRIPTS)}", text, count=1)
    match = re.fullmatch(rf"\s*({NUMBER})(.*)", text, re.DOTALL)
    if not match:
        raise UnitError(f"{text[:60]!r} does not start with a number; write it as in 25 mm")
    if re.match(r",\d|\s+\d\d", match[2]):
        raise UnitError(f"cannot read {text[:60]!r}; use a decimal point, and do not group digits")
    return Amount(parse_number(match[1]), parse_unit(match[2]))


def _plain_name(name: str) -> str:
    name = _SPELLINGS.get(name, name).removeprefix("delta_")
    definition = define(name)
    return _DEGREES.get(definition.name, name) if definition else name


def _spelled(factors: Factors) -> str:
    def product(terms: list[tuple[str, Fraction]]) -> str:
        return "*".join(
            n if p == 1 else f"{n}^{p}" if p.denominator == 1 else f"{n}^({p})" for n, p in terms
        )

    above = product([(n, p) for n, p in factors if p > 0])
    below = [(n, -p) for n, p in factors if p < 0]
    if not below:
        return above
    return (
        f"{above or 1}/{product(below)}" if len(below) == 1 else f"{above or 1}/({product(below)})"
    )


def parse_share(text: str) -> float:
    """`50%` or `0.5`, as a number from 0 to 1."""
    amount = parse_amount(text)
    if amount.unit.dimension != PURE or not 0 <= amount.si <= 1:
        raise UnitError(f"{text[:60]} is not a share of the points; write one from 0% to 100%")
    return round(amount.si, 12)
