"""The `given:` section."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from problembank.bank.problem import Given
from problembank.bank.schema import GivenSpec
from problembank.bank.scope import Scope
from problembank.bank.sections.shared import fitting_unit, ordered, system_units
from problembank.bank.sources import Derived, Grid, Source, read_source, read_step, unit_of
from problembank.equations.dimensions import Other
from problembank.equations.graph import Equation
from problembank.files.errors import BadValueError
from problembank.files.yamltext import Location
from problembank.units.unit import parse_unit


def read_givens(specs: Mapping[str, GivenSpec], scope: Scope) -> dict[str, Given]:
    givens: dict[str, Given] = {}
    for entry, spec in specs.items():
        for name, source, at in _sources(entry, spec, scope):
            if name in givens:
                scope.document.report(at, f"{name} is given twice", "remove or rename one of them")
            elif scope.is_usable_name(name, at):
                unit = unit_of(source)
                sort = scope.givens[name] = unit.dimension if unit else Other.WORD
                given = Given(name, source, entry, at, spec.irrelevant, spec.symbol)
                givens[name] = replace(given, units=system_units(spec, sort, at, scope))
    derived = {n: g.source.equation for n, g in givens.items() if isinstance(g.source, Derived)}
    for name, equation in ordered(derived, "given", scope).equations.items():
        spec, at = specs[name], ("given", name, "equation")
        sort = scope.sort(equation.expression, spec.equation or "", at, name, scope.givens)
        fitting_unit(spec.unit, sort, ("given", name, "unit"), name, scope)
    return givens


def _sources(name: str, spec: GivenSpec, scope: Scope) -> Iterator[tuple[str, Source, Location]]:
    at: Location = ("given", name)
    with scope.reporting(at):
        if sum(way is not None for way in (spec.value, spec.one_of, spec.equation)) != 1:
            raise BadValueError("it needs one way to get its value; use value, one_of or equation")
        if spec.equation is None and (extra := spec.model_fields_set & {"unit", "figures", "step"}):
            raise BadValueError(
                f"{min(extra)} goes only with an equation; "
                "write it into the value, as in 20 to 60 mm step 5"
            )
        if spec.value is not None:
            yield name, read_source(spec.value), at
        elif spec.one_of is not None:
            yield from _columns(spec.one_of, (*at, "one_of"), scope)
        elif node := scope.parsed(spec.equation or "", (*at, "equation"), name):
            unit = parse_unit(spec.unit)
            step = read_step(spec.step, unit) if spec.step else None
            yield name, Derived(Equation(name, node), unit, spec.figures, step), at


def _columns(
    rows: list[dict[str, str]], at: Location, scope: Scope
) -> Iterator[tuple[str, Source, Location]]:
    for name in dict.fromkeys(name for row in rows for name in row):
        scope.givens.setdefault(name, Other.UNKNOWN)
        lacking = [number for number, row in enumerate(rows) if name not in row]
        for number in lacking:
            mend = "give every row the same names"
            scope.document.report((*at, number), f"this row has no {name}", mend)
        if not lacking:
            with scope.reporting((*at, 0, name)):
                source = read_source([row[name] for row in rows])
                if isinstance(source, Grid):
                    raise BadValueError("a row cannot hold a range; give it one value")
                yield name, source, (*at, 0, name)
