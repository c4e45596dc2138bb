"""Mark answers against issued keys: read, compare, diagnose what missed, then word and score it.

One student is marked by the same steps as a class, so the server and `grade` always agree.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from problembank.bank.keys import ChoiceKey, NumberKey, key_for
from problembank.bank.problem import Problem
from problembank.bank.variant import Variant
from problembank.course.issued import Issued, IssuedPart, Item, Sheet
from problembank.course.settings import Settings
from problembank.grading.answers import Answer, Fit, read_number
from problembank.grading.choices import chosen_number, mark_choice
from problembank.grading.diagnosis import Diagnosis, Working, diagnose
from problembank.grading.marks import PartMark
from problembank.grading.numbers import mark_number
from problembank.units.typed.choice import Choice, read_choice

Typed = Mapping[str, str]


def mark_sheets(
    issued: Issued, papers: Sequence[tuple[Sheet, Typed]], settings: Settings | None = None
) -> list[dict[str, PartMark]]:
    """For each sheet and its answers by label, the marks by label, in the sheet's order."""
    marks: list[dict[str, PartMark]] = [{} for _ in papers]
    for number, slot in enumerate(issued.slots):
        items = [(sheet.item(number), typed) for sheet, typed in papers]
        marked = _mark_problem(slot.problem, items, settings or issued.settings)
        for own, parts in zip(marks, marked, strict=True):
            own.update((mark.label, mark) for mark in parts)
    return [
        {label: own[label] for label in sheet.parts}
        for own, (sheet, _) in zip(marks, papers, strict=True)
    ]


def mark_variant(variant: Variant, typed: Typed) -> dict[str, PartMark]:
    """Mark a problem outside any assignment, by default policy. Its labels are a, b, c."""
    parts = tuple(
        IssuedPart(letter, 0, part.name, part.points, key_for(variant, part))
        for letter, part in variant.problem.lettered_parts
    )
    paper = (Item(1, 0, variant.printed, parts), typed)
    (marks,) = _mark_problem(variant.problem, [paper], Settings.model_construct(title="Practice"))
    return {mark.label: mark for mark in marks}


@dataclass(frozen=True)
class _Read:
    """One student's answers to one problem, by part name. A number that was chosen is in both."""

    item: Item
    typed: Typed
    numbers: dict[str, Answer]
    choices: dict[str, Choice]
    fits: dict[str, Fit | None]

    @property
    def missed(self) -> list[str]:
        return [n for n, fit in self.fits.items() if not fit and self.numbers[n].reading.numbers]


def _mark_problem(
    problem: Problem, papers: Sequence[tuple[Item, Typed]], settings: Settings
) -> list[list[PartMark]]:
    read = [_read(problem, item, typed, settings) for item, typed in papers]
    troubled = {
        row: Working(each.item.printed, each.numbers, missed)
        for row, each in enumerate(read)
        if (missed := each.missed)
    }
    diagnoses = dict(zip(troubled, diagnose(problem, list(troubled.values())), strict=True))
    return [_marks(each, diagnoses.get(row), settings) for row, each in enumerate(read)]


def _read(problem: Problem, item: Item, typed: Typed, settings: Settings) -> _Read:
    read = _Read(item, typed, {}, {}, {})
    for part in item.parts:
        text, key = typed.get(part.label, ""), part.key
        answer: Answer | None
        if isinstance(key, NumberKey):
            is_optional = settings.units == "optional"
            answer = read_number(text, key, problem.system, is_unit_printed=is_optional)
        else:
            choice = read.choices[part.name] = read_choice(text, [o.text for o in key.options])
            answer = chosen_number(problem, part, choice)
        if answer:
            read.numbers[part.name], read.fits[part.name] = answer, answer.fit(answer.key.band)
    return read


def _marks(read: _Read, diagnosis: Diagnosis | None, settings: Settings) -> list[PartMark]:
    labels = {part.name: part.label for part in read.item.parts}
    marks = []
    for part in read.item.parts:
        typed, name = read.typed.get(part.label, ""), part.name
        if isinstance(part.key, ChoiceKey):
            marks.append(mark_choice(part, typed, read.choices[name], diagnosis))
        else:
            answer, fit = read.numbers[name], read.fits[name]
            marks.append(mark_number(part, typed, answer, fit, diagnosis, labels, settings))
    return marks
