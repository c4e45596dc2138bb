"""One student's instance of a problem."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from problembank.bank import text
from problembank.bank.problem import Mistake, Problem
from problembank.bank.sources import Printed
from problembank.equations.evaluate import Array
from problembank.units.dimension import Dimension
from problembank.units.printing import amount_tex, amount_text
from problembank.units.registry import quantity
from problembank.units.systems import plain_unit
from problembank.units.unit import Amount

STEP_FIGURES = 4


@dataclass(frozen=True)
class Cohort:
    """The variants that were solved together, so that their mistakes are worked together too."""

    problem: Problem
    values: Mapping[str, Array]

    @cached_property
    def mistaken(self) -> list[dict[str, Array]]:
        return [mistake.graph.evaluate(self.values).values for mistake in self.problem.mistakes]


@dataclass(frozen=True, eq=False, repr=False)
class Variant:
    """`printed` holds the givens as the sheet shows them; `values`, givens and steps in SI.

    `stream` seeds what else varies, such as the order of options. `broken` names the conditions
    that overridden givens break.
    """

    problem: Problem
    printed: Mapping[str, Printed]
    values: Mapping[str, Any]
    stream: int = 0
    broken: tuple[str, ...] = ()
    cohort: Cohort | None = None
    row: int = 0

    def __repr__(self) -> str:
        return f"<Variant of {self.problem.id}: {givens_text(self.printed)}>"

    @cached_property
    def given(self) -> dict[str, Any]:
        """The givens as Pint quantities, or words."""
        return {name: _for_pint(value) for name, value in self.printed.items()}

    @cached_property
    def results(self) -> dict[str, Any]:
        """Every step as a Pint quantity, in SI unless it names a unit; or as a word."""
        return {name: _for_pint(self.result(name)) for name in self.problem.steps}

    @property
    def warnings(self) -> list[str]:
        """What overridden givens have broken, and any step that has no finite value."""
        messages = [f"these givens break {condition}" for condition in self.broken]
        return messages + [f"{name} has no finite value" for name in self.unsolved[:1]]

    @property
    def unsolved(self) -> list[str]:
        values = self.values.items()
        return [n for n, value in values if isinstance(value, float) and not math.isfinite(value)]

    def mistaken(self, name: str) -> list[tuple[Mistake, Any]]:
        """What a step comes to under each of the problem's mistakes that bears on it."""
        worked = (self.cohort or Cohort(self.problem, self.values)).mistaken
        return [
            (mistake, values[name][self.row].item())
            for mistake, values in zip(self.problem.mistakes, worked, strict=True)
            if name in mistake.graph.equations
        ]

    def result(self, name: str) -> Printed:
        """A step in the unit named for it, or else in SI."""
        sort = self.problem.steps[name].sort
        if not isinstance(sort, Dimension):
            return self.amount(name)
        unit = self.problem.named_unit(name) or plain_unit(sort)
        return Amount(unit.from_si(self.values[name]), unit)

    def amount(self, name: str) -> Printed:
        """A given as printed, or a step in the unit in which a solution shows it."""
        if name in self.printed:
            return self.printed[name]
        value = self.values[name]
        if unit := self.problem.display_unit(name):
            return Amount(unit.from_si(value), unit)
        return ("no", "yes")[value] if isinstance(value, bool) else str(value)

    def shown(self, name: str, as_tex: bool = False) -> str:
        """A given or a step, typeset."""
        amount = self.amount(name)
        if isinstance(amount, str):
            return amount
        figures = None if name in self.printed else STEP_FIGURES
        return (amount_tex if as_tex else amount_text)(amount, figures)

    def fill(self, source: str) -> str:
        """An author's text with this variant's numbers in its placeholders."""
        amounts = {name: self.amount(name) for name in text.placeholders(source)}
        words = {name: word for name, word in amounts.items() if isinstance(word, str)}
        return text.fill(source, self.shown, words)


def solve_printed(
    problem: Problem, printed: Sequence[Mapping[str, Printed]], streams: Sequence[int]
) -> list[Variant]:
    """Variants from givens that are already chosen, such as those a build froze, in one pass."""
    solved = problem.graph.evaluate(columns(problem, printed)).values
    values = {name: np.broadcast_to(column, len(printed)) for name, column in solved.items()}
    return variants_of(Cohort(problem, values), printed, streams, [()] * len(printed))


def variants_of(
    cohort: Cohort,
    printed: Sequence[Mapping[str, Printed]],
    streams: Sequence[int],
    broken: Sequence[tuple[str, ...]],
) -> list[Variant]:
    lists = {name: column.tolist() for name, column in cohort.values.items()}
    rows = ({name: column[row] for name, column in lists.items()} for row in range(len(printed)))
    return [
        Variant(cohort.problem, printed[row], values, streams[row], broken[row], cohort, row)
        for row, values in enumerate(rows)
    ]


def columns(problem: Problem, printed: Sequence[Mapping[str, Printed]]) -> dict[str, Array]:
    """Each given's SI values, or words, as one array."""
    return {
        name: np.array([v.si if isinstance(v := own[name], Amount) else v for own in printed])
        for name in problem.givens
    }


def givens_text(printed: Mapping[str, Printed]) -> str:
    """The givens on one line, spelled so that each can be passed to `--given`."""
    return ", ".join(f"{n} = {v if isinstance(v, str) else v.text}" for n, v in printed.items())


def _for_pint(value: Printed) -> Any:
    return value if isinstance(value, str) else quantity(value.number, value.unit.pint_text)
