"""Every quantity of a solution, in each of the units in which it is printed."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from problembank.equations.nodes import Binary, Node, Number
from problembank.equations.typeset.boxes import Atom, quantity
from problembank.equations.working.calculator import Calculator, slots_in
from problembank.equations.working.coherence import NO_UNIT, same_size
from problembank.equations.working.substitution import Slot
from problembank.units.unit import Amount

Equivalence = tuple[Atom, Atom]


@dataclass
class Ledger:
    """A quantity's first form is as given or as calculated. Its others are converted from that."""

    calculator: Calculator
    forms: dict[str, list[Slot]] = field(default_factory=dict)
    _factors: dict[Slot, tuple[Amount, Slot]] = field(default_factory=dict)

    def enter_given(self, slot: Slot) -> None:
        self.forms[slot.name] = [slot]
        self.calculator.enter_given(slot)

    def enter(
        self, slot: Slot, expression: Node | None = None, *, hundredths: bool = False
    ) -> None:
        if expression:
            self.provide(*slots_in(expression))
        self.forms[slot.name] = [slot]
        self.calculator.enter(slot, expression, hundredths=hundredths)

    def provide(self, *slots: Slot) -> None:
        """Convert to whichever of these forms is new."""
        for slot in slots:
            if slot in self.calculator:
                continue
            if not slot.name:
                self.calculator.enter(slot)
                continue
            source = self.forms[slot.name][0]
            to_absolute = bool(source.unit.offset and not slot.unit.offset)
            self.calculator.enter(slot, self._conversion(source, slot), hundredths=to_absolute)
            self.forms[slot.name].append(slot)

    def atom(self, slot: Slot) -> Atom:
        return quantity(*self.calculator.printed(slot))

    def atoms(self, name: str) -> list[Atom]:
        """20 mm, 0.02 m."""
        return list(dict.fromkeys(map(self.atom, self.forms[name])))

    def equivalences(self, name: str) -> Iterator[Equivalence]:
        """What a reader needs to follow its conversions, other than SI's prefixes."""
        source, *others = self.forms[name]
        for form in others:
            if form in self._factors:
                one, factor = self._factors[form]
                yield quantity(one), self.atom(factor)
            elif source.unit.offset != form.unit.offset:
                scale, other = sorted((source.unit, form.unit), key=lambda unit: not unit.offset)
                # Between degrees of two sizes, it takes two points to fix the scale.
                for number in (0.0,) if same_size(scale, other) else (0.0, 100.0):
                    same = Amount(round(other.from_si(scale.to_si(number)), 4), other)
                    yield quantity(Amount(number, scale)), quantity(same)

    def _conversion(self, source: Slot, wanted: Slot) -> Node:
        ratio = source.unit.scale / wanted.unit.scale
        if source.unit.offset != wanted.unit.offset:
            shift = wanted.unit.from_si(source.unit.offset)
            return Binary("+", Binary("*", source, _plain(ratio)), _plain(shift))
        if math.isclose(ratio, 10.0 ** round(math.log10(ratio)), rel_tol=1e-12):
            return Binary("*", source, _plain(ratio))
        small, large = sorted((source.unit, wanted.unit), key=lambda unit: unit.scale)
        factor = Slot("", small, large.scale / small.scale)
        self.provide(factor)
        self._factors[wanted] = Amount(1.0, large), factor
        return Binary("*" if ratio > 1 else "/", source, factor)


def _plain(number: float) -> Number:
    return Number(Amount(number, NO_UNIT))
