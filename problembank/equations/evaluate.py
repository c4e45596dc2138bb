"""Evaluate a checked expression on arrays of SI floats. A failure is a NaN, never an exception."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from problembank.equations.builtins import CONSTANTS, FUNCTIONS
from problembank.equations.calling import callee
from problembank.equations.laws import Law, Laws
from problembank.equations.nodes import Binary, Call, Conditional, Name, Node, Number, Unary, Word

Array = NDArray[Any]
Values = Mapping[str, Any]

# Unit conversion leaves noise in the last bits: 180 °C − 20 °C is 159.99999999999997 K.
# It must not decide a comparison, nor turn an exact zero into 1e-14.
_SAME = 1e-11
_CANCELLED = 1e-14


@dataclass(frozen=True)
class RangeCheck:
    """Where a law was used inside one of its validity conditions."""

    law: Law
    condition: str
    holds: Array


def evaluate(node: Node, values: Values, laws: Laws, checks: list[RangeCheck] | None = None) -> Any:
    """The expression's value. The validity of each law that it uses is added to `checks`."""
    with np.errstate(all="ignore"):
        return _Evaluator(values, laws, checks).value(node, np.True_)


@dataclass(frozen=True)
class _Evaluator:
    values: Values
    laws: Laws
    checks: list[RangeCheck] | None

    def value(self, node: Node, taken: Any) -> Any:
        """`taken` marks the variants whose `if` tests lead to this node."""
        match node:
            case Name(name):
                return self.values[name] if name in self.values else np.float64(CONSTANTS[name][0])
            case Number(amount):
                return np.float64(amount.si)
            case Binary(operator, left, right):
                return _apply(operator, self.value(left, taken), self.value(right, taken))
            case Unary(operator, operand):
                inner = self.value(operand, taken)
                return np.negative(inner) if operator == "-" else np.logical_not(inner)
            case Word(text):
                return np.str_(text)
            case Conditional(then, test, otherwise):
                chosen = self.value(test, taken)
                return np.where(
                    chosen,
                    self.value(then, taken & chosen),
                    self.value(otherwise, taken & np.logical_not(chosen)),
                )
            case Call(function, arguments):
                given = [self.value(argument, taken) for argument in arguments]
                if function in FUNCTIONS:
                    return FUNCTIONS[function](*given)
                return self._law(self.laws[function], given, taken)

    def _law(self, law: Law, arguments: list[Any], taken: Any) -> Any:
        called = callee(law)
        bound = dict(zip(law.parameters, arguments, strict=True))
        if self.checks is not None:
            for text, condition in called.valid:
                holds = evaluate(condition, bound, self.laws) | np.logical_not(taken)
                self.checks.append(RangeCheck(law, text, holds))
        if called.formula is not None:
            return _Evaluator(bound, self.laws, self.checks).value(called.formula, taken)
        assert law.function is not None
        arrays = np.broadcast_arrays(*arguments)
        return np.reshape(law.function(*(np.array(a).ravel() for a in arrays)), arrays[0].shape)


def _apply(operator: str, left: Any, right: Any) -> Any:
    match operator:
        case "*":
            return np.multiply(left, right)
        case "/":
            return np.divide(left, right)
        case "+" | "-":
            total = np.add(left, right) if operator == "+" else np.subtract(left, right)
            return np.where(np.abs(total) < _CANCELLED * np.abs(left), 0.0, total)
        case "^":
            return np.power(left, right)
        case "and":
            return np.logical_and(left, right)
        case "or":
            return np.logical_or(left, right)
    same = np.equal(left, right)
    if np.asarray(left).dtype.kind == "f":
        same = same | (np.abs(left - right) < _SAME * np.minimum(np.abs(left), np.abs(right)))
    if operator in ("==", "!="):
        return same if operator == "==" else ~same
    beyond = np.less(left, right) if "<" in operator else np.greater(left, right)
    return beyond | same if "=" in operator else beyond & ~same
