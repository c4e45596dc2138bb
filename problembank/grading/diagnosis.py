"""Find what lies behind the answers that miss their keys, for many students in one pass."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from problembank.bank.keys import allowance, band_round
from problembank.bank.problem import Mistake, Part, Problem
from problembank.bank.sources import Printed
from problembank.bank.variant import Variant, columns
from problembank.equations.evaluate import Array
from problembank.grading.answers import Answer, Fit
from problembank.grading.carrying import Route, follow, is_unworked, may_carry, routes
from problembank.grading.mistakes import general_mistake
from problembank.units.tolerance import Band
from problembank.units.unit import Amount

# An answer this close to its key, as a share of the band, changes nothing that follows it.
_EXACT = 1e-3


@dataclass(frozen=True)
class Working:
    """One student's numbers for one problem, by part name. The `missed` ones fit no key."""

    printed: Mapping[str, Printed]
    answers: Mapping[str, Answer]
    missed: Sequence[str]


@dataclass(frozen=True)
class Named:
    mistake: Mistake
    fit: Fit


@dataclass(frozen=True)
class Carried:
    """`sources` are the parts that it follows from. If they were all right, it costs nothing."""

    sources: tuple[str, ...]
    fit: Fit
    is_free: bool


@dataclass(frozen=True)
class Diagnosis:
    """Each mapping is by part name."""

    variant: Variant
    named: Mapping[str, Named]
    general: Mapping[str, str]
    carried: dict[str, Carried]


class _Outcome(NamedTuple):
    """What a mistake makes of one part, and the half-width of the band round it, for every row."""

    mistake: Mistake
    values: list[float]
    widths: list[float]


def diagnose(problem: Problem, workings: Sequence[Working]) -> list[Diagnosis]:
    return _Diagnoser(problem, workings).diagnoses() if workings else []


