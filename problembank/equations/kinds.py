"""Infer whether a step is a temperature or a difference. It advises; it never refuses.

The weight of an expression is how far it would move if the zero of the temperature scale moved
by one: 1 for a temperature, 0 for a difference, and None where that cannot be told.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from problembank.equations.calling import callee
from problembank.equations.dimensions import Sort, sort_of
from problembank.equations.laws import Laws
from problembank.equations.nodes import Binary, Call, Conditional, Name, Node, Number, Unary
from problembank.units.dimension import TEMPERATURE
from problembank.units.unit import Kind

Weight = float | None


def weight_of(kind: Kind) -> float:
    return 1.0 if kind is Kind.TEMPERATURE else 0.0


def kind_of(weight: Weight) -> Kind | None:
    if weight is None:
        return None
    return Kind.DIFFERENCE if weight == 0 else Kind.TEMPERATURE if math.isclose(weight, 1) else None


@dataclass(frozen=True)
class Weigher:
    weights: Mapping[str, Weight]
    sorts: Mapping[str, Sort]
    laws: Laws

    def weight(self, node: Node) -> Weight:
        match node:
            case Name(name):
                return self.weights.get(name, 0.0)
            case Number(amount):
                serves_as_either = amount.unit.kind is Kind.TEMPERATURE and not amount.unit.offset
                return None if serves_as_either else weight_of(amount.unit.kind)
            case Unary(_, operand):
                weight = self.weight(operand)
                return -weight if weight else weight
            case Conditional(then, _, otherwise):
                return self.shared(then, otherwise)
            case Call("abs" | "min" | "max", arguments):
                return self.shared(*arguments)
            case Call(function, _) if function in self.laws:
                return weight_of(callee(self.laws[function]).unit.kind)
            case Binary("+" | "-" | "*" | "/"):
                return self._arithmetic(node)
            case Binary("^", base, _) | Call(_, (base,)):
                # A root that yields kelvin, as from σT⁴, is usually a temperature.
                is_root = sort_of(node, self.sorts, self.laws) == TEMPERATURE
                return 0.0 if self.weight(base) == 0 and not is_root else None
        return 0.0

    def shared(self, *nodes: Node) -> Weight:
        weights = {self.weight(node) for node in nodes}
        return weights.pop() if len(weights) == 1 else None

    def _arithmetic(self, node: Binary) -> Weight:
        left, right = self.weight(node.left), self.weight(node.right)
        if left is None or right is None:
            return None
        if node.operator in "+-":
            return round(left + right if node.operator == "+" else left - right, 9)
        if left == right == 0:
            return 0.0
        if factor := _literal(node.right):
            return left * factor if node.operator == "*" else left / factor
        factor = _literal(node.left)
        return right * factor if factor and node.operator == "*" else None


def _literal(node: Node) -> float | None:
    return node.amount.si if isinstance(node, Number) and not node.amount.unit.factors else None
