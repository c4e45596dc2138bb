"""An assignment file, with its problems loaded and all the faults of both reported at once."""

import secrets
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from problembank.bank.drawing import draw_variants
from problembank.bank.hashing import stream
from problembank.bank.library import Library
from problembank.bank.loading import read_problem
from problembank.course.issued import Issued
from problembank.course.settings import Settings
from problembank.course.slots import Adjustments, Slot, adjusted
from problembank.files.errors import InputError
from problembank.files.schema import Spec, check_format, short_for, validate
from problembank.files.yamltext import Document, Location, read_document

FORMAT = 1


class EntrySpec(Adjustments):
    problem: str | None = None
    """A problem's id, or its path from this file."""
    pick: int | None = Field(None, ge=1)
    """Choose this many problems, once for the whole class."""
    chapter: int | None = None
    tag: str | None = None
    difficulty: Literal["easy", "medium", "hard"] | None = None

    @model_validator(mode="after")
    def _names_or_picks(self) -> Self:
        if (self.problem is None) == (self.pick is None):
            raise ValueError("an entry names one problem or picks some; give it problem: or pick:")
        if self.problem and (extra := self.model_fields_set & {"chapter", "tag", "difficulty"}):
            raise ValueError(f"{min(extra)} goes only with pick; remove it")
        return self


class AssignmentSpec(Settings):
    """A problembank assignment."""

    format: int = Field(FORMAT, ge=1)
    """The version of this file format."""
    seed: str | None = None
    """Any text. It decides every student's numbers, so keep it from them."""
    problems: list[Annotated[EntrySpec, short_for("problem", EntrySpec)]] = Field(max_length=200)


@dataclass(frozen=True)
class Assignment:
    path: Path
    seed: str
    settings: Settings
    slots: tuple[Slot, ...]


def read_assignment(
    path: Path, earlier: Issued | None = None, *, title_as_seed: bool = False
) -> Assignment:
    """`earlier`, a build of this assignment, keeps its picks, and its seed if the file has none.

    With no seed from either, one is made at random, or is the title if `title_as_seed`.
    """
    document = read_document(path)
    check_format(document, FORMAT)
    spec = validate(AssignmentSpec, document, {"title": "untitled", "problems": []})
    if not spec.problems and not document.faults:
        document.report(("problems",), "this assignment has no problems", "list some by id")
    made = spec.title if title_as_seed else secrets.token_hex(12)
    seed = spec.seed or (earlier.seed if earlier else made)
    kept = {slot.problem.id for slot in earlier.slots} if earlier else set()
    uses: Counter[str] = Counter()
    slots = []
    for file, entry, at in _Finder(document, Library(path.parent), seed, kept).files(spec):
        how = _only(Adjustments, entry)
        try:
            problem = adjusted(read_problem(file), how, spec.unit_system, document, at)
            draw_variants(problem, [0])  # a `require` that cannot be met is a fault like any other
        except InputError as error:
            document.faults += error.faults
            continue
        slots.append(Slot(problem, uses[problem.id], how))
        uses[problem.id] += 1
    document.raise_faults()
    return Assignment(path, seed, _only(Settings, spec), tuple(slots))


def _only(base: type[Spec], spec: Spec) -> Any:
    return base.model_construct(**{name: getattr(spec, name) for name in base.model_fields})


@dataclass
class _Finder:
    document: Document
    library: Library
    seed: str
    kept: set[str]

    def files(self, spec: AssignmentSpec) -> list[tuple[Path, EntrySpec, Location]]:
        taken = {Path(entry.problem).stem for entry in spec.problems if entry.problem}
        found = []
        for entry, at in zip(spec.problems, self._locations(), strict=False):
            paths = (
                self._named(entry.problem, at) if entry.problem else self._pick(entry, taken, at)
            )
            taken |= {path.stem for path in paths}
            found += [(path, entry, at) for path in paths]
        return found

    def _locations(self) -> list[Location]:
        """Where the sound entries are: the faulty ones have been dropped from the spec."""
        written = self.document.data.get("problems")
        places: list[Location] = [("problems", n) for n in range(len(written or ()))]
        return [at for at in places if at not in self.document.dropped]

    def _named(self, reference: str, at: Location) -> list[Path]:
        try:
            path = self.library.find(reference)
        except InputError as error:
            fault = error.faults[0]
            self.document.report(at, f"{reference}: {fault.message}", fault.mend)
            return []
        if not path.is_file():
            self.document.report(at, f"there is no file {path}", "give its path from this file")
            return []
        return [path]

    def _pick(self, entry: EntrySpec, taken: set[str], at: Location) -> list[Path]:
        assert entry.pick
        pool = [
            candidate
            for candidate in self.library.entries()
            if candidate.id not in taken
            and candidate.matches(entry.chapter, entry.tag, entry.difficulty)
        ]
        if len(pool) < entry.pick:
            message = f"cannot pick {entry.pick}: only {len(pool)} unused problems match"
            self.document.report(at, message, "pick fewer; `problembank list` shows what there is")
        pool.sort(key=lambda each: (each.id not in self.kept, stream(self.seed, "pick", each.id)))
        return [each.path for each in pool[: entry.pick]]
