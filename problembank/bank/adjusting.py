"""A problem changed for one use: givens overridden, or put into the other unit system."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from numbers import Real
from typing import Any

from problembank.bank.problem import Given, Problem, SystemUnits
from problembank.bank.sources import Derived, Grid, Listed, Printed, read_source, unit_of
from problembank.files.errors import Fault, InputError, refusal, suggest
from problembank.units.printing import unit_text
from problembank.units.systems import System, in_system
from problembank.units.typed.reading import Status, read_answer
from problembank.units.unit import Amount, Kind, Unit, UnitError, parse_amount, parse_unit


def read_override(given: Given, value: Any) -> Printed:
    """Text, a number or a Pint quantity, read as this given's kind. Raises `UnitError`."""
    if given.unit is None:
        return str(value)
    if isinstance(value, Amount):
        amount = value
    elif hasattr(value, "magnitude") and isinstance(value.magnitude, Real):
        amount = Amount(float(value.magnitude), parse_unit(f"{value.units:D}"))
    else:
        amount = _typed_amount(str(value), given.unit)
    if amount.unit.dimension != given.unit.dimension or not math.isfinite(amount.number):
        wanted = f"in a unit such as {unit_text(given.unit)}" if given.unit.factors else "no unit"
        raise UnitError(f"{amount.text} is the wrong kind of quantity; give it {wanted}")
    return Amount(amount.number, amount.unit.as_kind(given.unit.kind))


def _typed_amount(text: str, unit: Unit) -> Amount:
    """The given's dimension may settle a spelling such as `W/mK` or `20 C`, as in an answer."""
    with suppress(UnitError):
        if (amount := parse_amount(text)).unit.dimension == unit.dimension:
            return amount
    reading = read_answer(text, unit)
    if reading.status is Status.QUANTITY and reading.unit and len(reading.numbers) == 1:
        return Amount(reading.numbers[0], reading.unit)
    return parse_amount(text)


def with_override(problem: Problem, name: str, value: Any) -> Problem:
    """One given fixed, or drawn from another list or grid, exactly as passed.

    Raises `UnitError`. Givens drawn together with it keep to the rows that match, if any do.
    """
    if name not in problem.givens:
        raise UnitError(f"{problem.id} has no such given; {suggest(name, problem.givens)}")
    given, givens = problem.givens[name], dict(problem.givens)
    source = _override_source(given, value)
    fellows = [g for g in givens.values() if g.draw == given.draw and g is not given]
    draw = f"={name}" if fellows else name
    if fellows and isinstance(given.source, Listed):
        wanted = source.values if isinstance(source, Listed) else ()
        listed = given.source.values
        rows = [n for n, own in enumerate(listed) if any(_same(own, w) for w in wanted)]
        if rows and all(any(_same(listed[n], w) for n in rows) for w in wanted):
            for fellow in fellows:
                assert isinstance(fellow.source, Listed)
                kept = Listed(tuple(fellow.source.values[n] for n in rows))
                givens[fellow.name] = replace(fellow, source=kept, pinned=True)
            source = Listed(tuple(next(w for w in wanted if _same(listed[n], w)) for n in rows))
            draw = given.draw
        elif given.unit is None and not all(word in listed for word in wanted):
            mend = suggest(str(value), map(str, listed))
            raise UnitError(f"{value} is not one of the problem's rows; {mend}")
    givens[name] = replace(given, source=source, draw=draw, reprinted_in=None, pinned=True)
    return replace(problem, givens=givens, unit_system=problem.system)


def with_overrides(problem: Problem, given: Mapping[str, Any]) -> Problem:
    faults = []
    for name, value in given.items():
        try:
            problem = with_override(problem, name, value)
        except UnitError as error:
            faults.append(Fault(f"given {name}", None, error.message, error.mend))
    if faults:
        raise InputError(faults)
    return problem


def in_unit_system(problem: Problem, name: str | None) -> Problem:
    """The same problem with its givens, steps and parts in SI or US customary units."""
    if name is None:
        return problem
    if name.lower() not in list(System):
        raise refusal("unit_system", f"{name} is not a unit system", "use si or us")
    system = System(name.lower())

    def converted(unit: Unit | None, named: SystemUnits) -> Unit | None:
        if system in named:
            return named[system].as_kind(unit.kind) if unit else named[system]
        return in_system(unit, system) if unit else None

    return replace(
        problem,
        unit_system=system,
        givens={n: _in_unit(g, converted(g.unit, g.units)) for n, g in problem.givens.items()},
        steps={n: replace(s, unit=converted(s.unit, s.units)) for n, s in problem.steps.items()},
        parts=tuple(replace(part, unit=converted(part.unit, part.units)) for part in problem.parts),
    )


def _in_unit(given: Given, unit: Unit | None) -> Given:
    if unit is None or unit == given.unit or given.pinned:
        return given
    if isinstance(given.source, Derived):
        step = 1.0 if unit.kind is Kind.TEMPERATURE else None
        return replace(given, source=replace(given.source, unit=unit, step=step))
    return replace(given, reprinted_in=None if unit == unit_of(given.source) else unit)


def _override_source(given: Given, value: Any) -> Grid | Listed:
    if isinstance(value, list) and value:
        return Listed(tuple(read_override(given, each) for each in value))
    if given.unit and isinstance(value, str) and " to " in value:
        source = read_source([value])
        if isinstance(source, Grid):
            end = read_override(given, Amount(1.0, source.unit))
            assert isinstance(end, Amount)
            return replace(source, unit=end.unit)
    return Listed((read_override(given, value),))


def _same(one: Printed, other: Printed) -> bool:
    if isinstance(one, Amount) and isinstance(other, Amount):
        return math.isclose(one.si, other.si)
    return one == other
