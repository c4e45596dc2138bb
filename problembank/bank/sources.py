"""Where a given's value comes from: a grid, a list, or an equation over other givens."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from problembank.equations.evaluate import Array
from problembank.equations.graph import Equation
from problembank.units.rounding import round_figures
from problembank.units.unit import NUMBER, Amount, Kind, Unit, UnitError, parse_amount

Printed = Amount | str

_GRID = re.compile(rf"(?P<low>{NUMBER}.*?)\sto\s(?P<high>.+?)(?:,?\sstep\s(?P<step>.+))?")
_STARTS_AS_QUANTITY = re.compile(rf"(?>{NUMBER})(?![-/])")
_LOOKS_LIKE_EQUATION = re.compile(r"[*^]|^\(|\w\(| [-+/] ")


@dataclass(frozen=True)
class Grid:
    """The numbers (start + i × step) × 10^exponent. Whole numbers keep float noise out."""

    start: int
    step: int
    count: int
    exponent: int
    unit: Unit

    @property
    def figures(self) -> int:
        return len(str(max(abs(self.start), abs(self.start + (self.count - 1) * self.step))))

    def numbers(self, picks: Array) -> Array:
        whole = (self.start + self.step * picks.astype(np.int64)).astype(float)
        return round_figures(whole * 10.0**self.exponent, self.figures)


@dataclass(frozen=True)
class Listed:
    values: tuple[Printed, ...]

    @property
    def count(self) -> int:
        return len(self.values)


@dataclass(frozen=True)
class Derived:
    """Rounded in `unit` to a multiple of `step`, or else to so many `figures`."""

    equation: Equation
    unit: Unit
    figures: int
    step: float | None = None

    def numbers(self, si: Array) -> Array:
        numbers = self.unit.from_si(np.asarray(si, dtype=float))
        if self.step:
            return round_figures(np.round(numbers / self.step) * self.step, 12) + 0.0
        # Rounding twice makes a tie such as 52.55 fall the same way whatever its last bits.
        return round_figures(np.round(numbers, 9) if self.unit.offset else numbers, self.figures)


Source = Grid | Listed | Derived


def read_source(texts: list[str]) -> Grid | Listed:
    """A grid, a fixed value or a list, as the author wrote it. Raises `UnitError`."""
    texts = [" ".join(text.split()) for text in texts]
    if not texts or not all(texts):
        raise UnitError("a value is missing; write one such as 25 mm, or 20 to 60 mm step 5")
    if any(len(text) > 300 for text in texts) or len(texts) > 1000:
        raise UnitError("this is too long for a given; shorten it")
    if len(texts) == 1 and (grid := _GRID.fullmatch(texts[0])):
        return _read_grid(grid["low"], grid["high"], grid["step"])
    if len(texts) == 1 and re.match(
        rf"{NUMBER} ?(-|–|\.\.+) ?{NUMBER}( |$)", texts[0].replace("e-", "e")
    ):
        raise UnitError("this looks like a range; write it as in 20 to 60 mm step 5")
    if all(_STARTS_AS_QUANTITY.match(text) for text in texts):
        return _alike([parse_amount(text) for text in texts])
    if any(_LOOKS_LIKE_EQUATION.search(text) for text in texts):
        raise UnitError(
            "this is neither a quantity nor a word; start a quantity with its number, "
            "or derive it with `equation:` and `unit:`"
        )
    return Listed(tuple(texts))


def unit_of(source: Source) -> Unit | None:
    """The unit that stands for a source, or None if it gives words."""
    if not isinstance(source, Listed):
        return source.unit
    first = source.values[0]
    return first.unit if isinstance(first, Amount) else None


def read_step(text: str, unit: Unit) -> float:
    """A step's size in `unit`. It may name a unit of its own."""
    step = parse_amount(text)
    if step.unit.factors and step.unit.dimension != unit.dimension:
        raise UnitError(f"the step {text} is in another kind of unit; leave its unit out")
    if step.number <= 0:
        raise UnitError("the step must be above zero; write it as in 20 to 60 mm step 5")
    return step.number * (step.unit.scale / unit.scale if step.unit.factors else 1)


def _alike(amounts: list[Amount]) -> Listed:
    if len({(a.unit.dimension, a.unit.kind is Kind.DIFFERENCE) for a in amounts}) > 1:
        raise UnitError(
            "these values are not all one kind of quantity; "
            "give each its unit, and use a decimal point with no commas in a number"
        )
    return Listed(tuple(amounts))


def _read_grid(low_text: str, high_text: str, step_text: str | None) -> Grid:
    first, last = parse_amount(low_text), parse_amount(high_text)
    if first.unit.factors and first.unit != last.unit:
        _alike([first, last])
        last = Amount(first.unit.from_si(last.si), first.unit)
    low, high = (Decimal(f"{amount.number:.12g}") for amount in (first, last))
    if high < low:
        raise UnitError(f"the range runs backwards; write {high} to {low}")
    if step_text:
        step = Decimal(f"{read_step(step_text, last.unit):.12g}")
    else:
        # Between 10 and 100 values, and no coarser than the ends as written.
        span = Decimal(1).scaleb(math.floor(math.log10(high - low or 1)) - 1)
        step = min(span, *(Decimal(1).scaleb(_last_place(end)) for end in (low, high) if end), span)
    exponent = min(_last_place(number) for number in (low, step) if number)
    if max(abs(low), abs(high)).scaleb(-exponent) >= 10**12 or abs(exponent) > 250:
        raise UnitError("this grid is too fine to print; use a larger step")
    if high > low and step > high - low:
        raise UnitError("the step is larger than the whole range; use a smaller step")
    count = int((high - low) / step) + 1
    return Grid(int(low.scaleb(-exponent)), int(step.scaleb(-exponent)), count, exponent, last.unit)


def _last_place(number: Decimal) -> int:
    return int(number.normalize().as_tuple().exponent)
