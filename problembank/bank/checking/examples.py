"""Run the known cases that a problem carries."""

from collections.abc import Iterator
from dataclasses import replace

from problembank.bank.adjusting import with_overrides
from problembank.bank.batch import draw_counts
from problembank.bank.checking.findings import Finding, Rule, Severity, value_text
from problembank.bank.problem import Example, Problem
from problembank.bank.sources import Derived, Printed
from problembank.bank.variant import Variant
from problembank.files.errors import InputError
from problembank.units.rounding import figures_in
from problembank.units.tolerance import band_for, half_unit
from problembank.units.unit import Amount

_FAILED = Rule("failed-example", Severity.ERROR)
_AGREEMENT = 1e-4


def failed_examples(problem: Problem) -> Iterator[Finding]:
    for example in problem.examples:
        try:
            fixed = with_overrides(problem, example.given)
            variant = fixed.draw()
        except InputError as error:
            yield _FAILED.about(problem, example.at, error.faults[0].message, error.faults[0].mend)
            continue
        if missing := _left_to_chance(fixed, example):
            message = f"this example does not give {', '.join(missing)}, which its answers need"
            yield _FAILED.about(problem, example.at, message, "add them under its `given:`")
            continue
        for name, expected in example.answers.items():
            if found := _disagreement(variant, name, expected, example):
                stated = expected if isinstance(expected, str) else expected.text
                message = f"the example says {name} is {stated}, but the equations give {found}"
                at, mend = (*example.at, "answers", name), "mend the equations or the example"
                yield replace(_FAILED.about(problem, at, message, mend), given=example.given)


def _left_to_chance(problem: Problem, example: Example) -> list[str]:
    needed = problem.graph.needs(example.answers)
    needed |= problem.derived.needs(needed)
    counts = draw_counts(problem)
    drawn = (g for g in problem.givens.values() if not isinstance(g.source, Derived))
    return [given.name for given in drawn if given.name in needed and counts[given.draw] > 1]


def _disagreement(variant: Variant, name: str, expected: Printed, example: Example) -> str | None:
    if isinstance(expected, str):
        return None if variant.amount(name) == expected else str(variant.amount(name))
    shown, value = variant.problem.display_unit(name), variant.values[name]
    declared = variant.problem.named_unit(name) or (variant.problem.steps[name].kind and shown)
    unit = expected.unit.as_kind(declared.kind) if declared else expected.unit
    key = Amount(expected.number, unit).si
    if example.tolerance.is_default:
        last_figure = half_unit(expected.number, max(figures_in(expected.number), 3))
        width = max(last_figure, _AGREEMENT * abs(expected.number)) * unit.scale * (1 + 1e-9)
        agrees = abs(value - key) <= width
    else:
        agrees = band_for(key, unit, example.tolerance).holds(value)
    return None if agrees else value_text(value, unit, 6)
