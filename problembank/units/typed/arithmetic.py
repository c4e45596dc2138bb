"""A number, or arithmetic on numbers. It works in floats, so its cost is bounded by its length.

    sum     = product {("+" | "-") product} ["±" numeral]
    product = signed {("*" | "x" | "/" | nothing) signed}
    signed  = ["-" | "+"] atom ["^" signed]
    atom    = numeral | "pi" | "(" sum ")" | function atom

An operator with no operand after it is left unread: the slash of `14.3/m` belongs to the unit.
"""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from problembank.units.typed.numerals import numeral_at
from problembank.units.typed.refusal import UnreadableError

MAX_NESTING = 20
TOO_LARGE = "the number is too large; check its exponent"
RANGE = "it gives a range; give one value"

_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt, "√": math.sqrt, "ln": math.log, "exp": math.exp, "tanh": math.tanh,
}  # fmt: skip
OPENING = rf"π|(?i:pi)\b|√|(?:{'|'.join(_FUNCTIONS)}) ?\("
_FUNCTION = re.compile("|".join(_FUNCTIONS))
_PI = re.compile(r"π|(?i:pi)\b")
_SIGN = re.compile(r" ?([-+]|(?i:minus|negative)\b)? ?")
_PLUS = re.compile(r" ?([-+])")
# A bracket after a space opens a remark, not a factor.
_TIMES = re.compile(rf" ?([*/]|[xX](?![A-Za-z])|times\b)|(?=\(| ?(?:{OPENING}))")
_RAISE = re.compile(r" ?\^")
_CLOSE = re.compile(r" ?\)")
_UNCERTAINTY = re.compile(r" ?± ?[\d.,]*\d(?:[eE][-+]?\d+)?(?: ?%(?= ?\)| ?[^\W\d]| ?°))?")
_CONTINUES = re.compile(rf" ?(?:[-+*/^±xX]|times|{OPENING})|\(")


class Number(NamedTuple):
    """Like a `Numeral`. The result of arithmetic is exact, so its `places` are zero."""

    values: tuple[float, ...]
    places: tuple[float, ...]
    end: int
    computed: bool = False


def number_at(text: str, start: int) -> Number | None:
    try:
        number = _number_at(text, start)
    except OverflowError:
        raise UnreadableError(TOO_LARGE) from None
    except (ZeroDivisionError, ValueError):
        raise UnreadableError(
            "the arithmetic has no usable result; give the number itself"
        ) from None
    if number and not all(map(math.isfinite, number.values)):
        raise UnreadableError(TOO_LARGE)
    return number


def _number_at(text: str, start: int) -> Number | None:
    numeral = numeral_at(text, start)
    if numeral and not _CONTINUES.match(text, numeral.end):
        return Number(*numeral)
    parser = _Parser(text, start, reading=0)
    value = parser.sum()
    if value is None:
        return None
    values: tuple[float, ...] = (value,)
    if any(len(places) > 1 for places in parser.places):
        other = _Parser(text, start, reading=-1).sum()
        values += () if other is None else (other,)
    if parser.operations or not parser.places:
        return Number(values, (0.0,) * len(values), parser.at, computed=True)
    return Number(values, parser.places[0], parser.at)


class _Parser:
    """`reading` says which value to take of each numeral that has two."""

    def __init__(self, text: str, start: int, reading: int) -> None:
        self.text, self.at, self.reading = text, start, reading
        self.places: list[tuple[float, ...]] = []
        self.operations = 0
        self.depth = 0

    def sum(self) -> float | None:
        total = self.product()
        while total is not None and (step := self.after(_PLUS, self.product)):
            sign, term = step
            if sign == "-" and total < term and self.operations == 1 and not self.depth:
                self.refuse_range()
            total += term if sign == "+" else -term
        if total is not None:
            self.take(_UNCERTAINTY)
        return total

    def product(self) -> float | None:
        total = self.signed()
        while total is not None and (step := self.after(_TIMES, self.signed)):
            total = total / step[1] if step[0] == "/" else total * step[1]
        return total

    def signed(self) -> float | None:
        sign = self.take(_SIGN)
        value = self.atom()
        if value is None:
            return None
        if step := self.after(_RAISE, lambda: self.nested(self.signed)):
            value = math.pow(value, step[1])
        return -value if sign and sign[1] not in (None, "+") else value

    def atom(self) -> float | None:
        if numeral := numeral_at(self.text, self.at):
            self.at = numeral.end
            self.places.append(numeral.places)
            return numeral.values[self.reading]
        if self.take(_PI):
            return math.pi
        if self.text.startswith("(", self.at):
            self.at += 1
            value = self.nested(self.sum)
            return value if self.take(_CLOSE) else None
        if name := self.take(_FUNCTION):
            self.at += self.text.startswith(" ", self.at)
            self.operations += 1
            argument = self.nested(self.atom)
            return None if argument is None else _FUNCTIONS[name[0]](argument)
        return None

    def after(
        self, operator: re.Pattern[str], operand: Callable[[], float | None]
    ) -> tuple[str, float] | None:
        """An operator and its operand, or nothing read at all."""
        before = self.at, self.operations, len(self.places)
        found = self.take(operator)
        value = operand() if found else None
        if found is None or value is None:
            self.at, self.operations = before[:2]
            del self.places[before[2] :]
            return None
        self.operations += 1
        return found[0].strip(), value

    def nested(self, rule: Callable[[], float | None]) -> float | None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise UnreadableError("the arithmetic is nested too deeply; give the number itself")
        value = rule()
        self.depth -= 1
        return value

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self.at)
        if found:
            self.at = found.end()
        return found

    def refuse_range(self) -> None:
        """`600-650` is a range, unless the sum goes on or is working for a later result."""
        if "=" not in self.text[self.at :] and not _PLUS.match(self.text, self.at):
            raise UnreadableError(RANGE)
