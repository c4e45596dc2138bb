"""The equations of a worked solution, planned and typeset once for all the variants alike.

Variants are alike if they take the same branches, and their numbers need the same brackets.
Only the numbers are then filled in, which is ten times as quick as working each one through.
"""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from problembank.bank.problem import Problem
from problembank.bank.variant import Variant
from problembank.equations.nodes import Binary, Call, Conditional, walk
from problembank.equations.typeset.boxes import Atom, Role, quantity
from problembank.equations.working.calculator import slots_in
from problembank.equations.working.expansion import expand
from problembank.equations.working.ledger import Ledger
from problembank.equations.working.plan import Formula
from problembank.equations.working.substitution import Slot
from problembank.equations.working.writing import Line, Writer
from problembank.lms.holes import Stencil, hole
from problembank.render import markup
from problembank.render.math.typeset import MathStyle
from problembank.render.solution.breaking import broken
from problembank.render.solution.formulas import line_as_mathml, line_as_tex
from problembank.render.solution.selection import planner_for, select
from problembank.units.printing import number_tex, number_text, unit_text
from problembank.units.unit import Amount

# Nothing is carried forward as printed, so steps show a figure more than the answers do.
_LEAST_FIGURES = 5
_GIVEN_FIGURES = 12
_NOISE = 1e-11
_WIDTH_IN_EMS = 40.0

# Whether a number is negative, and whether it has a power of ten.
_Look = tuple[bool, bool]


@dataclass(frozen=True)
class Worked:
    """XHTML: the givens that are used, as one run of text, and each step's equations."""

    known: str
    steps: Mapping[str, str]


class Plans:
    """The plans that one problem's variants have needed so far."""

    def __init__(self, problem: Problem, style: MathStyle) -> None:
        self._style = style
        self._plans: dict[object, _Plan] = {}
        self._may_branch = [
            equation
            for equation in problem.graph.equations.values()
            if problem.display_unit(equation.name) is None
            or any(isinstance(node, Call | Conditional) for node in walk(equation.expression))
        ]

    def worked(self, variant: Variant, asked: tuple[str, ...]) -> Worked:
        values = dict(variant.values)
        opened = (expand(each, values, variant.problem.graph.laws) for each in self._may_branch)
        branches = tuple((each.expression, *each.facts, *each.asides) for each in opened)
        words = tuple(value for value in values.values() if isinstance(value, str | bool))
        plan = self._plans.get(shape := (asked, branches, words))
        if plan is None:
            plan = self._plans[shape] = _Plan(variant, asked, self._style)
        return plan.worked(values)


class _Plan:
    def __init__(self, variant: Variant, asked: tuple[str, ...], style: MathStyle) -> None:
        selection = select(variant, asked)
        planner = planner_for(variant, selection)
        self._moves = {name: planner.step(name, each) for name, each in selection.steps.items()}
        planner.finish([])
        self._formulas = [m for m in chain(*self._moves.values()) if isinstance(m, Formula)]
        self._planner, self._style = planner, style
        self._known = [name for name in selection.stated if name in planner.ledger.forms]
        slots = [slot for forms in planner.ledger.forms.values() for slot in forms]
        self._slots = list({_printed_as(slot): slot for slot in slots}.values())
        self._roundings = [self._rounding(slot, variant) for slot in self._slots]
        self._stencils: dict[tuple[_Look, ...], tuple[Stencil, dict[str, Stencil]]] = {}

    def worked(self, values: Mapping[str, Any]) -> Worked:
        values = {**self._planner.values, **values}
        numbers = []
        for slot, (figures, noise) in zip(self._slots, self._roundings, strict=True):
            number = slot.unit.from_si(values[slot.name])
            numbers.append(0.0 if abs(number) < noise else float(f"{number:.{figures}g}"))
        texts = [number_text(abs(number)) for number in numbers]
        looks = tuple((n < 0, "×" in text) for n, text in zip(numbers, texts, strict=True))
        if looks not in self._stencils:
            self._stencils[looks] = self._cut(looks)
        known, steps = self._stencils[looks]
        texts += [
            number_tex(abs(n)) if "×" in text else text
            for n, text in zip(numbers, texts, strict=True)
        ]
        return Worked(known.filled(texts), {n: each.filled(texts) for n, each in steps.items()})

    def _rounding(self, slot: Slot, variant: Variant) -> tuple[int, float]:
        """The figures to print, and the size below which a difference is only float noise."""
        given = variant.printed.get(slot.name)
        if isinstance(given, Amount) and given.unit == slot.unit:
            return _GIVEN_FIGURES, _NOISE * slot.unit.offset
        _, needed = self._planner.ledger.calculator.printed(slot)
        terms = (term for move in self._formulas if move.name == slot.name for term in _terms(move))
        sizes = (
            abs(t.number) * t.unit.scale for t in terms if t.unit.dimension == slot.unit.dimension
        )
        return max(needed or 0, _LEAST_FIGURES), _NOISE * max(sizes, default=0) / slot.unit.scale

    def _cut(self, looks: tuple[_Look, ...]) -> tuple[Stencil, dict[str, Stencil]]:
        planner = copy(self._planner)
        holes = {
            _printed_as(slot): _holed(slot, look, hole(index), hole(index + len(looks)))
            for index, (slot, look) in enumerate(zip(self._slots, looks, strict=True))
        }
        planner.ledger = _HoledLedger(**vars(planner.ledger), holes=holes)
        for move in self._formulas:
            # In `b = a` one hole serves both, or the same number would be printed twice.
            if isinstance(same := move.numbers, Slot):
                holes[move.name, unit_text(same.unit)] = planner.ledger.atom(same)
        writer = Writer(planner)
        known = ",\u2002 ".join(map(writer.statement, self._known))
        steps = {
            name: Stencil(self._paragraphs(writer.lines(moves)))
            for name, moves in self._moves.items()
        }
        return Stencil(markup.inline(known, self._style)), steps

    def _paragraphs(self, lines: Iterable[Line]) -> str:
        write = line_as_tex if self._style is MathStyle.TEX else line_as_mathml
        html = ""
        for line in lines:
            if isinstance(line, str):
                html += f"<p>{markup.inline(line, self._style)}</p>\n"
            else:
                html += "".join(f"<p>{write(each)}</p>\n" for each in broken(line, _WIDTH_IN_EMS))
        return html


@dataclass
class _HoledLedger(Ledger):
    holes: Mapping[tuple[str, str], Atom] = field(default_factory=dict)

    def atom(self, slot: Slot) -> Atom:
        return self.holes.get(_printed_as(slot)) or super().atom(slot)


def _terms(move: Formula) -> tuple[Slot, ...]:
    is_sum = isinstance(move.numbers, Binary) and move.numbers.operator in ("+", "-")
    return slots_in(move.numbers) if is_sum else ()


def _printed_as(slot: Slot) -> tuple[str, str]:
    return slot.name, unit_text(slot.unit)


def _holed(slot: Slot, look: _Look, in_text: str, in_tex: str) -> Atom:
    """A quantity with a hole for its digits, which is bracketed where the real one would be."""
    is_negative, has_power = look
    model = quantity(Amount(-1.0 if is_negative else 1.0, slot.unit))
    in_text += "\u2060" * has_power  # it is then no longer a plain run of digits
    return Atom(model.text.replace("1", in_text, 1), Role.NUMBER, model.tex.replace("1", in_tex, 1))
