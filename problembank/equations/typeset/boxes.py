"""The shape of a typeset formula, apart from any medium."""

from dataclasses import dataclass
from enum import Enum, auto

from problembank.units.printing import amount_tex, amount_text
from problembank.units.unit import Amount


class Role(Enum):
    LETTER = auto()  # italic
    NAME = auto()  # upright: Re, ln, Δ
    NUMBER = auto()  # with its unit, if it has one
    PROSE = auto()
    MARK = auto()  # set tight: a sign, a slash, a prime
    SPACE = auto()
    # A line may break at the rest.
    RELATION = auto()
    OPERATOR = auto()
    COMMA = auto()
    PRODUCT = auto()  # a multiplication with no sign


@dataclass(frozen=True)
class Atom:
    """`tex` is needed only where TeX would not take the text as it is."""

    text: str
    role: Role
    tex: str = ""


@dataclass(frozen=True)
class Tex:
    """A symbol or a definition, as its author wrote it."""

    source: str


@dataclass(frozen=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True)
class Stack:
    """The lines of something too long for one, such as a numerator."""

    lines: tuple["Box", ...]


@dataclass(frozen=True)
class Over:
    top: "Box"
    bottom: "Box"


@dataclass(frozen=True)
class Scripts:
    base: "Box"
    below: "Box | None" = None
    above: "Box | None" = None


@dataclass(frozen=True)
class Root:
    body: "Box"


@dataclass(frozen=True)
class Fenced:
    body: "Box"
    fences: str = "()"


@dataclass(frozen=True)
class Accented:
    body: "Box"
    accent: str


Box = Atom | Tex | Row | Stack | Over | Scripts | Root | Fenced | Accented


@dataclass(frozen=True)
class Chain:
    """`head = tail = tail`. A tail starts with its own relation or space, and may start a line."""

    head: Box
    tails: tuple[Box, ...] = ()


EQUALS = Atom("=", Role.RELATION)
TIMES = Atom("×", Role.OPERATOR, r"\times ")
COMMA = Atom(",", Role.COMMA)
ABUTTING = Atom("", Role.PRODUCT)
BESIDE = Atom("\u2009", Role.PRODUCT, r"\,")
QUAD = Atom("\u2003", Role.SPACE, r"\quad ")


def row(*items: Box) -> Box:
    return items[0] if len(items) == 1 else Row(items)


def quantity(amount: Amount, figures: int | None = None) -> Atom:
    return Atom(amount_text(amount, figures), Role.NUMBER, amount_tex(amount, figures))


def inside(box: Box) -> tuple[Box, ...]:
    match box:
        case Row(items) | Stack(items):
            return items
        case Over(top, bottom):
            return top, bottom
        case Scripts(base, below, above):
            return tuple(part for part in (base, below, above) if part)
        case Root(body) | Fenced(body) | Accented(body):
            return (body,)
    return ()


def is_tall(box: Box) -> bool:
    """Whether brackets round it must grow."""
    return isinstance(box, Over | Stack) or any(map(is_tall, inside(box)))
