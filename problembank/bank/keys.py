"""The key to one part of one variant: a band of numbers, or the right options."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import lru_cache
from string import ascii_uppercase
from typing import Any

import numpy as np

from problembank.bank.distractors import multiple_choice
from problembank.bank.hashing import shuffled
from problembank.bank.problem import Option, Part, Problem
from problembank.bank.variant import Variant, givens_text
from problembank.equations.evaluate import Values
from problembank.files.errors import InputError
from problembank.units.tolerance import DEFAULT_SHARE, Band, band_for, half_width
from problembank.units.unit import Kind, Unit

# Near zero, the tolerance applies to this share of the answer's usual size instead.
_FLOOR_OF_USUAL = 0.5


@dataclass(frozen=True)
class NumberKey:
    unit: Unit
    band: Band

    @property
    def number(self) -> float:
        """The key in the asked unit."""
        return self.unit.from_si(self.band.key)


@dataclass(frozen=True)
class ChoiceKey:
    """The options in the order printed, lettered from A, with their placeholders filled."""

    options: tuple[Option, ...]

    @property
    def right(self) -> frozenset[int]:
        return frozenset(n for n, option in enumerate(self.options) if option.right)

    @property
    def several(self) -> bool:
        return len(self.right) > 1

    @property
    def letters(self) -> str:
        return ", ".join(ascii_uppercase[n] for n in sorted(self.right))

    def credit(self, chosen: Collection[int]) -> float:
        """The share of the points earned. Wrong ticks cancel right ones, so ticking all earns 0."""
        if not self.several:
            return float(set(chosen) == self.right)
        hits = len(self.right.intersection(chosen))
        misses = len(set(chosen)) - hits
        return max(0.0, hits / len(self.right) - misses / (len(self.options) - len(self.right)))


Key = NumberKey | ChoiceKey


def key_for(variant: Variant, part: Part) -> Key:
    """Raises `InputError` if the part's step has no value for these givens."""
    if part.is_concept:
        return _filled(variant, shuffled(part.options, variant.stream, part.name))
    value = variant.values[part.name]
    if part.unit is None:
        options = [replace(option, right=option.word == value) for option in part.options]
        if not any(option.right for option in options):
            raise _no_key(variant, part.name, f"comes to {value}, which is not among its options")
        return _filled(variant, options)
    if not math.isfinite(value):
        raise _no_key(variant, variant.unsolved[0], "has no finite value")
    band = band_round(value, variant.problem, part, variant.values)
    if part.choices:
        return _filled(variant, multiple_choice(variant, part, band))
    return NumberKey(part.unit, band)


def offered_options(variant: Variant, part: Part) -> ChoiceKey | None:
    """None for a typed number, or if overridden givens leave no option right."""
    try:
        key = key_for(variant, part) if part.options or part.choices else None
    except InputError:
        return None
    return key if isinstance(key, ChoiceKey) else None


def band_round(key: float, problem: Problem, part: Part, values: Values) -> Band:
    """The band that a numeric part would have if its key were this, for one variant's `values`."""
    assert part.unit
    spread, floor = _spread_and_floor(key, problem, part, values)
    return band_for(key, part.unit, part.tolerance, spread=spread, floor=floor)


def allowance(key: Any, problem: Problem, part: Part, values: Values) -> Any:
    """The half-width of that band. `key` and `values` may be arrays over many variants."""
    assert part.unit
    spread, floor = _spread_and_floor(key, problem, part, values)
    return half_width(key, part.unit, part.tolerance, spread, floor)


def _spread_and_floor(key: Any, problem: Problem, part: Part, values: Values) -> tuple[Any, Any]:
    assert part.unit
    spread = 0.0
    if part.unit.kind is Kind.TEMPERATURE and problem.temperatures:
        spread = np.ptp([values[name] for name in problem.temperatures], axis=0)
    lowest, highest, usual = _extent(problem, part.name, part.unit)
    number = part.unit.from_si(key)
    reaches_zero = ((lowest <= 0) | (number <= 0)) & ((highest >= 0) | (number >= 0))
    floor = _FLOOR_OF_USUAL * (part.tolerance.share or DEFAULT_SHARE) * usual * reaches_zero
    return spread, floor


@lru_cache(maxsize=512)
def _extent(problem: Problem, name: str, unit: Unit) -> tuple[float, float, float]:
    """An answer's least and greatest number over the variants, and its usual size in SI."""
    sample = problem.sample
    numbers = unit.from_si(sample.values[name])
    numbers = numbers[np.isfinite(numbers)]
    if not numbers.size:
        return math.inf, -math.inf, 0.0
    if numbers.any():
        usual = float(np.median(np.abs(numbers[numbers != 0]))) * unit.scale
    else:
        # An answer that is always zero takes its scale from the problem's like quantities.
        shown = {other: problem.display_unit(other) for other in sample.values}
        alike = (other for other, own in shown.items() if own and own.dimension == unit.dimension)
        sizes = (float(np.median(np.abs(sample.values[other]))) for other in alike)
        usual = min((size for size in sizes if size > 0), default=unit.scale)
    return float(numbers.min()), float(numbers.max()), usual


def _filled(variant: Variant, options: list[Option]) -> ChoiceKey:
    return ChoiceKey(
        tuple(replace(o, text=variant.fill(o.text), say=variant.fill(o.say)) for o in options)
    )


def _no_key(variant: Variant, name: str, what: str) -> InputError:
    at = ("given" if name in variant.printed else "solve", name)
    message = f"{name} {what} when {givens_text(variant.printed)}"
    mend = "narrow the ranges or add a `require`; `problembank check` finds such draws"
    return InputError([variant.problem.document.fault(at, message, mend)])
