"""Does careful hand work pass, and do mistakes and guesses fail?"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from problembank.bank.batch import Batch
from problembank.bank.checking.findings import (
    USUALLY,
    Finding,
    Rule,
    Severity,
    first,
    how_often,
    value_text,
)
from problembank.bank.checking.sheet import shown_givens
from problembank.bank.keys import allowance
from problembank.bank.problem import Part
from problembank.equations.builtins import CONSTANTS
from problembank.equations.evaluate import Array
from problembank.units.rounding import round_figures
from problembank.units.unit import Unit

CARRIED_FIGURES = 4
REPORTED_FIGURES = 3
# One of two options is right half the time whatever the author does, so a choice gets more room.
_ONE_SIDED = 0.85

_UNFAIR = Rule("unfair-tolerance", Severity.WARNING)
_HARMLESS = Rule("mistake-passes", Severity.WARNING)
_GUESSABLE = Rule("guessable", Severity.WARNING)


def hand_calculation(batch: Batch) -> Iterator[Finding]:
    """Work each variant as a student would: four figures carried, 273 for 273.15, three given."""
    problem = batch.problem
    start = {name: round_figures(value, CARRIED_FIGURES) for name, (value, _) in CONSTANTS.items()}
    for name, given in problem.givens.items():
        start[name] = (
            batch.values[name] + _zero_error(given.unit) if given.unit else batch.values[name]
        )

    # An answer is reported from the calculator's value; only later steps use the rounded one.
    by_hand: dict[str, Array] = {}

    def carried(name: str, value: Array) -> Array:
        by_hand[name] = value
        unit = problem.display_unit(name)
        if unit is None:
            return value
        numbers = round_figures(unit.from_si(value - _zero_error(unit)), CARRIED_FIGURES)
        return unit.to_si(numbers) + _zero_error(unit)

    problem.graph.evaluate(start, carried)
    for part in _computed(batch):
        answer = np.broadcast_to(by_hand[part.name], batch.size)
        if part.unit:
            numbers = part.unit.from_si(answer - _zero_error(part.unit))
            answer = part.unit.to_si(round_figures(numbers, REPORTED_FIGURES))
        if not part.choices and (failing := ~_passes(answer, part, batch)).any():
            message = f"a careful hand calculation of {part.name} fails in {how_often(failing)}"
            mend = "add a `require` that keeps the two sides of its test well apart"
            if part.unit:
                row = first(failing)
                got, key = answer[row], batch.values[part.name][row]
                message += f": {value_text(got, part.unit, 3)} for {value_text(key, part.unit, 5)}"
                mend = "keep the ranges away from a small difference, or widen the tolerance"
            yield _UNFAIR.within(batch, failing, ("ask", part.name), message, mend)


def harmless_mistakes(batch: Batch) -> Iterator[Finding]:
    for mistake in batch.problem.mistakes:
        affected = [part for part in _computed(batch) if part.name in mistake.graph.equations]
        passing = np.ones(batch.size, dtype=bool)
        if affected:
            values = mistake.graph.evaluate(batch.values).values
            for part in affected:
                passing &= _passes(values[part.name], part, batch)
        if passing.mean() > USUALLY:
            names = ", ".join(part.name for part in affected)
            what = f"lands inside the tolerance of {names} in {how_often(passing)}"
            message = f"this mistake {what if affected else 'changes no part that is asked'}"
            mend = "move the ranges so that it matters, or remove it"
            yield _HARMLESS.within(batch, passing, mistake.at, message, mend)


def guesses(batch: Batch) -> Iterator[Finding]:
    for part in _computed(batch):
        for guess, answers in _guesses(part, batch):
            passing = _passes(answers, part, batch)
            if passing.mean() > (USUALLY if part.unit else _ONE_SIDED):
                message = f"{part.name} can be guessed: {guess} passes in {how_often(passing)}"
                mend = "widen the ranges that it depends on, or ask for something that varies more"
                yield _GUESSABLE.within(batch, passing, ("ask", part.name), message, mend)
                break


def _guesses(part: Part, batch: Batch) -> Iterator[tuple[str, Any]]:
    keys = batch.values[part.name]
    if part.unit is None:
        words, counts = np.unique(keys, return_counts=True)
        yield f"always answering “{words[counts.argmax()]}”", words[counts.argmax()]
        return
    shown = shown_givens(batch)
    for name, given in batch.problem.givens.items():
        if name in shown and given.unit and given.unit.dimension == part.unit.dimension:
            yield f"copying the given {name}", batch.values[name]
    width = allowance(keys, batch.problem, part, batch.values)
    lows, highs = np.sort(keys - width), np.sort(keys + width)
    covering = np.arange(1, lows.size + 1) - np.searchsorted(highs, lows)
    low = lows[covering.argmax()]
    best = (low + highs[np.searchsorted(highs, low)]) / 2
    yield f"one fixed number, {value_text(best, part.unit)}, or a classmate's answer near it,", best


def _passes(answers: Any, part: Part, batch: Batch) -> Array:
    keys = batch.values[part.name]
    if part.unit is None:
        return np.asarray(answers == keys)
    width = allowance(keys, batch.problem, part, batch.values)
    return np.asarray(np.abs(answers - keys) <= width * (1 + 1e-9) + 1e-14 * np.abs(keys))


def _computed(batch: Batch) -> list[Part]:
    return [part for part in batch.problem.parts if not part.is_concept]


def _zero_error(unit: Unit) -> float:
    """What taking 273 for 273.15, or 460 for 459.67, adds to a temperature in kelvin."""
    return round(unit.offset / unit.scale) * unit.scale - unit.offset
