"""One place in an assignment: a problem, and what the assignment changes about it."""

from dataclasses import dataclass, replace

from pydantic import Field

from problembank.bank.adjusting import in_unit_system, with_override
from problembank.bank.problem import Part, Problem
from problembank.bank.schema import Texts
from problembank.files.errors import suggest
from problembank.files.schema import Spec
from problembank.files.yamltext import Document, Location
from problembank.units.systems import System
from problembank.units.tolerance import parse_tolerance
from problembank.units.unit import UnitError


class Adjustments(Spec):
    points: float | None = Field(None, ge=0, le=100_000)
    """The problem's total, shared among its parts in their own proportions."""
    parts: Texts | None = Field(None, min_length=1)
    """Ask only these parts, by name."""
    tolerance: str | None = None
    """`2%` for every numeric part, or an amount for the parts of that kind."""
    given: dict[str, str | list[str]] = Field({})
    """Givens to fix, or to draw from another list or grid."""
    choices: int | None = Field(None, ge=2, le=8)
    """Ask every numeric part as multiple choice, with this many options."""


@dataclass(frozen=True)
class Slot:
    """`problem` is adjusted already. `use` counts earlier slots that hold the same problem."""

    problem: Problem
    use: int
    adjustments: Adjustments


def adjusted(
    problem: Problem, how: Adjustments, system: System | None, document: Document, at: Location
) -> Problem:
    """The problem as the assignment uses it. Faults are reported in `document`."""
    problem = in_unit_system(problem, system)
    for name, value in how.given.items():
        try:
            problem = with_override(problem, name, value)
        except UnitError as error:
            document.report((*at, "given", name), f"{name}: {error.message}", error.mend)
    parts = _chosen(problem, how.parts, document, (*at, "parts"))
    try:
        parts = _with_tolerance(parts, how.tolerance)
    except UnitError as error:
        document.report((*at, "tolerance"), error.message, error.mend)
    if how.choices:
        parts = [replace(part, choices=how.choices) if part.unit else part for part in parts]
    if how.points is not None:
        total = sum(part.points for part in parts)
        shares = (part.points / total if total else 1 / len(parts) for part in parts)
        parts = [replace(p, points=how.points * s) for p, s in zip(parts, shares, strict=True)]
    # A part left out keeps its unit for the worked solution.
    left_out = {p.name: p.unit for p in problem.parts if p.name not in {q.name for q in parts}}
    steps = {n: replace(s, unit=left_out.get(n) or s.unit) for n, s in problem.steps.items()}
    return replace(problem, parts=tuple(parts), steps=steps)


def _chosen(
    problem: Problem, names: list[str] | None, document: Document, at: Location
) -> list[Part]:
    asked = {part.name: part for part in problem.parts}
    for name in names or ():
        if name not in asked:
            document.report(at, f"{problem.id} has no part {name}", suggest(name, asked))
    return [asked[name] for name in dict.fromkeys(names or asked) if name in asked]


def _with_tolerance(parts: list[Part], text: str | None) -> list[Part]:
    if text is None:
        return parts
    tolerance = parse_tolerance(text)
    suited = {part.name for part in parts if part.unit and tolerance.fits(part.unit)}
    if not suited and tolerance.amount:
        raise UnitError(f"the tolerance {text} suits none of these parts; write one such as 2%")
    return [replace(part, tolerance=tolerance) if part.name in suited else part for part in parts]
