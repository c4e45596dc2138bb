"""Checks that several sections make."""

from problembank.bank.problem import SystemUnits
from problembank.bank.schema import GivenSpec, PartSpec, StepSpec
from problembank.bank.scope import Scope
from problembank.equations.dimensions import Sort, clash, describe, missing_factor
from problembank.equations.graph import CircularError, Equation, Graph
from problembank.equations.nodes import names_in
from problembank.files.yamltext import Location
from problembank.units.dimension import Dimension
from problembank.units.systems import System, plain_unit
from problembank.units.unit import Unit, parse_unit


def ordered(equations: dict[str, Equation], section: str, scope: Scope) -> Graph:
    """The equations in solving order, less any that go round in a circle."""
    sound = dict(equations)
    while True:
        selfish = (n for n, e in sound.items() if not e.bracket and n in names_in(e.expression))
        try:
            if name := next(selfish, None):
                raise CircularError([name, name])
            return Graph(sound.values(), scope.laws)
        except CircularError as error:
            report_circle(error, (section, min(error.names, key=list(sound).index)), scope)
            sound = {name: e for name, e in sound.items() if name not in error.names}


def report_circle(error: CircularError, at: Location, scope: Scope) -> None:
    scope.document.report(
        at,
        f"these equations form a cycle: {' needs '.join(error.names)}",
        "rearrange one, or make one implicit with `equation: left = right` and `between:`",
    )


def fitting_unit(text: str, sort: Sort, at: Location, name: str, scope: Scope) -> Unit | None:
    """The unit named for a value, if it parses and has that value's dimension."""
    with scope.reporting(at, name):
        unit = parse_unit(text)
        if not clash(sort, unit.dimension):
            return unit
        mend = missing_factor(sort, unit.dimension)
        if not text and isinstance(sort, Dimension):
            mend = f"add `unit: {plain_unit(sort).text}`"
        stated = f"its unit is {text}" if text else "it has no unit"
        scope.document.report(at, f"{name} comes out as {describe(sort)}, but {stated}", mend)
    return None


def system_units(
    spec: GivenSpec | StepSpec | PartSpec, sort: Sort, at: Location, scope: Scope
) -> SystemUnits:
    named = {system: text for system in System if (text := getattr(spec, system))}
    units = {s: fitting_unit(t, sort, (*at, s.value), str(at[-1]), scope) for s, t in named.items()}
    return {system: unit for system, unit in units.items() if unit}
