"""Draw sheets for the students who have none yet. Issued numbers and keys never change."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace
from itertools import count, islice, product
from string import ascii_uppercase

from problembank.bank.drawing import draw_variants
from problembank.bank.hashing import shuffled
from problembank.bank.keys import ChoiceKey, key_for
from problembank.bank.variant import Variant
from problembank.course.assignment import Assignment
from problembank.course.issued import Issued, IssuedPart, Item, Sheet
from problembank.course.options import carried_over
from problembank.course.student import Student
from problembank.files.names import distinct_stems

# No 0, O, 1, I or L, so a code survives being copied by hand.
_CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"


def version_letters(versions: int) -> list[Student]:
    """Stand-ins for the lettered versions of a quiz: A, B, … Z, AA, AB."""
    letters = ("".join(word) for n in count(1) for word in product(ascii_uppercase, repeat=n))
    return [Student(letter) for letter in islice(letters, versions)]


def issue(
    assignment: Assignment,
    students: Sequence[Student],
    *,
    lettered: bool = False,
    edition: int = 1,
) -> Issued:
    """A new record, with a sheet for each student."""
    blank = Issued(assignment.seed, assignment.settings, assignment.slots, {}, lettered, edition)
    return extend(blank, assignment, students)


def extend(issued: Issued, assignment: Assignment, students: Sequence[Student]) -> Issued:
    """The record with late students added, and with the assignment's wording and policy.

    Call it only if `changes` finds none. Corrected names and emails are taken too.
    """
    titles = tuple(dict.fromkeys((*issued.titles, assignment.settings.title)))
    before = issued
    issued = replace(issued, settings=assignment.settings, slots=assignment.slots, titles=titles)
    late = [student for student in students if student.id not in issued.sheets]
    stems = distinct_stems((s.id for s in late), (sheet.stem for sheet in issued.sheets.values()))
    drawn = [
        draw_variants(slot.problem, [issued.stream(student.id, number) for student in late])
        for number, slot in enumerate(issued.slots)
    ]
    sheets = _reworded(before, issued)
    for student, variants in zip(late, zip(*drawn, strict=True), strict=True):
        items = _items(issued, student, variants)
        sheets[student.id] = Sheet(student, _code(issued, student), stems[student.id], items)
    sheets |= {student.id: replace(sheets[student.id], student=student) for student in students}
    return replace(issued, sheets=sheets)


def override_warnings(assignment: Assignment) -> list[str]:
    """The conditions that the assignment's own `given:` values break."""
    return [
        f"{assignment.path}: {slot.problem.id}: {warning}"
        for slot in assignment.slots
        if slot.adjustments.given
        for warning in draw_variants(slot.problem, [0])[0].warnings
    ]


def _reworded(before: Issued, now: Issued) -> dict[str, Sheet]:
    """The sheets with any mended wording of their options. Letters and keys stay as issued."""
    edited = {
        (slot, old.name): (old, new)
        for slot, (was, is_now) in enumerate(zip(before.slots, now.slots, strict=True))
        for old, new in zip(was.problem.parts, is_now.problem.parts, strict=True)
        if old.options != new.options
    }
    sheets = dict(now.sheets)
    if not edited:
        return sheets

    def mended(part: IssuedPart, student_id: str) -> IssuedPart:
        if not isinstance(part.key, ChoiceKey) or (part.slot, part.name) not in edited:
            return part
        old, new = edited[part.slot, part.name]
        key = carried_over(part.key, old, new, now.variants(part.slot)[student_id])
        kept = zip(key.options, part.key.options, strict=True)
        return replace(part, key=ChoiceKey(tuple(replace(a, right=b.right) for a, b in kept)))

    for name, sheet in now.sheets.items():
        items = (replace(i, parts=tuple(mended(p, name) for p in i.parts)) for i in sheet.items)
        sheets[name] = replace(sheet, items=tuple(items))
    return sheets


def _items(issued: Issued, student: Student, variants: Sequence[Variant]) -> tuple[Item, ...]:
    order = list(range(len(variants)))
    if issued.settings.shuffle:
        order = shuffled(order, issued.seed, student.id, "order")
    items = []
    for number, slot in enumerate(order, start=1):
        variant = variants[slot]
        parts = tuple(
            IssuedPart(f"{number}{letter}", slot, part.name, part.points, key_for(variant, part))
            for letter, part in variant.problem.lettered_parts
        )
        items.append(Item(number, slot, variant.printed, parts))
    return tuple(items)


def _code(issued: Issued, student: Student) -> str:
    # The edition is in the hash, so answers to withdrawn numbers are never marked against new ones.
    parts = ["code", issued.seed, issued.settings.title, student.id, issued.edition]
    digest = hashlib.sha256(json.dumps(parts).encode()).digest()
    code = "".join(_CODE_ALPHABET[byte % len(_CODE_ALPHABET)] for byte in digest[:8])
    return f"{code[:4]}-{code[4:]}"
