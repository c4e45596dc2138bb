"""Which steps and givens a solution shows."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from problembank.bank.text import placeholders
from problembank.bank.variant import Variant
from problembank.equations.builtins import CONSTANTS
from problembank.equations.working.expansion import OURS, Expansion, expand
from problembank.equations.working.plan import Planner, Quantity, thermometer


@dataclass(frozen=True)
class Selection:
    """`stated` are the givens and constants that the steps use. `values` has the asides too."""

    steps: Mapping[str, Expansion]
    stated: tuple[str, ...]
    values: dict[str, Any]


def select(variant: Variant, asked: Collection[str]) -> Selection:
    """The steps that the asked parts need, and the checks that the author added to those."""
    problem, graph = variant.problem, variant.problem.graph
    values = dict(variant.values)
    opened = {name: expand(each, values, graph.laws) for name, each in graph.equations.items()}

    def reached(names: Iterable[str]) -> set[str]:
        found: set[str] = set()
        waiting = [name for name in names if name in opened]
        while waiting:
            found.add(name := waiting.pop())
            waiting += (u for u in opened[name].uses if u in opened and u not in found)
        return found

    parts = {part.name for part in problem.parts}
    needed = reached(asked)
    left_out = reached(parts) - needed | (parts - set(asked))
    used = {name for equation in graph.equations.values() for name in equation.uses}
    quoted = placeholders(problem.comment)
    for name, step in problem.steps.items():
        is_check = name not in used or name in quoted
        is_wanted = parts <= set(asked) or (step.say and reached([name]) & needed)
        if is_check and is_wanted and not reached([name]) & left_out:
            needed |= reached([name])
    # A step in an implicit equation's loop is worked out at each trial, whichever branch it takes.
    needed |= reached(step for name in needed for step in graph.loops.get(name, ()))
    uses = {use for name in needed for use in opened[name].uses}
    stated = (name for name in (*problem.givens, *(OURS + c for c in CONSTANTS)) if name in uses)
    return Selection({n: opened[n] for n in opened if n in needed}, tuple(stated), values)


def planner_for(variant: Variant, selection: Selection) -> Planner:
    """A planner that has the givens entered, and is ready for the steps."""
    problem = variant.problem
    quantities = {
        name: Quantity(
            problem.symbol(name),
            amount.unit if not isinstance(amount := variant.amount(name), str) else None,
            is_unit_chosen=problem.named_unit(name) is not None,
        )
        for name in (*selection.stated, *selection.steps)
        if not name.startswith(OURS)
    }
    scale = thermometer(problem.temperatures, problem.system)
    planner = Planner(problem.graph, quantities, selection.values, problem.system, scale)
    for name in selection.stated:
        planner.state(name)
    return planner
