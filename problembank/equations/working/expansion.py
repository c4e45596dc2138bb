"""An equation opened out for one variant: each law as its formula, each `if` as its branch."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from problembank.equations.builtins import CONSTANTS, PURE_FUNCTIONS
from problembank.equations.calling import callee
from problembank.equations.evaluate import evaluate
from problembank.equations.graph import Equation
from problembank.equations.laws import Law, Laws
from problembank.equations.nodes import (
    Binary,
    Call,
    Conditional,
    Name,
    Node,
    Number,
    Unary,
    Word,
    names_in,
    walk,
)
from problembank.equations.symbols import symbol_tex
from problembank.equations.typeset.expression import factors_of, multiplied
from problembank.units.unit import Amount, Unit, parse_unit

# No name in a problem starts with this, so ours cannot be shadowed.
OURS = "@"
PI = OURS + "pi"
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
# An argument that would add more nodes than this to a formula is worked out beforehand.
_MOST_REPEATED = 16
# A law that tests against less than this is guarding a limit, and not choosing a regime.
_GUARD = 1e-3
_ZERO, _ONE = (Number(Amount(number, parse_unit(""))) for number in (0.0, 1.0))

Bound = Mapping[str, Node] | None


@dataclass(frozen=True)
class Aside:
    """A part of an equation that is worked out on its own. `unit` is in SI."""

    name: str
    symbol: str
    unit: Unit
    expression: Node


@dataclass
class Expansion:
    """`facts` are the comparisons, each as it holds, that chose the branches."""

    expression: Node = _ZERO
    facts: list[Binary] = field(default_factory=list)
    asides: list[Aside] = field(default_factory=list)
    tested: list[str] = field(default_factory=list)

    @property
    def uses(self) -> tuple[str, ...]:
        nodes = (self.expression, *self.facts, *(aside.expression for aside in self.asides))
        return (*names_in(*nodes), *self.tested)


def expand(equation: Equation, values: dict[str, Any], laws: Laws) -> Expansion:
    """The value of each aside and constant is added to `values`."""
    expander = _Expander(equation.name, values, laws, found := Expansion())
    if isinstance(values[equation.name], bool):
        expander.decide(equation.expression, None)
    elif equation.bracket:
        found.expression = Binary("-", *(expander.open(side, None) for side in equation.sides))
    else:
        found.expression = expander.open(equation.expression, None)
    if found.asides and found.expression == Name(found.asides[-1].name):
        found.expression = found.asides.pop().expression
    return found


def is_tabulated(law: Law) -> bool:
    """Whether a law's value is stated, unlike a formula's or a function's such as J₀."""
    is_pure = not law.unit and not any(law.parameters.values())
    return not law.formula and (bool(law.definition) or not is_pure)


