"""The solution's arithmetic, done as a student would do it: from the numbers as printed.

Each result is rounded and carried forward, so every line checks out on a calculator. Where a
result then strays from the exact one, the number most to blame gets another figure.
"""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from problembank.equations.builtins import FUNCTIONS
from problembank.equations.laws import Law, Laws
from problembank.equations.nodes import Binary, Call, Node, Number, Unary, Word, walk
from problembank.equations.working.expansion import PI
from problembank.equations.working.substitution import Slot
from problembank.units.rounding import figures_in
from problembank.units.unit import Amount, Unit

FIGURES = 4
_MOST_FIGURES = 13
_MOST_EXACT_FIGURES = 6  # 0.03125 is printed whole
_MOST_ROUNDS = 200
_DRIFT = 5e-4  # how far a step that is not asked may stray
_NOISE = 1e-11
_HUNDREDTHS = -2
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


@dataclass(frozen=True)
class LawValue(Call):
    """A law with no formula, which works in SI whatever the units of its arguments."""

    unit: Unit


@dataclass
class _Entry:
    """One printed number. A place is a power of ten: that of the last digit."""

    exact: float
    expression: Node | None
    inputs: tuple[Slot, ...]
    usual_place: int
    place: int
    allowance: float
    is_answer: bool = False
    is_given: bool = False
    unrounded: float = math.nan
    is_whole: bool = False


@dataclass
class Calculator:
    laws: Laws
    _entries: dict[Slot, _Entry] = field(default_factory=dict)
    _printed: dict[Slot, float] = field(default_factory=dict)

    def __contains__(self, slot: Slot) -> bool:
        return slot in self._entries

    def enter(
        self, slot: Slot, expression: Node | None = None, *, hundredths: bool = False
    ) -> None:
        """A number to print: the result of an expression over earlier ones, or else just stated."""
        inputs = slots_in(expression) if expression else ()
        alike = (abs(s.number) for s in inputs if s.unit.dimension == slot.unit.dimension)
        exact, size = slot.number, abs(slot.number)
        if isinstance(expression, Binary) and expression.operator in ("+", "-"):
            terms = max(alike, default=0.0)
            exact, size = (0.0, terms) if size < _NOISE * terms else (exact, size)
        usual = _leading_place(size) - FIGURES + 1
        usual = max(usual, _HUNDREDTHS) if slot.unit.offset else usual
        place = min(usual, _HUNDREDTHS) if hundredths else usual
        allowance = max(10.0**usual, _DRIFT * abs(exact)) if exact else 0.0
        self._entries[slot] = _Entry(exact, expression, inputs, usual, place, allowance)

    def enter_given(self, slot: Slot) -> None:
        self.enter(slot)
        self._entries[slot].is_given = True

    def mark_answer(self, slot: Slot) -> None:
        """This number must agree with the key in each of its usual figures."""
        self._entries[slot].is_answer = True

    def require(self, difference: Node, *, as_balance: bool) -> None:
        """The printed numbers must bear out a balance, or else which side is the greater."""
        assert isinstance(difference, Binary)
        exact = {slot: slot.number for slot in slots_in(difference)}
        size = max(abs(self._calculate(term, exact)) for term in _terms(difference))
        gap = self._calculate(difference, exact)
        is_level = as_balance or abs(gap) <= _NOISE * size
        allowance = (_DRIFT if as_balance else _NOISE) * size if is_level else abs(gap) * 0.99
        place = _leading_place(size) - 15
        entry = _Entry(gap, difference, tuple(exact), place, place, allowance)
        self._entries[Slot(f"#{len(self._entries)}", entry.inputs[0].unit, gap)] = entry

    def settle(self) -> None:
        hopeless: set[Slot] = set()
        lengthened: list[_Entry] = []
        for _ in range(_MOST_ROUNDS):
            stray = self._run(hopeless)
            if stray is None:
                break
            if culprit := self._culprit(stray):
                self._entries[culprit].place -= 1
                lengthened.append(self._entries[culprit])
            else:
                hopeless.add(stray)
        else:
            hopeless = set(self._entries)
        # A later figure elsewhere may have made an earlier one needless.
        for entry in lengthened[:-1]:
            entry.place += 1
            if self._run(hopeless):
                entry.place -= 1
        if lengthened:
            self._run(hopeless)

    def printed(self, slot: Slot) -> tuple[Amount, int | None]:
        """The number as it is carried, and its figures; None if it needs no trailing zeros."""
        entry = self._entries[slot]
        return _with_figures(self._printed[slot], slot, None if entry.is_whole else entry.place)

    def answer(self, slot: Slot) -> tuple[Amount, int | None]:
        """The exact number, to the usual figures."""
        entry = self._entries[slot]
        number = _rounded(entry.exact, entry.usual_place)
        is_whole = entry.is_whole and math.isclose(number, entry.exact, rel_tol=_NOISE)
        return _with_figures(number, slot, None if is_whole else entry.usual_place)

    def _run(self, excused: set[Slot]) -> Slot | None:
        """Work through the entries, as far as the first that strays."""
        for slot, entry in self._entries.items():
            if entry.expression is None or not math.isfinite(entry.exact):
                entry.unrounded = entry.exact
            else:
                entry.unrounded = self._calculate(entry.expression, self._printed)
            self._printed[slot] = number = _carried(entry)
            if slot in excused and _strays(entry, number):
                self._printed[slot] = _rounded(entry.exact, entry.place)
            elif _strays(entry, number):
                return slot
        return None

    def _culprit(self, slot: Slot) -> Slot | None:
        """The number whose rounding does most to move this one."""
        entry = self._entries[slot]
        can_grow = entry.place > _leading_place(entry.exact) - _MOST_FIGURES + 1
        own_error = abs(self._printed[slot] - entry.unrounded)
        if can_grow and own_error > abs(entry.unrounded - entry.exact):
            return slot
        if entry.expression is None:
            return None

        def error_from(source: Slot) -> float:
            assert entry.expression
            numbers = {each: each.number for each in entry.inputs} | {source: self._printed[source]}
            error = abs(self._calculate(entry.expression, numbers) - entry.exact)
            return math.inf if math.isnan(error) else error

        inexact = (s for s in entry.inputs if abs(self._printed[s] - s.number) > _noise(s.number))
        worst = max(inexact, key=error_from, default=None)
        return self._culprit(worst) if worst else None

    def _calculate(self, node: Node, numbers: Mapping[Slot, float]) -> float:
        try:
            with np.errstate(all="ignore"):
                return self._keyed_in(node, numbers)
        except (ArithmeticError, ValueError):
            return math.nan

    def _keyed_in(self, node: Node, numbers: Mapping[Slot, float]) -> float:
        match node:
            case Slot():
                return math.pi if node.name == PI else numbers[node]
            case Binary(sign, left, right):
                first, second = self._keyed_in(left, numbers), self._keyed_in(right, numbers)
                return _OPERATIONS[sign](first, second)
            case Number(amount):
                return amount.number
            case Unary(_, operand):
                return -self._keyed_in(operand, numbers)
            case LawValue(function, arguments, unit):
                in_si = (_in_si(argument, numbers) for argument in arguments)
                return unit.from_si(_law_value(self.laws[function], *in_si))
        assert isinstance(node, Call)
        pure = [self._keyed_in(argument, numbers) for argument in node.arguments]
        if node.function in FUNCTIONS:
            return float(FUNCTIONS[node.function](*pure))
        return _law_value(self.laws[node.function], *pure)


