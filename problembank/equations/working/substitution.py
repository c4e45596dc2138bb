"""Put quantities in place of names, in units that make the bare numbers come out right."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from problembank.equations.evaluate import evaluate
from problembank.equations.laws import Laws
from problembank.equations.nodes import Binary, Call, Name, Node, Number, Unary, children
from problembank.equations.working.coherence import (
    NO_UNIT,
    absolute_scale,
    in_rankine,
    product,
    same_size,
    working_unit,
)
from problembank.units.dimension import PURE
from problembank.units.systems import System
from problembank.units.unit import Amount, Kind, Unit

Term = tuple[Node, Unit]


@dataclass(frozen=True)
class Slot(Name):
    """A quantity in one unit, with its exact `number`. A constant or a factor has no name."""

    unit: Unit
    number: float


@dataclass(frozen=True)
class Substituter:
    """`units` holds each name's working unit, and `scale` is the thermometer's: °C, K, °F or °R."""

    values: Mapping[str, Any]
    units: Mapping[str, Unit]
    system: System
    scale: Unit
    laws: Laws
    _drifts: dict[int, tuple[Node, float | None]] = field(default_factory=dict)

    def slot(self, name: str, unit: Unit) -> Slot:
        number = unit.from_si(self.values[name])
        if unit.offset:  # the way through kelvin leaves 8 °F as 7.99999999999997
            number = round(number, 10)
        # A slot is a key, and NaN is not equal to itself.
        return Slot(name, unit, number if math.isfinite(number) else math.inf)

    def is_on_scale(self, node: Node) -> bool:
        """Whether an expression is a temperature that can be worked in °C or °F throughout."""
        drift = self._drift(node)
        return drift is not None and math.isclose(drift, 1)

    def term(self, node: Node, on_scale: bool = False) -> Term:
        """The expression over slots, and the unit in which its bare numbers give it."""
        on_scale = on_scale or self._drift(node) == 0
        match node:
            case Name(name):
                unit = self.units[name]
                if unit.kind is Kind.TEMPERATURE:
                    unit = self.scale if on_scale else absolute_scale(self.system)
                return self.slot(name, unit), unit
            case Number(amount):
                return self._constant(amount, on_scale)
            case Unary(operator, operand):
                inner, unit = self.term(operand, on_scale)
                return Unary(operator, inner), unit
            case Binary("+" | "-" as operator, left, right):
                (left, right), unit = self._alike((left, right), on_scale)
                return Binary(operator, left, right), unit
            case Binary("*" | "/" as operator, left, right):
                (left, one), (right, other) = self.term(left, on_scale), self.term(right, on_scale)
                unit = product(one, other, 1 if operator == "*" else -1)
                return Binary(operator, left, right), unit
            case Binary("^", base, exponent):
                base, unit = self._raised(base, exponent, on_scale)
                return Binary("^", base, converted(self.term(exponent, on_scale), NO_UNIT)), unit
            case Call("sqrt", (argument,)):
                argument, unit = self._raised(argument, Number(Amount(0.5, NO_UNIT)), on_scale)
                return Call("sqrt", (argument,)), unit
            case Call("abs" | "min" | "max" | "atan2" as function, arguments):
                arguments, unit = self._alike(arguments, on_scale)
                return Call(function, arguments), NO_UNIT if function == "atan2" else unit
            case Call(function, arguments):
                pure = (converted(self.term(each, on_scale), NO_UNIT) for each in arguments)
                return Call(function, tuple(pure)), NO_UNIT
        raise ValueError(f"{node} is not arithmetic")

    def _constant(self, amount: Amount, on_scale: bool) -> Term:
        unit = working_unit(amount.unit, self.system)
        if amount.unit.offset:
            unit = self.scale if on_scale else absolute_scale(self.system)
        elif self.system is System.US:
            unit = in_rankine(unit)
        if unit == amount.unit:
            return Number(amount), unit
        return Slot("", unit, unit.from_si(amount.si)), unit

    def _alike(self, nodes: tuple[Node, ...], on_scale: bool) -> tuple[tuple[Node, ...], Unit]:
        terms = [self.term(node, on_scale) for node in nodes]
        # A bare 0 has no unit, and suits any.
        unit = next((unit for _, unit in terms if unit.dimension != PURE), NO_UNIT)
        return tuple(converted(term, unit) for term in terms), unit

    def _raised(self, base: Node, exponent: Node, on_scale: bool) -> Term:
        node, unit = self.term(base, on_scale)
        if unit.dimension == PURE:
            return converted((node, unit), NO_UNIT), NO_UNIT
        power = Fraction(self._value(exponent)).limit_denominator(1000)
        return node, product(NO_UNIT, unit, power)

    def _drift(self, node: Node) -> float | None:
        """How far the value moves if every temperature moves by one. None if not in proportion.

        Where it is 0, as in T₁ − T₂, the zero of the scale cancels and °C serves as well as K.
        """
        if id(node) not in self._drifts:
            self._drifts[id(node)] = node, self._drift_of(node)
        return self._drifts[id(node)][1]

    def _drift_of(self, node: Node) -> float | None:
        if isinstance(node, Name):
            return float(self.units[node.name].kind is Kind.TEMPERATURE)
        if isinstance(node, Number):
            return float(bool(node.amount.unit.offset))
        drifts = [drift for part in children(node) if (drift := self._drift(part)) is not None]
        if len(drifts) < len(children(node)):
            return None
        if not any(drifts):
            return 0.0
        match node, drifts:
            case Unary(), [inner]:
                return -inner
            case Binary("+" | "-" as operator), [first, second]:
                total = first + second if operator == "+" else first - second
                return 0.0 if abs(total) < 1e-12 * abs(first) else total
            case (Binary("*", _, other), [drift, 0]) | (Binary("*", other, _), [0, drift]):
                return drift * self._value(other) or None
            case Binary("/", _, other), [drift, 0] if divisor := self._value(other):
                return drift / divisor
            case Call("min" | "max"), _ if len(set(drifts)) == 1:
                return drifts[0]
        return None

    def _value(self, node: Node) -> float:
        return float(evaluate(node, self.values, self.laws))


def converted(term: Term, wanted: Unit) -> Node:
    """The term, times the conversion factor that it needs to come out in the wanted unit."""
    node, unit = term
    if same_size(unit, wanted) or unit.dimension != wanted.dimension:
        return node
    if unit.scale > wanted.scale:
        return Binary("*", node, Slot("", product(wanted, unit, -1), unit.scale / wanted.scale))
    return Binary("/", node, Slot("", product(unit, wanted, -1), wanted.scale / unit.scale))
