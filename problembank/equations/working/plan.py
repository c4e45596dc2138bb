"""Decide what each step of a solution shows, and settle every number that it prints."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, count
from typing import Any

from problembank.equations.graph import Graph
from problembank.equations.nodes import Binary, Call, Name, Node, Word, names_in
from problembank.equations.symbols import GREEK
from problembank.equations.working.calculator import Calculator, LawValue, slots_in
from problembank.equations.working.coherence import (
    TIME,
    absolute_scale,
    clock,
    reads_better,
    same_size,
    working_unit,
)
from problembank.equations.working.expansion import OURS, PI, Aside, Expansion, is_tabulated
from problembank.equations.working.ledger import Ledger
from problembank.equations.working.substitution import Slot, Substituter, converted
from problembank.units.systems import System, in_system
from problembank.units.unit import Kind, Unit, parse_unit

_LOOKS = GREEK | {"varepsilon": "ε", "mathrm": "", "text": ""}
# Each constant's symbol, and its unit in SI and in US units.
_CONSTANTS = {
    "pi": (r"\pi", "", ""),
    "g": ("g", "m/s^2", "ft/s^2"),
    "sigma": (r"\sigma", "W/(m^2*K^4)", "Btu/(hr*ft^2*degR^4)"),
}


@dataclass(frozen=True)
class Quantity:
    """A given or a step. `unit` is the one to show it in, and None for a word or a truth."""

    symbol: str
    unit: Unit | None
    is_unit_chosen: bool = True


@dataclass(frozen=True)
class Formula:
    name: str
    symbols: Node
    numbers: Node


@dataclass(frozen=True)
class LookUp:
    """A law that has no formula, with each argument as a slot, a number or a word."""

    name: str
    call: Call


@dataclass(frozen=True)
class Fact:
    symbols: Binary
    numbers: Binary


@dataclass(frozen=True)
class Balance:
    """`unknowns` are the step's own name, and those of the steps that vary with it."""

    name: str
    symbols: Binary
    numbers: Binary
    unknowns: tuple[str, ...]


Move = Formula | LookUp | Fact | Balance


