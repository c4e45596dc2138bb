"""Solve the issued givens again with corrected equations, tolerances or points."""

from collections.abc import Iterator
from dataclasses import replace

from problembank.bank.keys import ChoiceKey, Key, NumberKey, band_round, key_for
from problembank.bank.problem import Part, Problem
from problembank.bank.variant import Variant
from problembank.course.assignment import Assignment
from problembank.course.issued import Issued, Item
from problembank.course.options import carried_over, same_options
from problembank.course.slots import Slot
from problembank.files.errors import Fault, InputError
from problembank.units.unit import parse_amount

_OR_DROP = "keep it as issued; to leave a part out of the marks, drop it in overrides.yaml"


def corrected(issued: Issued, assignment: Assignment) -> Issued:
    """The same sheets with new keys, and the assignment's present policy."""
    offered = {(slot.problem.id, slot.use): slot for slot in assignment.slots}
    slots: list[Slot] = []
    faults: list[Fault] = []
    for old in issued.slots:
        if new := offered.get((old.problem.id, old.use)):
            faults += _mismatches(old.problem, new.problem)
            slots.append(new)
        else:
            message = f"{old.problem.id} was issued, but is not in this assignment"
            faults.append(Fault(str(assignment.path), None, message, _OR_DROP))
    if faults:
        raise InputError(faults)
    fixed = {"shuffle": issued.settings.shuffle}
    regraded = replace(
        issued, slots=tuple(slots), settings=assignment.settings.model_copy(update=fixed)
    )
    sheets = {
        student_id: replace(
            sheet,
            items=tuple(
                _rekeyed(i, issued.slots[i.slot].problem, regraded.variants(i.slot)[student_id])
                for i in sheet.items
            ),
        )
        for student_id, sheet in issued.sheets.items()
    }
    return replace(regraded, sheets=sheets)


def _mismatches(old: Problem, new: Problem) -> Iterator[Fault]:
    for name, given in new.givens.items():
        before = old.givens.get(name)
        if not before or (before.unit and before.unit.dimension) != (
            given.unit and given.unit.dimension
        ):
            mend = "a regrade can use only the issued givens; write a constant in the equation"
            yield new.document.fault(given.at, f"the sheets were issued without this {name}", mend)
    asked = {part.name: part for part in new.parts}
    for part in old.parts:
        now = asked.pop(part.name, None)
        if not now or not same_options(part, now):
            message = f"the part {part.name} is not asked as it was issued"
            yield new.document.fault(("ask", part.name), message, _OR_DROP)
    for name in asked:
        message = f"the part {name} was not on the sheets"
        yield new.document.fault(("ask", name), message, "leave it out with `parts:`")


def _rekeyed(item: Item, before: Problem, variant: Variant) -> Item:
    was, now = ({part.name: part for part in each.parts} for each in (before, variant.problem))
    parts = (
        replace(p, points=now[p.name].points, key=_key(p.key, was[p.name], now[p.name], variant))
        for p in item.parts
    )
    return replace(item, parts=tuple(parts))


def _key(old: Key, before: Part, part: Part, variant: Variant) -> Key:
    if isinstance(old, NumberKey):
        # The sheet may have printed the unit, so a bare number is still read in it.
        unit = part.unit
        if unit and (unit.dimension, unit.kind) == (old.unit.dimension, old.unit.kind):
            part = replace(part, unit=old.unit)
        return key_for(variant, part)
    # The options keep their printed places; only which are right can change.
    if part.unit:
        band = band_round(variant.values[part.name], variant.problem, part, variant.values)
        marked = (replace(o, right=band.holds(parse_amount(o.word).si)) for o in old.options)
        key = ChoiceKey(tuple(marked))
    else:
        key = carried_over(old, before, part, variant)
    if not key.right:
        message = f"none of the options printed for {part.name} is right after this correction"
        raise InputError([variant.problem.document.fault(("ask", part.name), message, _OR_DROP)])
    return key
