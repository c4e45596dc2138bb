"""Many variants of one problem, as arrays: the givens as printed, and every step solved."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from problembank.bank.problem import Given, Problem
from problembank.bank.sources import Derived, Grid, Listed, Printed
from problembank.equations.evaluate import Array, RangeCheck, evaluate
from problembank.equations.nodes import names_in
from problembank.files.yamltext import Location
from problembank.units.rounding import figures_in, round_figures
from problembank.units.unit import Amount, Kind, Unit


@dataclass(frozen=True)
class Condition:
    """A `require`, or the validity range of a law. `names` are those that it tests."""

    text: str
    at: Location
    names: tuple[str, ...]
    holds: Array


@dataclass(frozen=True)
class Batch:
    """`printed` holds each given's number, or its place in its list. `values` are in SI."""

    problem: Problem
    size: int
    printed: Mapping[str, Array]
    values: Mapping[str, Array]
    conditions: tuple[Condition, ...]

    @property
    def broken(self) -> Array:
        """How many conditions each variant breaks."""
        return sum((~c.holds for c in self.conditions), np.zeros(self.size, dtype=int))

    def givens_at(self, row: int) -> dict[str, Printed]:
        return {n: _printed(g, self.printed[n][row]) for n, g in self.problem.givens.items()}

    def take(self, rows: Array) -> "Batch":
        return Batch(
            self.problem,
            len(rows),
            {name: column[rows] for name, column in self.printed.items()},
            {name: column[rows] for name, column in self.values.items()},
            tuple(replace(c, holds=c.holds[rows]) for c in self.conditions),
        )


def joined(batches: Sequence[Batch]) -> Batch:
    first = batches[0]
    return Batch(
        first.problem,
        sum(batch.size for batch in batches),
        {name: np.concatenate([b.printed[name] for b in batches]) for name in first.printed},
        {name: np.concatenate([b.values[name] for b in batches]) for name in first.values},
        tuple(
            replace(condition, holds=np.concatenate([b.conditions[n].holds for b in batches]))
            for n, condition in enumerate(first.conditions)
        ),
    )


def draw_counts(problem: Problem) -> dict[str, int]:
    """How many values each independent draw can take."""
    sources = {g.draw: g.source for g in problem.givens.values()}
    return {draw: s.count for draw, s in sources.items() if not isinstance(s, Derived)}


def solve_picks(problem: Problem, picks: Mapping[str, Array], size: int) -> Batch:
    """The variants whose draws fell as `picks` says. Each given is rounded before it is used."""
    printed: dict[str, Array] = {}
    drawn: dict[str, Array] = {}
    for name, given in problem.givens.items():
        if not isinstance(given.source, Derived):
            printed[name], drawn[name] = _drawn(given, given.source, picks[given.draw])

    def rounded(name: str, value: Array) -> Array:
        source = problem.givens[name].source
        assert isinstance(source, Derived)
        printed[name] = np.broadcast_to(source.numbers(value), size)
        return source.unit.to_si(printed[name])

    derived = problem.derived.evaluate(drawn, rounded)
    solved = problem.graph.evaluate(derived.values)
    conditions = [
        _in_range(check, (section, name), name)
        for section, evaluation in (("given", derived), ("solve", solved))
        for name, checks in evaluation.checks.items()
        for check in checks
    ]
    for need in problem.requirements:
        holds = evaluate(need.test, solved.values, problem.graph.laws)
        conditions.append(Condition(f"`{need.text}`", need.at, names_in(need.test), holds))
    return Batch(
        problem,
        size,
        printed,
        {name: np.broadcast_to(value, size) for name, value in solved.values.items()},
        tuple(replace(c, holds=np.broadcast_to(c.holds, size)) for c in conditions),
    )


def _in_range(check: RangeCheck, at: Location, name: str) -> Condition:
    return Condition(
        f"the range of {check.law.name}, `{check.condition}`", at, (name,), check.holds
    )


def _drawn(given: Given, source: Grid | Listed, picks: Array) -> tuple[Array, Array]:
    if isinstance(source, Listed):
        listed = [_printed(given, place) for place in range(source.count)]
        return picks, np.array([v.si if isinstance(v, Amount) else v for v in listed])[picks]
    numbers = source.numbers(picks)
    if given.reprinted_in:
        si = source.unit.to_si(numbers)
        numbers = _reprinted(si, given.reprinted_in, source.figures, source.exponent >= 0)
    return numbers, (given.reprinted_in or source.unit).to_si(numbers)


def _printed(given: Given, stored: Any) -> Printed:
    if not isinstance(given.source, Listed):
        return Amount(float(stored), given.reprinted_in or given.source.unit)
    value = given.source.values[int(stored)]
    if isinstance(value, str) or not given.reprinted_in:
        return value
    figures, whole = figures_in(value.number), value.number.is_integer()
    number = _reprinted(np.array([value.si]), given.reprinted_in, figures, whole)[0]
    return Amount(float(number), given.reprinted_in)


def _reprinted(si: Array, unit: Unit, figures: int, whole: bool) -> Array:
    """Values in the other system's unit, rounded as a textbook in that system would give them."""
    numbers = unit.from_si(si)
    if unit.kind is Kind.TEMPERATURE:
        return np.round(numbers, 0 if whole else 1) + 0.0
    return round_figures(numbers, max(figures, 3))