class _Diagnoser:
    def __init__(self, problem: Problem, workings: Sequence[Working]) -> None:
        self.problem = problem
        self.workings = workings
        self.parts = {part.name: part for part in problem.parts if part.unit}
        self.right = problem.graph.evaluate(columns(problem, [w.printed for w in workings])).values

    def diagnoses(self) -> list[Diagnosis]:
        found = [self._slips(row, variant) for row, variant in enumerate(self._variants())]
        ways = [way for row, each in enumerate(found) for way in self._routes(row, each)]
        for way, values in zip(ways, follow(self.problem, self.right, ways), strict=True):
            self._carry(way, values, found[way.row])
        return found

    def _variants(self) -> Iterable[Variant]:
        lists = {name: self._listed(column) for name, column in self.right.items()}
        for row, working in enumerate(self.workings):
            yield Variant(self.problem, working.printed, {n: c[row] for n, c in lists.items()})

    def _listed(self, column: Array) -> list[float]:
        listed: list[float] = np.broadcast_to(column, len(self.workings)).tolist()
        return listed

    @cached_property
    def _mistaken(self) -> dict[str, list[_Outcome]]:
        """For each part, what each mistake that bears on it makes of every row."""
        outcomes: dict[str, list[_Outcome]] = {name: [] for name in self.parts}
        for mistake in self.problem.mistakes:
            values = mistake.graph.evaluate(self.right).values
            for name in self.parts.keys() & mistake.graph.equations.keys():
                with np.errstate(all="ignore"):
                    widths = allowance(values[name], self.problem, self.parts[name], self.right)
                outcome = _Outcome(mistake, self._listed(values[name]), self._listed(widths))
                outcomes[name].append(outcome)
        return outcomes

    @cached_property
    def _upstream(self) -> dict[str, set[str]]:
        """What each part is computed from. In an implicit loop, only what is solved before it."""
        graph = self.problem.graph
        order = list(graph.equations)
        return {name: graph.needs([name]) - set(order[order.index(name) :]) for name in self.parts}

    def _slips(self, row: int, variant: Variant) -> Diagnosis:
        working, named, general = self.workings[row], {}, {}
        for name in working.missed:
            answer = working.answers[name]
            if nearest := self._nearest_mistake(row, name, answer):
                named[name] = nearest
            else:
                general[name] = general_mistake(answer)
        return Diagnosis(variant, named, general, {})

    def _nearest_mistake(self, row: int, name: str, answer: Answer) -> Named | None:
        rounding, matches = self.parts[name].tolerance.is_default, []
        for mistake, values, widths in self._mistaken[name]:
            value, width = values[row], widths[row]
            fit = answer.fit(Band(value, value - width, value + width, rounding))
            if fit and math.isfinite(value) and (amount := answer.amount):
                matches.append((abs(value - amount.si), Named(mistake, fit)))
        return min(matches, key=lambda match: match[0])[1] if matches else None

    def _routes(self, row: int, found: Diagnosis) -> Iterable[Route]:
        working = self.workings[row]
        feeding = set[str]().union(*(self._upstream[name] for name in working.missed))
        slips: dict[str, Amount] = {}
        rounded: dict[str, Amount] = {}
        mistakes: dict[int, Mistake] = {}
        for name, answer in working.answers.items():
            amount, band, named = answer.amount, answer.key.band, found.named.get(name)
            if amount is None or not (named or name in feeding):
                continue
            if name not in working.missed:
                if abs(amount.si - band.key) > _EXACT * (band.high - band.low):
                    rounded[name] = amount
                continue
            if may_carry(amount, name, found.variant, is_known_mistake=bool(named)):
                slips |= {name: amount} if name in feeding else {}
                mistakes |= {id(named.mistake): named.mistake} if named else {}
        return routes(row, slips, rounded, mistakes.values() if working.missed[1:] else ())

    def _carry(self, way: Route, values: Mapping[str, float], found: Diagnosis) -> None:
        working = self.workings[way.row]
        for name in working.missed:
            part, before = self.parts[name], found.carried.get(name)
            if part.choices or (before and before.fit is Fit.WHOLE):
                continue
            sources = self._sources(name, way, found)
            fit = sources and self._fit(working.answers[name], values[name], part, found.variant)
            if fit and (not before or fit is Fit.WHOLE):
                slips = tuple(source for source in sources if source in working.missed)
                found.carried[name] = Carried(slips or sources, fit, is_free=not slips)

    def _sources(self, name: str, way: Route, found: Diagnosis) -> tuple[str, ...]:
        """The answers that a part follows from by this route. None, if it repeats a slip afresh."""
        upstream = self._upstream[name]
        sources = [source for source in self.parts if source in upstream and source in way.used]
        if way.mistake is None:
            return tuple(sources)
        # A mistake is paid for once, in the first part that shows it, and only where it was made.
        spoiled = {equation.name for equation in way.mistake.equations}
        inherited = spoiled & {name, *upstream}
        showing = {other for other, named in found.named.items() if named.mistake is way.mistake}
        paid = next(other for other in self._in_working_order if other in showing)
        if paid == name or not inherited or not inherited <= {paid, *self._upstream[paid]}:
            return ()
        amounts = (self.workings[way.row].answers[each].amount for each in (paid, name))
        if any(amount is None or is_unworked(amount, found.variant) for amount in amounts):
            return ()
        return tuple(dict.fromkeys([paid, *sources]))

    @cached_property
    def _in_working_order(self) -> list[str]:
        """The parts as printed, except that each comes after those it is computed from."""
        order: dict[str, None] = {}
        for name in self.parts:
            before = (n for n in self.problem.graph.equations if n in self._upstream[name])
            order |= dict.fromkeys([*(n for n in before if n in self.parts), name])
        return list(order)

    def _fit(self, answer: Answer, value: float, part: Part, variant: Variant) -> Fit | None:
        if not math.isfinite(value):
            return None
        return answer.fit(band_round(value, self.problem, part, variant.values))
