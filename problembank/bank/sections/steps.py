"""The `solve:` and `require:` sections."""

from collections.abc import Collection, Mapping

from problembank.bank.problem import Given, Requirement, Step
from problembank.bank.schema import StepSpec
from problembank.bank.scope import Scope
from problembank.bank.sections.shared import fitting_unit, ordered, system_units
from problembank.equations.dimensions import Other, Sort, clash, describe, missing_factor
from problembank.equations.graph import Equation, Graph
from problembank.equations.kinds import Weigher, Weight, kind_of, weight_of
from problembank.equations.nodes import Binary, EquationError, Node, names_in
from problembank.equations.parser import parse_sides
from problembank.files.yamltext import Location
from problembank.units.dimension import TEMPERATURE, Dimension
from problembank.units.unit import Unit


def read_graph(
    specs: Mapping[str, StepSpec], words: Mapping[str, Collection[str]], scope: Scope
) -> Graph:
    """Parse, order and dimension-check the steps. `words` are each computed choice's options."""
    equations = {}
    for name, spec in specs.items():
        at: Location = ("solve", name)
        if name in scope.givens:
            scope.document.report(at, f"{name} is both a given and a step", "rename one of them")
        elif scope.is_usable_name(name, at):
            own_words = set(words.get(name, ())) - scope.sorts.keys()
            if equation := _equation(name, spec, own_words, scope):
                equations[name] = equation
    graph = ordered(equations, "solve", scope)
    # Equations left out of the graph are faulty already, but may have more to report.
    for name, equation in (graph.equations | equations).items():
        scope.steps[name] = _sort(equation, specs[name], scope)
    for name, equation in equations.items():
        if equation.bracket:
            check_balance(equation, specs[name].equation, ("solve", name, "equation"), scope)
    return graph


def read_steps(
    specs: Mapping[str, StepSpec], graph: Graph, givens: Mapping[str, Given], scope: Scope
) -> dict[str, Step]:
    weights: dict[str, Weight] = {n: weight_of(g.unit.kind) for n, g in givens.items() if g.unit}
    weigher = Weigher(weights, scope.sorts, scope.laws)
    steps = {}
    for name, equation in graph.equations.items():
        spec, sort, at = specs[name], scope.steps[name], ("solve", name)
        unit: Unit | None = None
        if spec.unit is not None:
            unit = fitting_unit(spec.unit, sort, (*at, "unit"), name, scope)
        if unit and sort == TEMPERATURE:
            weights[name] = weight_of(unit.kind)
        elif not scope.document.faults:
            weights[name] = weigher.shared(*equation.bracket or (equation.expression,))
        kind = kind_of(weights.get(name)) if sort == TEMPERATURE else None
        say = scope.text(spec.say, (*at, "say"), steps=True)
        units = system_units(spec, sort, at, scope)
        steps[name] = Step(name, sort, kind, unit, say, spec.symbol, units)
    return steps


def read_requirements(texts: list[str], scope: Scope) -> tuple[Requirement, ...]:
    requirements = []
    for number, text in enumerate(texts):
        at = ("require", number)
        if checked := scope.expression(text, at):
            if checked[1] is not Other.TRUTH:
                mend = "write a test such as T_in - T_out >= 10[K]"
                scope.document.report(at, "this require is not a comparison", mend)
            requirements.append(Requirement(text, checked[0], at))
    return tuple(requirements)


def implicit(name: str, text: str, bracket: tuple[Node, Node]) -> Equation:
    """Raises `EquationError` unless the text is `left = right`."""
    sides = parse_sides(text, ("=", "=="))
    if len(sides) != 2:
        raise EquationError("has a bracket but no =", "write `equation: left = right`")
    left, right = sides
    return Equation(name, Binary("-", left, right, span=(left.span[0], right.span[1])), bracket)


def check_balance(equation: Equation, text: str, at: Location, scope: Scope) -> None:
    test = Binary("==", *equation.sides)
    scope.sort(test, text, at, equation.name, scope.sorts)


def _equation(name: str, spec: StepSpec, words: set[str], scope: Scope) -> Equation | None:
    at = ("solve", name, "equation")
    if spec.between is None:
        node = scope.parsed(spec.equation, at, name, words)
        return Equation(name, node) if node else None
    with scope.reporting(("solve", name, "between"), name, spec.between):
        ends = parse_sides(spec.between, ("and",))
        if len(ends) != 2 or name in names_in(*ends):
            raise EquationError("needs two known ends", "write `between: low and high`")
        with scope.reporting(at, name, spec.equation):
            return implicit(name, spec.equation, (ends[0], ends[1]))
    return None


def _sort(equation: Equation, spec: StepSpec, scope: Scope) -> Sort:
    name = equation.name
    if not equation.bracket:
        at = ("solve", name, "equation")
        return scope.sort(equation.expression, spec.equation, at, name, scope.sorts)
    at = ("solve", name, "between")
    low, high = (scope.sort(e, spec.between or "", at, name, scope.sorts) for e in equation.bracket)
    if Other.UNKNOWN in (low, high):
        return Other.UNKNOWN
    if not isinstance(high, Dimension) or clash(low, high):
        message = f"{name} lies between {describe(low)} and {describe(high)}"
        scope.document.report(at, message, f"give both ends units: {missing_factor(low, high)}")
        return Other.UNKNOWN
    return high
