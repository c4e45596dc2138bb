"""Every quantity of a solution, in each of the units in which it is printed."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from problembank.equations.nodes import Binary, Node, Number
from problembank.equations.typeset.boxes import Atom, Role, quantity
from problembank.equations.working.calculator import Calculator, slots_in
from problembank.equations.working.coherence import NO_UNIT, same_size
from problembank.equations.working.substitution import Slot
from problembank.units.printing import NO_BREAK, unit_text
from problembank.units.unit import Amount, Unit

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
                yield _between_scales(source.unit, form.unit)

    def _conversion(self, source: Slot, wanted: Slot) -> Node:
        ratio = source.unit.scale / wanted.unit.scale
        if source.unit.offset != wanted.unit.offset:
            shift = wanted.unit.from_si(source.unit.offset)
            return Binary("+", Binary("*", source, _plain(ratio)), _plain(shift))
        if math.isclose(ratio, 10.0 ** round(math.log10(ratio)), rel_tol=1e-12):
            return Binary("*", source, _plain(ratio))
        part, whole = sorted((source.unit, wanted.unit), key=lambda unit: unit.scale)
        if _is_exact(part.scale / whole.scale) and not _is_exact(whole.scale / part.scale):
            part, whole = whole, part  # 1 in = 0.0254 m
        factor = Slot("", part, whole.scale / part.scale)
        self.provide(factor)
        self._factors[wanted] = Amount(1.0, whole), factor
        return Binary("*" if whole == source.unit else "/", source, factor)


def _is_exact(factor: float) -> bool:
    return math.isclose(factor, float(f"{factor:.6g}"), rel_tol=1e-12)


def _between_scales(*scales: Unit) -> Equivalence:
    """0 °C = 273.15 K; or, if the degrees differ in size, T(°F) = 1.8 T(°C) + 32."""
    one, other = sorted(scales, key=lambda unit: (-round(unit.scale, 6), not unit.offset))
    shift = round(other.from_si(one.offset), 6)
    if same_size(one, other):
        return quantity(Amount(0.0, one)), quantity(Amount(shift, other))
    sign = "−" if shift < 0 else "+"
    line = f"{one.scale / other.scale:g} T({unit_text(one)}) {sign} {abs(shift):g}"
    return Atom(f"T({unit_text(other)})", Role.PROSE), Atom(line.replace(" ", NO_BREAK), Role.PROSE)


def _plain(number: float) -> Number:
    return Number(Amount(number, NO_UNIT))
