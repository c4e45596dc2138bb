"""The neutral record that every writer reads. Its texts are well-formed XHTML."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal


@dataclass(frozen=True)
class Interval:
    """The numbers within `margin` of `middle`, ends included."""

    middle: Decimal
    margin: Decimal

    @property
    def low(self) -> Decimal:
        return self.middle - self.margin

    @property
    def high(self) -> Decimal:
        return self.middle + self.margin

    def overlaps(self, other: "Interval") -> bool:
        return abs(self.middle - other.middle) <= self.margin + other.margin


@dataclass(frozen=True)
class Slip:
    """Where a named mistake lands, and the share of the points that it earns."""

    interval: Interval
    credit: float
    feedback: str


@dataclass(frozen=True)
class Numeric:
    """A box for a bare number. `unit` is plain text, to print after it. No slip meets the key."""

    key: Interval
    unit: str
    slips: tuple[Slip, ...]


@dataclass(frozen=True)
class Option:
    text: str
    right: bool
    feedback: str


@dataclass(frozen=True)
class Choice:
    options: tuple[Option, ...]

    @property
    def rights(self) -> int:
        return sum(option.right for option in self.options)

    @property
    def several(self) -> bool:
        return self.rights > 1

    def share(self, option: Option) -> float:
        """What a tick adds, where several are right. The shares of all the options sum to 0."""
        return 1 / self.rights if option.right else -1 / (len(self.options) - self.rights)


@dataclass(frozen=True)
class Part:
    """`prompt` is one run of text, with no paragraph round it."""

    letter: str
    prompt: str
    points: float
    answer: Numeric | Choice


@dataclass(frozen=True)
class Picture:
    name: str
    content: bytes = field(repr=False)


@dataclass(frozen=True)
class Passage:
    """Blocks of text, with the picture files that they show."""

    html: str = ""
    pictures: tuple[Picture, ...] = ()


@dataclass(frozen=True)
class Question:
    """One variant, or one part of it. `ident` is safe as an XML id and as a file's name."""

    ident: str
    name: str
    stem: Passage
    parts: tuple[Part, ...]
    solution: Passage

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    @property
    def pictures(self) -> tuple[Picture, ...]:
        return self.stem.pictures + self.solution.pictures


@dataclass(frozen=True)
class Pool:
    """The variants of one problem, made as they are read, so they can be read only once.

    A variant is one question, or one for each part where the format's questions hold one part.
    `name` is the problem's id, and no other pool has it. `title` and `tags` are plain text.
    """

    ident: str
    name: str
    title: str
    tags: tuple[str, ...]
    variants: Iterable[Sequence[Question]]


@dataclass(frozen=True)
class Quiz:
    ident: str
    title: str
    pools: tuple[Pool, ...]


def plain_number(number: Decimal | float) -> str:
    """With a dot, and with no exponent or trailing zeros, as every importer reads it."""
    exact = number if isinstance(number, Decimal) else Decimal(f"{number:.12g}")
    return f"{exact.normalize():f}" if exact else "0"
