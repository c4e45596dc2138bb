"""An expression as boxes: real fractions, products with no sign, and no needless bracket."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from problembank.equations.laws import Laws
from problembank.equations.nodes import COMPARISONS, Binary, Call, Name, Node, Number, Unary
from problembank.equations.typeset.boxes import (
    ABUTTING,
    BESIDE,
    COMMA,
    TIMES,
    Atom,
    Box,
    Fenced,
    Over,
    Role,
    Root,
    Row,
    Scripts,
    Tex,
    inside,
    quantity,
    row,
)

SIGNS = {
    "+": Atom("+", Role.OPERATOR),
    "-": Atom("−", Role.OPERATOR, "-"),
    "<": Atom("<", Role.RELATION, r"\lt "),
    ">": Atom(">", Role.RELATION, r"\gt "),
    "<=": Atom("≤", Role.RELATION, r"\le "),
    ">=": Atom("≥", Role.RELATION, r"\ge "),
    "==": Atom("=", Role.RELATION),
    "!=": Atom("≠", Role.RELATION, r"\ne "),
}
_NEGATIVE = Atom("−", Role.MARK, "-")
_SLASH = Atom("/", Role.MARK)


def typeset(node: Node, show: Callable[[Name], Box], laws: Laws) -> Box:
    """An expression with no `if` in it. `show` sets each name, as a symbol or as a number."""
    return _Setter(show, laws).set(node)


def bracketed(box: Box) -> Fenced:
    """Round and square brackets take turns, from the inside out."""
    return Fenced(box, "[]" if _depth(box) % 2 else "()")


@dataclass(frozen=True)
class _Setter:
    show: Callable[[Name], Box]
    laws: Laws
    in_fraction: bool = False
    in_exponent: bool = False

    def set(self, node: Node) -> Box:
        match node:
            case Name():
                return self.show(node)
            case Number(amount):
                return quantity(amount)
            case Unary(_, operand):
                return _negated(self.set(operand))
            case Binary("+" | "-"):
                return Row(tuple(self._terms(node)))
            case Binary("*"):
                return _product([self.set(factor) for factor in factors_of(node)])
            case Binary("/"):
                return self._quotient(node)
            case Binary("^", base, exponent):
                raised = replace(self, in_exponent=True).set(exponent)
                return Scripts(_as_base(self.set(base)), above=raised)
            case Binary(operator, left, right) if operator in COMPARISONS:
                return Row((self.set(left), SIGNS[operator], self.set(right)))
            case Call():
                return self._call(node)
        raise ValueError(f"{node} is not arithmetic")

    def _terms(self, node: Node) -> list[Box]:
        if not (isinstance(node, Binary) and node.operator in ("+", "-")):
            return [self.set(node)]
        right = self._terms(node.right)
        if _is_negative(right[0]) or (len(right) > 1 and node.operator == "-"):
            right = [bracketed(row(*right))]
        return [*self._terms(node.left), SIGNS[node.operator], *right]

    def _quotient(self, node: Binary) -> Box:
        above, below = node.left, node.right
        if isinstance(above, Binary) and above.operator == "/" and not _is_quotient(below):
            return self.set(Binary("/", above.left, Binary("*", above.right, below)))  # one bar
        if isinstance(first := factors_of(above)[0], Unary):
            rest = multiplied([first.operand, *factors_of(above)[1:]])
            return _negated(self.set(Binary("/", rest, below)))
        inner = replace(self, in_fraction=True)
        top, bottom = inner.set(above), inner.set(below)
        if self.in_exponent or (self.in_fraction and _is_slight(top) and _is_slight(bottom)):
            top = top if _is_single(top) or _is_product(top) else bracketed(top)
            return Row((top, _SLASH, bottom if _is_single(bottom) else bracketed(bottom)))
        return Over(top, bottom)

    def _call(self, node: Call) -> Box:
        arguments = [self.set(argument) for argument in node.arguments]
        if node.function == "sqrt":
            return Root(arguments[0])
        if node.function == "abs":
            return Fenced(arguments[0], "||")
        name: Box = Atom(node.function, Role.NAME)
        if node.function == "log10":
            name = Scripts(Atom("log", Role.NAME), below=Atom("10", Role.NUMBER))
        elif node.function in self.laws:
            name = Tex(self.laws[node.function].symbol)
        listed = [box for argument in arguments for box in (COMMA, argument)][1:]
        return Row((name, bracketed(row(*listed))))


def _is_quotient(node: Node) -> bool:
    return isinstance(node, Binary) and node.operator == "/"


def factors_of(node: Node) -> list[Node]:
    if isinstance(node, Binary) and node.operator == "*":
        return [*factors_of(node.left), *factors_of(node.right)]
    return [node]


def multiplied(factors: list[Node]) -> Node:
    return factors[0] if len(factors) == 1 else Binary("*", multiplied(factors[:-1]), factors[-1])


def _product(factors: list[Box]) -> Box:
    """A number is bracketed unless it is plain and comes first: 2π(0.05 m)(0.7)."""
    first, *rest = factors
    if _is_sum(first) or _is_slashed(first) or (_is_number(first) and not _is_single(first)):
        first = bracketed(first)
    held = [first, *map(_as_later_factor, rest)]
    joined = ((_joint(before, after), after) for before, after in pairwise(held))
    return Row((first, *(box for pair in joined for box in pair)))


def _as_later_factor(box: Box) -> Box:
    if isinstance(box, Scripts) and _is_number(box.base):
        return replace(box, base=Fenced(box.base))
    loose = _is_sum(box) or _is_negative(box) or _is_slashed(box) or _is_number(box)
    return bracketed(box) if loose else box


def _joint(before: Box, after: Box) -> Atom:
    if isinstance(after, Over) and not _has_symbols([after]):
        return TIMES
    if isinstance(after, Over) and _is_number(before):
        return TIMES  # or it would read as a mixed number
    starts = after.base if isinstance(after, Scripts) else after
    tight = isinstance(starts, Fenced) and starts.fences != "||" and not isinstance(before, Tex)
    is_letter = isinstance(starts, Tex) and not starts.source.startswith(r"\mathrm")
    return ABUTTING if tight or (_is_number(before) and is_letter) else BESIDE


def _negated(box: Box) -> Box:
    return Row((_NEGATIVE, bracketed(box) if _is_sum(box) or _is_negative(box) else box))


def _as_base(box: Box) -> Box:
    if isinstance(box, Tex):
        return bracketed(box) if set(box.source) & set("^'/+-") else box
    return box if isinstance(box, Atom | Fenced) and _is_single(box) else bracketed(box)


def _has(box: Box, *atoms: Atom) -> bool:
    return isinstance(box, Row) and any(item is atom for item in box.items for atom in atoms)


def _is_sum(box: Box) -> bool:
    return _has(box, SIGNS["+"], SIGNS["-"])


def _is_slashed(box: Box) -> bool:
    return _has(box, _SLASH) or (isinstance(box, Tex) and "/" in box.source)


def _is_product(box: Box) -> bool:
    return _has(box, ABUTTING, BESIDE, TIMES)


def _is_number(box: Box) -> bool:
    return isinstance(box, Atom) and box.role is Role.NUMBER


def _is_negative(box: Box) -> bool:
    if isinstance(box, Row):
        return _is_negative(box.items[0])
    return isinstance(box, Atom) and box.text.startswith("−")


def _is_single(box: Box) -> bool:
    """Whether nothing beside it could take a part of it for its own."""
    if isinstance(box, Atom):
        return box.role is not Role.NUMBER or box.text.replace(".", "").isdecimal()
    return isinstance(box, Tex | Fenced | Scripts | Root) and not _is_slashed(box)


def _is_slight(box: Box) -> bool:
    """Whether a slash beside it reads as well as a bar."""
    return isinstance(box, Atom | Tex) and _is_single(box)


def _has_symbols(boxes: Iterable[Box]) -> bool:
    return any(
        box.source != r"\pi" if isinstance(box, Tex) else _has_symbols(inside(box)) for box in boxes
    )


def _depth(box: Box) -> int:
    return isinstance(box, Fenced) + max(map(_depth, inside(box)), default=0)
