"""How an assignment now differs from what was issued. Wording and policy do not count."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from problembank.bank.problem import Problem
from problembank.course.assignment import Assignment
from problembank.course.issued import Issued
from problembank.course.options import same_options, successors


@dataclass(frozen=True)
class Change:
    """A regrade can take in a change unless it `moves_numbers` or alters what is asked."""

    text: str
    moves_numbers: bool


def changes(issued: Issued, assignment: Assignment) -> list[Change]:
    found = []
    if assignment.seed != issued.seed:
        found.append(Change("the seed has changed", True))
    for name in ("shuffle", "unit_system"):
        if getattr(assignment.settings, name) != getattr(issued.settings, name):
            found.append(Change(f"{name} has changed", True))
    before, after = ([s.problem.id for s in record.slots] for record in (issued, assignment))
    if before != after:
        text = f"the problems were {', '.join(before)}; now they are {', '.join(after)}"
        return [*found, Change(text, True)]
    for old, new in zip(issued.slots, assignment.slots, strict=True):
        found += _in_problem(old.problem, new.problem)
    return found


def _in_problem(old: Problem, new: Problem) -> Iterator[Change]:
    before, after = _facts(old), _facts(new)
    for fact in before | after:
        if before.get(fact) != after.get(fact):
            what, moves_numbers = fact
            verb = "is new" if fact not in before else "has changed" if fact in after else "is gone"
            yield Change(f"{new.document.file}: {what} {verb}", moves_numbers)
    asked = {part.name: part for part in new.parts}
    for part in (part for part in old.parts if part.name in asked):
        if not same_options(part, asked[part.name]):
            yield Change(f"{new.document.file}: the options of {part.name} have changed", True)
            continue
        now = successors(part, asked[part.name])
        if any(option.right != now[option.word].right for option in part.options):
            yield Change(f"{new.document.file}: the right option of {part.name} has changed", False)


def _facts(problem: Problem) -> dict[tuple[str, bool], Any]:
    facts: dict[tuple[str, bool], Any] = {
        ("`require`", True): {requirement.test for requirement in problem.requirements},
        ("the list of parts", True): [part.name for part in problem.parts],
    }
    for name, given in problem.givens.items():
        facts[f"the given {name}", True] = (given.source, given.reprinted_in, given.draw)
    for name, equation in problem.graph.equations.items():
        facts[f"the equation for {name}", False] = equation
    for part in problem.parts:
        facts[f"the unit of {part.name}", False] = [part.unit]
        facts[f"the tolerance of {part.name}", False] = part.tolerance
        facts[f"the number of points for {part.name}", False] = round(part.points, 9)
    return facts
