"""What a build issued: each student's givens, and each part's key, band and points."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from problembank.bank.hashing import stream
from problembank.bank.keys import Key
from problembank.bank.sources import Printed
from problembank.bank.variant import Variant, solve_printed
from problembank.course.settings import Settings
from problembank.course.slots import Slot
from problembank.course.student import Student


@dataclass(frozen=True)
class IssuedPart:
    """`label` is as printed, such as `1a`; `slot` and `name` say which part of which problem."""

    label: str
    slot: int
    name: str
    points: float
    key: Key


@dataclass(frozen=True)
class Item:
    """One problem on one sheet. `number` is its place there, which `shuffle` varies."""

    number: int
    slot: int
    printed: Mapping[str, Printed]
    parts: tuple[IssuedPart, ...]


@dataclass(frozen=True)
class Sheet:
    """`stem` is the name of this student's files, without a suffix."""

    student: Student
    code: str
    stem: str
    items: tuple[Item, ...]

    @cached_property
    def parts(self) -> dict[str, IssuedPart]:
        return {part.label: part for item in self.items for part in item.parts}

    @property
    def points(self) -> float:
        return round(sum(part.points for part in self.parts.values()), 9)

    def item(self, slot: int) -> Item:
        return next(item for item in self.items if item.slot == slot)


@dataclass(frozen=True)
class Issued:
    """Sheets are keyed by student id, or by version letter if the build is `lettered`.

    `edition` counts reissues. `titles` holds every title that went out on a sheet, and
    `course_folder` is the way from the build's folder to the assignment's. Among the
    `roster_headers` may be the LMS's own column for this assignment's grades.
    """

    seed: str
    settings: Settings
    slots: tuple[Slot, ...]
    sheets: Mapping[str, Sheet] = field(default_factory=dict)
    lettered: bool = False
    edition: int = 1
    titles: tuple[str, ...] = ()
    course_folder: str = ""
    roster_headers: tuple[str, ...] = ()

    def stream(self, student_id: str, slot: int) -> int:
        return stream(self.seed, student_id, self.slots[slot].problem.id, self.slots[slot].use)

    def variants(self, slot: int) -> dict[str, Variant]:
        """One problem's variant for each sheet, solved in one pass from the frozen givens."""
        if slot not in self._solved:
            printed = [sheet.item(slot).printed for sheet in self.sheets.values()]
            streams = [self.stream(student_id, slot) for student_id in self.sheets]
            solved = solve_printed(self.slots[slot].problem, printed, streams)
            self._solved[slot] = dict(zip(self.sheets, solved, strict=True))
        return self._solved[slot]

    @cached_property
    def _solved(self) -> dict[int, dict[str, Variant]]:
        return {}