@dataclass(frozen=True)
class _Expander:
    """`bound` holds the arguments inside a law, and is None outside one."""

    step: str
    values: dict[str, Any]
    laws: Laws
    found: Expansion

    def open(self, node: Node, bound: Bound) -> Node:
        match node:
            case Name(name):
                if bound is not None and name in bound:
                    return bound[name]
                if bound is None and name in self.values:
                    return node
                self.values[OURS + name] = CONSTANTS[name][0]
                return Name(OURS + name)
            case Unary(operator, operand):
                inner = self.open(operand, bound)
                return _ZERO if inner == _ZERO else Unary(operator, inner)
            case Binary(operator, left, right):
                return _simplified(operator, self.open(left, bound), self.open(right, bound))
            case Conditional(then, test, otherwise):
                return self.open(then if self.decide(test, bound) else otherwise, bound)
            case Call(function, arguments):
                opened = tuple(self.open(argument, bound) for argument in arguments)
                law = self.laws.get(function)
                if law and (law.formula or is_tabulated(law)):
                    return self._law(law, opened)
                is_pure = law is not None or function in PURE_FUNCTIONS
                at_origin = is_pure and _ZERO in factors_of(opened[0])  # cos(ζ · 0)
                return Call(function, (_ZERO, *opened[1:]) if at_origin else opened)
        return node

    def decide(self, test: Node, bound: Bound) -> bool:
        """Whether a test holds, noting the comparisons that settle it."""
        match test:
            case Unary(_, operand):
                return not self.decide(operand, bound)
            case Binary("and" | "or" as operator, left, right):
                before = len(self.found.facts)
                first = self.decide(left, bound)
                if first == (operator == "or"):
                    return first
                middle = len(self.found.facts)
                if (second := self.decide(right, bound)) != first:
                    del self.found.facts[before:middle]
                return second
            case Binary(operator, left, right):
                return self._compare(operator, left, right, bound)
            case Conditional(then, inner, otherwise):
                return self.decide(then if self.decide(inner, bound) else otherwise, bound)
        self.found.tested += names_in(test)
        return bool(self._value(test))

    def _compare(self, operator: str, left: Node, right: Node, bound: Bound) -> bool:
        literals = (n.amount.si for n in walk(right) if isinstance(n, Number))
        if bound is not None and any(abs(literal) < _GUARD for literal in literals):
            arguments = {name: self._value(argument) for name, argument in bound.items()}
            return bool(evaluate(Binary(operator, left, right), arguments, self.laws))
        sides = self.open(left, bound), self.open(right, bound)
        holds = bool(self._value(Binary(operator, *sides)))
        relation = operator if holds else _OPPOSITE[operator]
        if not holds and relation in ("<=", ">=") and self._value(Binary("!=", *sides)):
            relation = relation[0]
        fact = Binary(relation, *sides)
        if not all(_is_finite_number(self._value(side)) for side in sides):
            self.found.tested += names_in(fact)
        elif fact not in self.found.facts:
            self.found.facts.append(fact)
        return holds

    def _law(self, law: Law, arguments: tuple[Node, ...]) -> Node:
        called = callee(law)
        bound = dict(zip(law.parameters, arguments, strict=True))
        self.found.tested += names_in(*arguments)  # one may bear only on the law's range
        for name, unit in called.parameters.items():
            if unit and _is_unwieldy(bound[name], name, called.formula):
                bound[name] = self._aside(symbol_tex(name), unit, bound[name])
        if called.formula is not None:
            return self.open(called.formula, bound)
        return self._aside(law.symbol, called.unit, Call(law.name, tuple(bound.values())))

    def _aside(self, symbol: str, unit: Unit, node: Node) -> Name:
        for aside in self.found.asides:
            if aside.expression == node:
                return Name(aside.name)
        name = f"{OURS}{self.step}.{len(self.found.asides)}"
        self.values[name] = self._value(node)
        self.found.asides.append(Aside(name, symbol, unit, node))
        return Name(name)

    def _value(self, node: Node) -> Any:
        return np.asarray(evaluate(node, self.values, self.laws)).item()


def _is_finite_number(value: Any) -> bool:
    return isinstance(value, float) and math.isfinite(value)


def _is_unwieldy(argument: Node, parameter: str, formula: Node | None) -> bool:
    if isinstance(argument, Name | Number | Word):
        return False
    if formula is None:
        return True
    uses = sum(node == Name(parameter) for node in walk(formula))
    return (uses - 1) * len(list(walk(argument))) > _MOST_REPEATED


def _simplified(operator: str, left: Node, right: Node) -> Node:
    """Drop what a literal argument of 0 or 1 has made idle."""
    if right == (_ZERO if operator in ("+", "-") else _ONE):
        return left
    if (operator, left) in (("+", _ZERO), ("*", _ONE)):
        return right
    if operator != "*" or isinstance(factors_of(left)[0], Unary):
        return Binary(operator, left, right)
    # h · (2 π r L) reads better as 2 π h r L.
    return multiplied(sorted([*factors_of(left), *factors_of(right)], key=_precedence))


def _precedence(factor: Node) -> int:
    if isinstance(factor, Number) and not factor.amount.unit.factors:
        return 0
    return 1 if factor == Name(PI) else 2
