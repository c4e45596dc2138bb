"""Errors carried forward: solve the problem again with the student's own answers put in."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from problembank.bank.problem import Mistake, Problem
from problembank.bank.variant import Variant
from problembank.equations.evaluate import Array
from problembank.units.rounding import figures_in
from problembank.units.tolerance import half_unit
from problembank.units.unit import Amount, Kind

_FACTOR = 10.05  # ten times the key, rounded, still counts
# A given copied out may have been rounded, or converted with 273.
_COPIED_SHARE = 0.002
_COPIED_KELVIN = 0.2
_NEAR_KELVIN = 10.0
_EVERY_SUBSET_UP_TO = 4
_LIKELY_ROUNDING = 0.75


@dataclass(frozen=True)
class Route:
    """A way that a student may have worked: with the `used` answers, in SI, for the right ones.

    With a `mistake`, they also kept whatever else that mistake spoiled.
    """

    row: int
    used: Mapping[str, float]
    mistake: Mistake | None = None


def may_carry(amount: Amount, name: str, variant: Variant, *, is_known_mistake: bool) -> bool:
    """Whether an answer is an honest try, and not a value picked to make later parts easy."""
    if is_unworked(amount, variant):
        return False
    if is_known_mistake:
        return True
    key = variant.values[name]
    asked = variant.problem.named_unit(name)
    if not asked or asked.kind is not Kind.TEMPERATURE or not _is_like(amount.si, key):
        return _is_like(amount.si, key)
    # Near a scale's zero a sign or a ratio means nothing, so the problem's own range counts too.
    usual = [key, *(variant.values[given] for given in variant.problem.temperatures)]
    in_range = min(usual) - _NEAR_KELVIN <= amount.si <= max(usual) + _NEAR_KELVIN
    return in_range or _is_like(asked.from_si(amount.si), asked.from_si(key))


def _is_like(value: float, key: float) -> bool:
    return key != 0 and 1 / _FACTOR <= value / key <= _FACTOR


def is_unworked(amount: Amount, variant: Variant) -> bool:
    """Whether an answer is zero, or a given copied out."""
    if amount.number == 0 or amount.si == 0:
        return True
    is_temperature = amount.unit.kind is Kind.TEMPERATURE
    margin = _COPIED_KELVIN if is_temperature else _COPIED_SHARE * abs(amount.si)
    return any(
        isinstance(given, Amount)
        and (
            abs(given.si - amount.si) <= margin
            or (is_temperature and given.number == amount.number)
        )
        and given.unit.dimension == amount.unit.dimension
        for given in variant.printed.values()
    )


def routes(
    row: int,
    slips: Mapping[str, Amount],
    rounded: Mapping[str, Amount],
    mistakes: Collection[Mistake],
) -> Iterator[Route]:
    """The ways to try, simplest first. `rounded` are the answers that were within tolerance."""
    near = {name: amount.si for name, amount in rounded.items()}
    for names in _subsets(list(near)):
        yield Route(row, {name: near[name] for name in names})
    for mistake in mistakes:
        yield Route(row, {}, mistake)
    for names in _subsets(list(slips)):
        used = {name: slips[name].si for name in names}
        yield Route(row, used)
        if near:
            yield Route(row, used | near)
        yield from (Route(row, used, mistake) for mistake in mistakes)
        # The student may have gone on with more figures than they wrote down.
        for side in (-1, 1):
            yield Route(row, {name: used[name] + side * _unwritten(slips[name]) for name in names})


def _subsets(names: list[str]) -> Iterator[tuple[str, ...]]:
    count = len(names)
    sizes = range(1, count + 1) if count <= _EVERY_SUBSET_UP_TO else (1, count - 1, count)
    return (subset for size in sizes for subset in combinations(names, size))


def _unwritten(amount: Amount) -> float:
    figures = max(figures_in(amount.number), 3)
    return _LIKELY_ROUNDING * float(half_unit(amount.number, figures)) * amount.unit.scale


def follow(
    problem: Problem, right: Mapping[str, Array], ways: Sequence[Route]
) -> list[dict[str, float]]:
    """What each asked number comes to by each route. `right` holds every row's true values."""
    followed: list[dict[str, float]] = [{} for _ in ways]
    by_mistake: dict[int, list[int]] = {}
    for number, way in enumerate(ways):
        by_mistake.setdefault(id(way.mistake), []).append(number)
    for numbers in by_mistake.values():
        for name, column in _solved(problem, right, [ways[n] for n in numbers]).items():
            for number, value in zip(numbers, column.tolist(), strict=True):
                followed[number][name] = value
    return followed


def _solved(
    problem: Problem, right: Mapping[str, Array], ways: Sequence[Route]
) -> dict[str, Array]:
    """For routes that share their mistake. An answer never stands in for its own part."""
    asked = {part.name for part in problem.parts if part.unit}
    solved: dict[str, Array] = {}

    def put_in(name: str, value: Array) -> Array:
        if name not in asked:
            return value
        solved[name] = value
        used = np.array([way.used.get(name, np.nan) for way in ways])
        return np.where(np.isnan(used), value, used)

    rows = np.array([way.row for way in ways])
    values = problem.graph.evaluate({n: right[n][rows] for n in problem.givens}, put_in).values
    if mistake := ways[0].mistake:
        mistake.graph.evaluate(values, put_in)
    return solved
