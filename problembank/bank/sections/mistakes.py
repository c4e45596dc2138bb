"""The `mistakes:` section."""

from collections.abc import Collection, Mapping

from problembank.bank.problem import Mistake
from problembank.bank.schema import MistakeSpec
from problembank.bank.scope import Scope
from problembank.bank.sections.shared import report_circle
from problembank.bank.sections.steps import check_balance, implicit
from problembank.equations.dimensions import Other, clash, describe
from problembank.equations.graph import CircularError, Equation, Graph
from problembank.equations.nodes import Number
from problembank.files.errors import suggest
from problembank.files.yamltext import Location
from problembank.units.dimension import Dimension
from problembank.units.systems import plain_unit
from problembank.units.unit import parse_share


def read_mistakes(
    specs: list[MistakeSpec], graph: Graph, words: Mapping[str, Collection[str]], scope: Scope
) -> tuple[Mistake, ...]:
    mistakes = []
    for number, spec in enumerate(specs):
        at: Location = ("mistakes", number)
        say, credit = scope.text(spec.say, (*at, "say")), 0.0
        with scope.reporting((*at, "credit")):
            credit = parse_share(spec.credit)
        read = (
            _replacement(name, text, (*at, "with", name), graph, words.get(name, ()), scope)
            for name, text in spec.with_.items()
        )
        equations = tuple(equation for equation in read if equation)
        try:
            mistakes.append(Mistake(say, credit, graph.replacing(equations), equations, at))
        except CircularError as error:
            report_circle(error, (*at, "with"), scope)
    return tuple(mistakes)


def _replacement(
    name: str, text: str, at: Location, graph: Graph, words: Collection[str], scope: Scope
) -> Equation | None:
    if name not in scope.sorts:
        scope.document.report(at, f"{name} is not a step or a given", suggest(name, scope.sorts))
        return None
    right = graph.equations.get(name)
    if right and right.bracket and " = " in text:
        with scope.reporting(at, name, text):
            equation = implicit(name, text, right.bracket)
            check_balance(equation, text, at, scope)
            return equation
        return None
    if not (node := scope.parsed(text, at, name, set(words) - scope.sorts.keys())):
        return None
    wanted, found = scope.sorts[name], scope.sort(node, text, at, name, scope.sorts)
    if isinstance(node, Number) and node.amount.text == "0":
        found = Other.ZERO
    if clash(wanted, found):
        mend = "it must give the same kind of value as the step that it replaces"
        if isinstance(wanted, Dimension) and isinstance(found, Dimension):
            mend = f"for a factor left out, multiply by 1[{plain_unit(wanted / found).text}]"
        message = f"{name} is {describe(wanted)}, but this mistake makes it {describe(found)}"
        scope.document.report(at, message, mend)
    return Equation(name, node)
