"""Does every draw have an answer, is it physical, and are enough draws allowed?"""

from collections.abc import Iterator

import numpy as np

from problembank.bank.batch import Batch
from problembank.bank.checking.findings import (
    USUALLY,
    Finding,
    Rule,
    Severity,
    defined_at,
    first,
    how_often,
    value_text,
)
from problembank.bank.drawing import allowed, is_binding
from problembank.units.unit import Kind

_NOT_FINITE = Rule("not-finite", Severity.ERROR)
_NO_OPTION = Rule("no-option", Severity.ERROR)
_UNPHYSICAL = Rule("not-physical", Severity.ERROR)
_SEEMS_UNPHYSICAL = Rule("not-physical", Severity.WARNING)
_UNMET = Rule("rejects-draws", Severity.ERROR)
_REJECTS = Rule("rejects-draws", Severity.WARNING)
_NARROW = "narrow the ranges, or add a `require` that rules these out"


def not_finite(batch: Batch) -> Iterator[Finding]:
    """Blames the step where each failure starts, not those that inherit it."""
    problem, explained = batch.problem, np.zeros(batch.size, dtype=bool)
    for name, equation in (problem.derived.equations | problem.graph.equations).items():
        if batch.values[name].dtype.kind != "f":
            continue
        failing = ~np.isfinite(batch.values[name]) & ~explained
        if failing.any():
            what = "has no solution in its bracket" if equation.bracket else "is not finite"
            mend = "widen `between`, or " if equation.bracket else ""
            message = f"{name} {what} in {how_often(failing)}"
            yield _NOT_FINITE.within(
                batch, failing, defined_at(problem, name), message, mend + _NARROW
            )
        explained |= failing


def no_right_option(batch: Batch) -> Iterator[Finding]:
    for part in batch.problem.parts:
        if part.options and not part.is_concept:
            words = batch.values[part.name]
            if (failing := ~np.isin(words, [option.word for option in part.options])).any():
                message = f"{part.name} can come to {words[first(failing)]}, which is not an option"
                yield _NO_OPTION.within(batch, failing, ("ask", part.name), message, "add it")


def below_absolute_zero(batch: Batch) -> Iterator[Finding]:
    problem = batch.problem
    for name, values in batch.values.items():
        declared, shown = problem.named_unit(name), problem.display_unit(name)
        kind = declared.kind if declared else name in problem.steps and problem.steps[name].kind
        if shown and kind is Kind.TEMPERATURE and (failing := values < 0).any():
            coldest = values == np.nanmin(values)
            message = (
                f"{name} is below absolute zero in {how_often(failing)}, "
                f"down to {value_text(values[first(coldest)], shown)}"
            )
            rule = _UNPHYSICAL if declared else _SEEMS_UNPHYSICAL
            mend = f"{_NARROW}; a difference takes a unit such as delta_degC"
            yield rule.within(batch, coldest, defined_at(problem, name), message, mend)


def rejections(drawn: Batch, any_allowed: bool) -> Iterator[Finding]:
    rejected = ~allowed(drawn)
    if rejected.mean() <= USUALLY:
        return
    binding = [c for c in drawn.conditions if is_binding(c, drawn.problem)]
    tightest = min(binding, key=lambda condition: condition.holds.sum())
    for condition in [c for c in binding if c.holds.mean() < 1 - USUALLY] or [tightest]:
        failing = ~condition.holds
        message = f"{condition.text} rejects {how_often(failing)}"
        if failing.mean() <= USUALLY or not (any_allowed or failing.all()):
            message += f", and the conditions together reject {how_often(rejected)}"
        if not any_allowed:
            message += ", so it cannot be met"
        mend = "move the ranges so that most draws satisfy it, or derive one given from another"
        rule = _REJECTS if any_allowed else _UNMET
        yield rule.within(drawn, failing, condition.at, message, mend)
