"""Check an expression's dimensions, once, so that it can then run on bare floats."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction

import numpy as np

from problembank.equations.builtins import CONSTANTS, FUNCTIONS, PURE_FUNCTIONS
from problembank.equations.calling import callee
from problembank.equations.evaluate import evaluate
from problembank.equations.laws import Law, Laws
from problembank.equations.nodes import (
    Binary,
    Call,
    Conditional,
    EquationError,
    Name,
    Node,
    Number,
    Unary,
    Word,
    names_in,
)
from problembank.files.errors import suggest
from problembank.units.dimension import PURE, Dimension
from problembank.units.systems import dimension_text


class Other(Enum):
    """What an expression can be besides a quantity."""

    TRUTH = "a comparison"
    WORD = "a word"
    ZERO = "zero"  # a bare 0 suits any dimension
    UNKNOWN = "unknown"  # follows from a fault that is already reported


Sort = Dimension | Other

_FACTORS = {
    Dimension.of(m=1): "a length",
    Dimension.of(m=2): "an area",
    Dimension.of(m=3): "a volume",
    Dimension.of(s=1): "a time",
    Dimension.of(kg=1): "a mass",
    Dimension.of(K=1): "a temperature difference",
}
_MAX_POWER = 100


def sort_of(node: Node, sorts: Mapping[str, Sort], laws: Laws) -> Sort:
    """What the expression yields, given what each name is. Raises `EquationError`."""
    sort = _Checker(sorts, laws).sort(node)
    return PURE if sort is Other.ZERO else sort


def describe(sort: Sort) -> str:
    return sort.value if isinstance(sort, Other) else dimension_text(sort)


def clash(one: Sort, other: Sort) -> bool:
    if Other.UNKNOWN in (one, other):
        return False
    if Other.ZERO in (one, other):
        return bool({one, other} & {Other.TRUTH, Other.WORD})
    return one != other


def missing_factor(one: Sort, other: Sort) -> str:
    """A guess at the mend for two dimensions that should have been the same."""
    if not isinstance(one, Dimension) or not isinstance(other, Dimension):
        return "both must be quantities of one kind, or both words"
    if factor := _FACTORS.get(one / other) or _FACTORS.get(other / one):
        return f"is {factor} missing?"
    return f"they differ by a factor in {dimension_text(one / other)}"


@dataclass(frozen=True)
class _Checker:
    sorts: Mapping[str, Sort]
    laws: Laws

    def sort(self, node: Node) -> Sort:
        match node:
            case Number(amount):
                bare_zero = amount.number == 0 and not amount.unit.factors
                return Other.ZERO if bare_zero else amount.unit.dimension
            case Word():
                return Other.WORD
            case Name():
                return self._name(node)
            case Unary("not", operand):
                return self._truth(operand)
            case Unary(_, operand):
                return self._quantity(operand)
            case Conditional(then, test, otherwise):
                self._truth(test)
                return self._alike("chooses between {} and {}", then, otherwise, words=True)
            case Binary():
                return self._binary(node)
            case Call():
                return self._call(node)

    def _name(self, node: Name) -> Sort:
        if node.name in self.sorts:
            return self.sorts[node.name]
        if node.name in CONSTANTS:
            return CONSTANTS[node.name][1]
        mend = suggest(node.name, [*self.sorts, *CONSTANTS])
        if node.name in FUNCTIONS or node.name in self.laws:
            mend = f"call it with its arguments: {node.name}(...)"
        raise EquationError(f"uses {node.name}, which is not defined", mend, node.span)

    def _binary(self, node: Binary) -> Sort:
        operator, left, right = node.operator, node.left, node.right
        if operator in ("and", "or"):
            self._truth(left)
            return self._truth(right)
        if operator == "+":
            return self._alike("adds {} to {}", left, right)
        if operator == "-":
            return self._alike("subtracts {1} from {0}", left, right)
        if operator == "^":
            return self._power(node)
        if operator not in ("*", "/"):
            self._alike("compares {} with {}", left, right, words=operator in ("==", "!="))
            return Other.TRUTH
        first, second = self._factor(left), self._factor(right)
        if isinstance(first, Other) or isinstance(second, Other):
            return Other.UNKNOWN
        return self._bounded(first * second if operator == "*" else first / second, node)

    def _power(self, node: Binary) -> Sort:
        base = self._factor(node.left)
        self._pure(node.right, "raises to a power in {}")
        if isinstance(base, Other) or base == PURE:
            return base
        power = np.nan if names_in(node.right) else float(evaluate(node.right, {}, self.laws))
        if not abs(power) <= _MAX_POWER:
            raise EquationError(
                f"raises {describe(base)} to a power that is not a small fixed number",
                "divide the base by its unit first, as in (L / 1[m])^n",
                node.right.span,
            )
        return self._bounded(base ** Fraction(power).limit_denominator(1000), node)

    def _call(self, node: Call) -> Sort:
        name, arguments = node.function, node.arguments
        if name not in FUNCTIONS:
            return self._law(node)
        least = 2 if name in ("min", "max", "atan2") else 1
        if len(arguments) < least or (len(arguments) > least and name not in ("min", "max")):
            mend = f"it takes {('one', 'two')[least - 1]}"
            raise EquationError(f"gives {name} the wrong number of arguments", mend, node.span)
        if name in PURE_FUNCTIONS:
            return self._pure(arguments[0], f"takes {name} of {{}}")
        if name == "sqrt":
            base = self._factor(arguments[0])
            return base if isinstance(base, Other) else base ** Fraction(1, 2)
        sort = self._alike(f"takes {name} of {{}} and {{}}", *arguments)
        return PURE if name == "atan2" else sort

    def _law(self, node: Call) -> Sort:
        if node.function == "log":
            raise EquationError("uses log, which is ambiguous", "write ln or log10", node.span)
        if node.function not in self.laws:
            mend = suggest(node.function, [*FUNCTIONS, *self.laws])
            if node.function in self.sorts:
                mend = "is a * missing?"
            raise EquationError(f"calls {node.function}, which is not a function", mend, node.span)
        law = self.laws[node.function]
        called = callee(law)
        if len(node.arguments) != len(called.parameters):
            message = f"gives {law.name} the wrong number of arguments"
            raise EquationError(message, f"write {_signature(law)}", node.span)
        for argument, (name, unit) in zip(node.arguments, called.parameters.items(), strict=True):
            wanted, found = unit.dimension if unit else Other.WORD, self.sort(argument)
            if clash(wanted, found):
                message = f"gives {law.name} {describe(found)} for {name}, not {describe(wanted)}"
                raise EquationError(message, f"write {_signature(law)}", argument.span)
        return called.unit.dimension

    def _alike(self, verb: str, *nodes: Node, words: bool = False) -> Sort:
        agreed: Sort | None = None
        for node in nodes:
            sort = self.sort(node) if words else self._quantity(node)
            if agreed is not None and clash(agreed, sort):
                mend = missing_factor(agreed, sort)
                if isinstance(node, Number) and sort == PURE and isinstance(agreed, Dimension):
                    mend = f"give it a unit, as in {node.amount.text}[{describe(agreed)}]"
                raise EquationError(verb.format(describe(agreed), describe(sort)), mend, node.span)
            if agreed in (None, Other.ZERO) or sort is Other.UNKNOWN:
                agreed = sort
        assert agreed is not None
        return agreed

    def _quantity(self, node: Node) -> Sort:
        sort = self.sort(node)
        if sort in (Other.TRUTH, Other.WORD):
            mend = "write `a if test else b` to choose a number"
            raise EquationError(f"uses {describe(sort)} as a number", mend, node.span)
        return sort

    def _factor(self, node: Node) -> Sort:
        sort = self._quantity(node)
        return PURE if sort is Other.ZERO else sort

    def _pure(self, node: Node, verb: str) -> Sort:
        if clash(sort := self._quantity(node), PURE):
            raise EquationError(verb.format(describe(sort)), "it needs a pure number", node.span)
        return PURE

    def _truth(self, node: Node) -> Sort:
        if clash(sort := self.sort(node), Other.TRUTH):
            message = f"has {describe(sort)} where a comparison belongs"
            raise EquationError(message, "write a test such as a < b", node.span)
        return Other.TRUTH

    def _bounded(self, dimension: Dimension, node: Node) -> Dimension:
        if any(abs(power) > _MAX_POWER or power.denominator > 10**6 for power in dimension.powers):
            raise EquationError("has a unit to an extreme power", "check the exponents", node.span)
        return dimension


def _signature(law: Law) -> str:
    return f"{law.name}({', '.join(law.parameters)})"
