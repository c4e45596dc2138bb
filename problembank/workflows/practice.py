"""The problems on offer for practice. A try is named by its problem and seed, so none is stored."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import groupby

from problembank.bank.adjusting import in_unit_system
from problembank.bank.keys import key_for
from problembank.bank.library import Entry, Library, chapter_heading
from problembank.bank.loading import read_problem
from problembank.bank.problem import Problem
from problembank.bank.variant import Variant
from problembank.files.errors import Fault, InputError
from problembank.grading.echo import Echo, echoes


@dataclass(frozen=True)
class Chapter:
    heading: str
    entries: tuple[Entry, ...]


class PracticeBank:
    """The built-in bank, and `problems/` if there is one here. It is for one thread at a time.

    `faults` are those of the files that were left out.
    """

    def __init__(self, chapters: Collection[int] = (), unit_system: str | None = None) -> None:
        self.faults: list[Fault] = []
        every = Library().entries(self.faults)
        known = sorted({entry.chapter for entry in every if entry.chapter is not None})
        if unknown := [number for number in chapters if number not in known]:
            mend = f"use one of: {', '.join(map(str, known))}"
            raise InputError(
                Fault(f"chapter {n}", None, "it has no problems", mend) for n in unknown
            )
        self.entries = {e.id: e for e in every if not chapters or e.chapter in chapters}
        self._unit_system = unit_system
        self._loaded: dict[str, Problem] = {}

    @property
    def chapters(self) -> list[Chapter]:
        grouped = groupby(self.entries.values(), lambda entry: entry.chapter)
        listed = ((number, tuple(sorted(own, key=_easiest_first))) for number, own in grouped)
        return [Chapter(chapter_heading(number, own), own) for number, own in listed]

    def variant(self, problem_id: str, seed: int) -> Variant:
        if problem_id not in self._loaded:
            problem = read_problem(self.entries[problem_id].path)
            self._loaded[problem_id] = in_unit_system(problem, self._unit_system)
        return self._loaded[problem_id].draw(f"practice {seed}")


def _easiest_first(entry: Entry) -> int:
    return {"easy": 0, "hard": 2}.get(entry.difficulty or "", 1)


def variant_echoes(variant: Variant, typed: Mapping[str, str]) -> dict[str, Echo]:
    keys = {letter: key_for(variant, part) for letter, part in variant.problem.lettered_parts}
    return echoes(keys, typed)