@dataclass
class Planner:
    """Give it the steps in solving order, then `finish`."""

    graph: Graph
    quantities: dict[str, Quantity]
    values: dict[str, Any]
    system: System
    scale: Unit
    ledger: Ledger = field(init=False)
    _units: dict[str, Unit] = field(default_factory=dict)
    _balances: list[Node] = field(default_factory=list)

    def __post_init__(self) -> None:
        laws = self.graph.laws
        self.ledger = Ledger(Calculator(laws))
        self._put = Substituter(self.values, self._units, self.system, self.scale, laws)
        for name, (symbol, si, us) in _CONSTANTS.items():
            unit = parse_unit(si if self.system is System.SI else us)
            self.quantities[OURS + name] = Quantity(symbol, unit)
        for name, quantity in self.quantities.items():
            if quantity.unit:
                self._units[name] = working_unit(quantity.unit, self.system)
        own = (unit for name, unit in self._units.items() if not name.startswith(OURS))
        rates = [unit for unit in own if unit.dimension != TIME]
        for name in filter(self._is_loose_time, self._units):
            self._units[name] = clock(rates)

    def state(self, name: str) -> None:
        """Enter a given or a constant."""
        if name.startswith(OURS) and name != PI:
            self.ledger.enter(self.shown(name))
        elif name != PI and self.quantities[name].unit:
            self.ledger.enter_given(self.shown(name))

    def shown(self, name: str) -> Slot:
        unit = self.quantities[name].unit
        assert unit
        return self._put.slot(name, unit)

    def step(self, name: str, expansion: Expansion) -> list[Move]:
        for aside in expansion.asides:
            self._introduce(aside)
        if self.graph.equations[name].bracket:
            return self._implicit(name, expansion)
        moves = [self._explicit(aside.name, aside.expression) for aside in expansion.asides]
        moves += map(self._fact, expansion.facts)
        if self.quantities[name].unit:
            moves.append(self._explicit(name, expansion.expression))
        return moves

    def finish(self, answers: Collection[str]) -> None:
        for difference in self._balances:
            self.ledger.provide(*slots_in(difference))
            self.ledger.calculator.require(difference, as_balance=True)
        for name in answers:
            self.ledger.calculator.mark_answer(self.shown(name))
        self.ledger.calculator.settle()

    def _introduce(self, aside: Aside) -> None:
        unit = in_system(aside.unit, self.system)
        unit = self.scale if unit.kind is Kind.TEMPERATURE else unit
        taken = {_bare(quantity.symbol) for quantity in self.quantities.values()}
        numbered = (f"{aside.symbol}^{{({number})}}" for number in count(2))
        symbol = next(s for s in chain([aside.symbol], numbered) if _bare(s) not in taken)
        self.quantities[aside.name] = Quantity(symbol, unit)
        self._units[aside.name] = working_unit(unit, self.system)

    def _explicit(self, name: str, node: Node) -> Move:
        law = self.graph.laws.get(node.function) if isinstance(node, Call) else None
        if isinstance(node, Call) and law and is_tabulated(law):
            return self._look_up(name, node)
        unit = self._units[name]
        is_temperature = unit.kind is Kind.TEMPERATURE
        on_scale = is_temperature and self._put.is_on_scale(node)
        term = self._put.term(node, on_scale)
        if is_temperature:
            unit = self.scale if on_scale else absolute_scale(self.system)
        elif self._keeps_natural_unit(name, term[1]):
            unit = self._units[name] = term[1]
            if not self.quantities[name].is_unit_chosen:
                self.quantities[name] = replace(self.quantities[name], unit=unit)
        numbers = converted(term, unit)
        self._enter(name, unit, numbers)
        return Formula(name, node, numbers)

    def _keeps_natural_unit(self, name: str, natural: Unit) -> bool:
        if any(name in names_in(balance) for balance in self._balances):
            return False  # its unit there is settled
        if self._is_loose_time(name):
            return natural.text in ("s", "hr", "h")
        is_free = not self.quantities[name].is_unit_chosen
        return is_free and reads_better(natural, self._units[name])

    def _is_loose_time(self, name: str) -> bool:
        """Whether it is a time that could be worked in seconds or in hours, being in neither."""
        unit = self.quantities[name].unit
        if unit is None or self.system is System.SI:
            return False
        return unit.dimension == TIME and working_unit(unit, self.system) != unit

    def _look_up(self, name: str, call: Call) -> LookUp:
        law = self.graph.laws[call.function]
        # A table is entered in any scale, and a law that yields a temperature is linear in them.
        on_scale = not law.definition or parse_unit(law.unit).kind is Kind.TEMPERATURE
        arguments = [self._argument(argument, on_scale) for argument in call.arguments]
        stated = Call(call.function, tuple(self._on_one_clock(arguments)))
        unit = self._units[name]
        unit = self.scale if unit.kind is Kind.TEMPERATURE else unit
        self._enter(name, unit, LawValue(stated.function, stated.arguments, unit))
        return LookUp(name, stated)

    def _argument(self, node: Node, on_scale: bool) -> Node:
        if isinstance(node, Name) and node.name not in self._units:
            return Word(self.values[node.name])
        return node if isinstance(node, Word) else self._put.term(node, on_scale)[0]

    def _on_one_clock(self, arguments: list[Node]) -> Iterator[Node]:
        """A law's definition has no place for a factor of 3600 s/h."""
        units = [argument.unit for argument in arguments if isinstance(argument, Slot)]
        tick = clock(unit for unit in units if unit.dimension != TIME)
        for argument in arguments:
            if self.system is System.US and isinstance(argument, Slot) and argument.name:
                is_time = argument.unit.dimension == TIME and not same_size(argument.unit, tick)
                argument = self._put.slot(argument.name, tick) if is_time else argument
            yield argument

    def _fact(self, fact: Binary) -> Fact:
        difference, _ = self._put.term(Binary("-", fact.left, fact.right))
        assert isinstance(difference, Binary)
        if slots := slots_in(difference):
            self.ledger.provide(*slots)
            self.ledger.calculator.require(difference, as_balance=False)
        return Fact(fact, replace(difference, operator=fact.operator))

    def _implicit(self, name: str, expansion: Expansion) -> list[Move]:
        unknowns = [name, *self.graph.loops[name]]
        moves, later = [], []
        for aside in expansion.asides:
            if set(names_in(aside.expression)) & set(unknowns):
                unknowns.append(aside.name)
                later.append(aside)
            else:
                moves.append(self._explicit(aside.name, aside.expression))
        symbols = expansion.expression
        numbers, unit = self._balanced(name, symbols)
        assert isinstance(symbols, Binary) and isinstance(numbers, Binary)
        self._enter(name, unit, None)
        self._balances.append(numbers)
        used = tuple(unknown for unknown in unknowns if unknown in (name, *names_in(symbols)))
        moves.append(Balance(name, symbols, numbers, used))
        moves += (self._explicit(aside.name, aside.expression) for aside in later)
        known = (f for f in expansion.facts if not {*names_in(f)} & {*self.graph.loops[name]})
        return [*moves, *map(self._fact, known)]

    def _balanced(self, name: str, difference: Node) -> tuple[Node, Unit]:
        """The balance over slots, and the one unit in which its unknown stands throughout."""
        numbers, _ = self._put.term(difference)
        if self._units[name].kind is not Kind.TEMPERATURE:
            return numbers, self._units[name]
        if all(slot.unit == self.scale for slot in slots_in(numbers) if slot.name == name):
            return numbers, self.scale
        absolute = absolute_scale(self.system)
        return replace(self._put, scale=absolute).term(difference)[0], absolute

    def _enter(self, name: str, unit: Unit, numbers: Node | None) -> None:
        shown = self.shown(name)
        leads_to_scale = bool(shown.unit.offset and not unit.offset)
        self.ledger.enter(self._put.slot(name, unit), numbers, hundredths=leads_to_scale)
        self.ledger.provide(shown)


def thermometer(temperatures: Mapping[str, Unit], system: System) -> Unit:
    """The scale that most of the given temperatures are on."""
    scales = [in_system(unit, system) for unit in temperatures.values()]
    return max(scales, key=scales.count, default=absolute_scale(system))


def _bare(tex: str) -> str:
    """What a symbol looks like, however it is spelled."""
    return re.sub(r"\\([A-Za-z]+)|[{} ]", lambda m: _LOOKS.get(m[1], m[1] or ""), tex)