def _in_si(argument: Node, numbers: Mapping[Slot, float]) -> float | str:
    if isinstance(argument, Slot):
        return argument.unit.to_si(numbers.get(argument, argument.number))
    assert isinstance(argument, Number | Word)
    return argument.text if isinstance(argument, Word) else argument.amount.si


@lru_cache(maxsize=1024)
def _law_value(law: Law, *arguments: float | str) -> float:
    assert law.function
    return float(law.function(*(np.array([argument]) for argument in arguments))[0])


def slots_in(node: Node) -> tuple[Slot, ...]:
    return tuple(dict.fromkeys(n for n in walk(node) if isinstance(n, Slot) and n.name != PI))


def _carried(entry: _Entry) -> float:
    number, exact = entry.unrounded, entry.exact
    short = float(f"{exact:.{13 if entry.is_given else 11}e}")
    is_short = entry.is_given or figures_in(short) <= _MOST_EXACT_FIGURES
    entry.is_whole = is_short and abs(number - exact) <= _noise(exact)
    if entry.is_whole:
        return short
    # On the very edge between two roundings, the exact value decides.
    is_near = abs(number - exact) <= 0.05 * 10.0**entry.place
    return _rounded(exact if is_near else number, entry.place)


def _strays(entry: _Entry, number: float) -> bool:
    if not math.isfinite(entry.exact) or entry.is_whole:
        return False
    if entry.is_answer:
        return _rounded(number, entry.usual_place) != _rounded(entry.exact, entry.usual_place)
    return not abs(number - entry.exact) <= entry.allowance


def _terms(node: Node) -> list[Node]:
    if isinstance(node, Binary) and node.operator in ("+", "-"):
        return [*_terms(node.left), *_terms(node.right)]
    return [node]


def _noise(number: float) -> float:
    return 1e-12 * abs(number)


def _leading_place(number: float) -> int:
    return math.floor(math.log10(abs(number))) if 1e-280 < abs(number) < math.inf else 0


def _rounded(number: float, place: int) -> float:
    """A half rounds away from zero, as it does by hand."""
    return round(number * (1 + 1e-15), -place) + 0.0


def _with_figures(number: float, slot: Slot, place: int | None) -> tuple[Amount, int | None]:
    figures = None if place is None else max(1, _leading_place(number) - place + 1)
    return Amount(number, slot.unit), figures
