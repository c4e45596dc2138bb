"""Text to syntax tree. There is no attribute, index, loop or assignment for a file to misuse."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from problembank.equations.nodes import (
    COMPARISONS,
    Binary,
    Call,
    Conditional,
    EquationError,
    Name,
    Node,
    Number,
    Span,
    Unary,
    Word,
    walk,
)
from problembank.units.unit import Amount, UnitError, parse_number, parse_unit

MAX_TOKENS = 400
MAX_NESTING = 30

NAME = r"[A-Za-zΑ-Ωα-ω][A-Za-zΑ-Ωα-ω0-9_]{0,39}"
KEYWORDS = ("if", "else", "and", "or", "not")
_TOKEN = re.compile(
    rf"""(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:\s*\[(?P<unit>[^\]]*)\])?
    |(?P<name>{NAME})|(?P<word>"[^"]*"|'[^']*')|(?P<mark>\*\*|[<>=!]=|[-+*/^(),<>=−×·≤≥])
    |(?P<stray>\S)""",
    re.VERBOSE,
)
_SYNONYMS = {"**": "^", "−": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">="}


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    span: Span
    unit: str = ""


def parse(text: str, words: Collection[str] = ()) -> Node:
    """One expression. A bare name that is among `words` is read as that word."""
    return parse_sides(text, (), words)[0]


def parse_sides(text: str, between: tuple[str, ...], words: Collection[str] = ()) -> list[Node]:
    """Expressions parted by one of the marks `between`: `a = b`, or `low and high`."""
    parser = _Parser(text, words)
    side = parser.sum if between else parser.expression
    sides = [side()]
    if between and parser.take(*between):
        sides.append(side())
    parser.finish()
    # A chained comparison shares its middle term, so the tree can outgrow the text.
    if any(count > 2 * MAX_TOKENS for side in sides for count, _ in enumerate(walk(side))):
        raise EquationError("is too long", "split it into several steps")
    return sides


class _Parser:
    def __init__(self, text: str, words: Collection[str]) -> None:
        self.words = words
        self.tokens: list[_Token] = []
        self.position = 0
        self.nesting = 0
        for match in _TOKEN.finditer(text):
            if len(self.tokens) == MAX_TOKENS:
                raise EquationError("is too long", "split it into several steps")
            kind = "number" if match["number"] else str(match.lastgroup)
            spelled = _SYNONYMS.get(match[kind], match[kind])
            kind = "mark" if spelled in KEYWORDS else kind
            self.tokens.append(_Token(kind, spelled, match.span(), match["unit"] or ""))
        self.tokens.append(_Token("end", "", (len(text), len(text) + 1)))

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *marks: str) -> _Token | None:
        token = self.next
        if token.kind != "mark" or token.text not in marks:
            return None
        self.position += 1
        return token

    def finish(self) -> None:
        if self.next.kind != "end":
            raise self._unexpected("remove it")

    def expression(self) -> Node:
        then = self._chain(("or",), lambda: self._chain(("and",), self._negation))
        if not self.take("if"):
            return then
        test = self._chain(("or",), lambda: self._chain(("and",), self._negation))
        if not self.take("else"):
            raise self._unexpected("write `a if test else b`")
        otherwise = self._nested(self.expression)
        return Conditional(then, test, otherwise, span=(then.span[0], otherwise.span[1]))

    def sum(self) -> Node:
        return self._chain(("+", "-"), lambda: self._chain(("*", "/"), self._signed))

    def _negation(self) -> Node:
        if token := self.take("not"):
            operand = self._nested(self._negation)
            return Unary("not", operand, span=(token.span[0], operand.span[1]))
        left = self.sum()
        tests: Node | None = None
        while token := self.take(*COMPARISONS):
            right = self.sum()
            test = _joined(token.text, left, right)
            tests, left = (test if tests is None else _joined("and", tests, test)), right
        return tests or left

    def _chain(self, operators: tuple[str, ...], operand: Callable[[], Node]) -> Node:
        left = operand()
        while token := self.take(*operators):
            left = _joined(token.text, left, operand())
        return left

    def _signed(self) -> Node:
        if token := self.take("-", "+"):
            operand = self._nested(self._signed)
            span = (token.span[0], operand.span[1])
            if token.text == "+":
                return operand
            if isinstance(operand, Number) and operand.amount.unit.offset:
                # -10[degC] is ten below freezing, not minus 283.15 K.
                return Number(replace(operand.amount, number=-operand.amount.number), span=span)
            return Unary("-", operand, span=span)
        base = self._atom()
        return _joined("^", base, self._nested(self._signed)) if self.take("^") else base

    def _atom(self) -> Node:
        token = self.next
        if self.take("("):
            inner = self._nested(self.expression)
            return replace(inner, span=(token.span[0], self._close()))
        if token.kind not in ("number", "name", "word"):
            raise self._unexpected("a number, a name or ( belongs here")
        self.position += 1
        if token.kind == "number":
            try:
                amount = Amount(parse_number(token.text), parse_unit(token.unit))
            except UnitError as error:
                message = f"has a bad constant: {error.message}"
                raise EquationError(message, error.mend, token.span) from None
            return Number(amount, span=token.span)
        if token.kind == "word":
            return Word(token.text[1:-1], span=token.span)
        if self.take("("):
            arguments = [self._nested(self.expression)]
            while self.take(","):
                arguments.append(self._nested(self.expression))
            return Call(token.text, tuple(arguments), span=(token.span[0], self._close()))
        return (Word if token.text in self.words else Name)(token.text, span=token.span)

    def _close(self) -> int:
        if token := self.take(")"):
            return token.span[1]
        raise self._unexpected("a ) is missing")

    def _nested(self, rule: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise EquationError("is nested too deeply", "split it into several steps")
        node = rule()
        self.nesting -= 1
        return node

    def _unexpected(self, mend: str) -> EquationError:
        token = self.next
        before = self.tokens[self.position - 1]
        if token.kind == "end":
            return EquationError("ends too soon", mend, token.span)
        if token.text == "=":
            mend = "compare with ==; an implicit equation needs a `between:` line"
        elif token.kind == "name" and before.kind == "number":
            mend = f"multiply with *, or put a unit in brackets: {before.text}[{token.text}]"
        elif token.kind in ("name", "number") or token.text == "(":
            mend = "is a * missing?"
        return EquationError(f"has an unexpected {token.text}", mend, token.span)


def _joined(operator: str, left: Node, right: Node) -> Binary:
    return Binary(operator, left, right, span=(left.span[0], right.span[1]))
