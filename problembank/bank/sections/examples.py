"""The `examples:` section."""

from collections.abc import Mapping

from problembank.bank.adjusting import read_override
from problembank.bank.problem import Example, Given
from problembank.bank.schema import ExampleSpec
from problembank.bank.scope import Scope
from problembank.bank.sections.parts import read_tolerance
from problembank.bank.sections.shared import fitting_unit
from problembank.bank.sources import Printed
from problembank.equations.dimensions import Other
from problembank.files.errors import suggest
from problembank.files.yamltext import Location
from problembank.units.unit import parse_amount


def read_examples(
    specs: list[ExampleSpec], givens: Mapping[str, Given], scope: Scope
) -> tuple[Example, ...]:
    return tuple(_example(spec, ("examples", n), givens, scope) for n, spec in enumerate(specs))


def _example(spec: ExampleSpec, at: Location, givens: Mapping[str, Given], scope: Scope) -> Example:
    given: dict[str, Printed] = {}
    answers: dict[str, Printed] = {}
    for name, text in spec.given.items():
        with scope.reporting(here := (*at, "given", name)):
            if name not in scope.givens:
                scope.document.report(here, f"{name} is not a given", suggest(name, scope.givens))
            elif name in givens:
                given[name] = read_override(givens[name], text)
    tolerance = read_tolerance(None, None)
    for name, text in spec.answers.items():
        with scope.reporting(here := (*at, "answers", name)):
            if name not in scope.steps:
                scope.document.report(here, f"{name} is not a step", suggest(name, scope.steps))
            elif scope.steps[name] in (Other.WORD, Other.UNKNOWN):
                answers[name] = text
            else:
                answers[name] = amount = parse_amount(text)
                fitting_unit(amount.unit.text, scope.steps[name], here, name, scope)
                tolerance = read_tolerance(spec.tolerance, amount.unit)
    return Example(given, answers, tolerance, at)
