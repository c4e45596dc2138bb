"""A planned step in writing: chains of equal things, with a few words between them."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from problembank.equations.nodes import Binary, Name, Node, Number, Word, names_in
from problembank.equations.symbols import symbol_tex
from problembank.equations.typeset.boxes import (
    EQUALS,
    QUAD,
    Atom,
    Box,
    Chain,
    Fenced,
    Role,
    Row,
    Tex,
    quantity,
)
from problembank.equations.typeset.expression import SIGNS, typeset
from problembank.equations.working.calculator import slots_in
from problembank.equations.working.expansion import PI
from problembank.equations.working.ledger import Equivalence
from problembank.equations.working.plan import Balance, Fact, Formula, LookUp, Move, Planner
from problembank.equations.working.substitution import Slot
from problembank.files.wording import in_series
from problembank.units.printing import unit_text

# Words are Markdown, with math between dollars.
Line = Chain | str
IS = " = "


@dataclass
class Writer:
    """Writes in reading order, since it says each definition and conversion only once."""

    planner: Planner
    _explained: set[Equivalence] = field(default_factory=set)
    _arguments: dict[str, list[str]] = field(default_factory=dict)

    def lines(self, moves: Iterable[Move]) -> Iterator[Line]:
        for move in moves:
            match move:
                case Formula():
                    yield self._formula(move)
                case Fact():
                    yield self._fact(move)
                case LookUp():
                    yield from self._look_up(move)
                case Balance():
                    yield from self._balance(move)

    def symbol(self, name: str) -> str:
        return self.planner.quantities[name].symbol.strip("$ ")

    def statement(self, name: str) -> str:
        """`$L$ = 20 mm = 0.02 m`."""
        atoms = self.planner.ledger.atoms(name)
        return f"${self.symbol(name)}${IS}" + "\u00a0=\u00a0".join(atom.text for atom in atoms)

    def equivalences(self, names: Iterable[str]) -> list[Equivalence]:
        """Those that the conversions of these quantities need, and that are not yet stated."""
        needed = (pair for name in names for pair in self.planner.ledger.equivalences(name))
        fresh = [pair for pair in dict.fromkeys(needed) if pair not in self._explained]
        self._explained.update(fresh)
        return fresh

    def _formula(self, move: Formula) -> Chain:
        sides = [self._symbols(move.symbols)]
        if all(math.isfinite(slot.number) for slot in slots_in(move.numbers)):
            sides.append(self._numbers(move.numbers))
        return self._chain(move.name, sides)

    def _chain(self, name: str, sides: list[Box]) -> Chain:
        head = Tex(self.symbol(name))
        if not math.isfinite(self.planner.values[name]):
            tails = (Row((EQUALS, side)) for side in sides)
            return Chain(head, (*tails, Row((QUAD, Atom("(no finite value)", Role.PROSE)))))
        distinct = dict.fromkeys([head, *sides, *self.planner.ledger.atoms(name)])
        equals = [Row((EQUALS, side)) for side in list(distinct)[1:]]
        notes = [
            Row((QUAD, Fenced(Row((one, EQUALS, other)))))
            for one, other in self.equivalences([name])
        ]
        return Chain(head, (*equals, *notes))

    def _fact(self, move: Fact) -> Chain:
        """Since Re = 2 × 10⁵ ≤ 5 × 10⁵."""
        pairs = zip(_sides(move.symbols), _sides(move.numbers), strict=True)
        (first, *left), (second, *right) = (
            dict.fromkeys([self._symbols(symbols), self._numbers(numbers)])
            for symbols, numbers in pairs
        )
        tails = (
            *(Row((EQUALS, side)) for side in left),
            Row((SIGNS[move.symbols.operator], second)),
            *(Row((EQUALS, side)) for side in right),
        )
        return Chain(Row((Atom("Since\u00a0", Role.PROSE), first)), tails)

    def _look_up(self, move: LookUp) -> Iterator[Line]:
        law = self.planner.graph.laws[move.call.function]
        pairs = zip(law.parameters, move.call.arguments, strict=True)
        arguments = [self._argument(parameter, argument) for parameter, argument in pairs]
        earlier = self._arguments.get(law.name, [])
        self._arguments[law.name] = arguments
        if not law.definition:
            yield f"{law.title}, for {in_series(arguments)}:"
        elif earlier:
            changed = [argument for argument in arguments if argument not in earlier]
            yield f"Likewise, with {in_series(changed or arguments)}:"
        else:
            yield Chain(Tex(law.definition))
            yield f"With {in_series(arguments)}, this gives"
        yield self._chain(move.name, [])

    def _argument(self, parameter: str, node: Node) -> str:
        match node:
            case Slot(name) if name == PI:
                value = "π"
            case Slot():
                value = self.planner.ledger.atom(node).text
            case Number(amount):
                value = quantity(amount).text
            case _:
                assert isinstance(node, Word)
                return f"{parameter} {as_markdown(node.text)}"
        return f"${symbol_tex(parameter)}${IS}{value}"

    def _balance(self, move: Balance) -> Iterator[Line]:
        symbols, numbers = move.symbols, move.numbers
        yield Chain(self._symbols(symbols.left), (Row((EQUALS, self._symbols(symbols.right))),))
        if any(name not in (*move.unknowns, PI) for name in names_in(symbols)):
            left, right = (self._numbers(side, move.unknowns) for side in _sides(numbers))
            yield Chain(left, (Row((EQUALS, right)),))
        unknown, *following = (f"${self.symbol(name)}$" for name in move.unknowns)
        unit = unit_text(self.planner.ledger.forms[move.name][0].unit)
        words = f"Solving for {unknown}{f' in {unit}' if unit else ''} by iteration"
        if following:
            words += f", with {in_series(following)} worked out at each trial as below,"
        yield f"{words} gives"
        yield self._chain(move.name, [])

    def _symbols(self, node: Node) -> Box:
        return typeset(node, lambda name: Tex(self.symbol(name.name)), self.planner.graph.laws)

    def _numbers(self, node: Node, unknowns: tuple[str, ...] = ()) -> Box:
        def show(slot: Name) -> Box:
            assert isinstance(slot, Slot)
            if slot.name == PI or slot.name in unknowns:
                return Tex(self.symbol(slot.name))
            return self.planner.ledger.atom(slot)

        return typeset(node, show, self.planner.graph.laws)


def as_markdown(text: str) -> str:
    return re.sub(r"([\\`*_$\[\]<&])", r"\\\1", text)


def _sides(difference: Binary) -> tuple[Node, Node]:
    return difference.left, difference.right
