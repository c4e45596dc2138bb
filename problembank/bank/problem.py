"""A problem, parsed and checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any

from problembank.bank.figures.schema import Figure
from problembank.bank.sources import Derived, Printed, Source, unit_of
from problembank.equations.dimensions import Sort
from problembank.equations.graph import Equation, Graph
from problembank.equations.nodes import Node
from problembank.equations.symbols import symbol_tex
from problembank.files.yamltext import Document, Location
from problembank.units.dimension import TEMPERATURE, Dimension
from problembank.units.systems import System, plain_unit, system_of
from problembank.units.tolerance import Tolerance
from problembank.units.unit import Kind, Unit

if TYPE_CHECKING:
    from problembank.bank.batch import Batch
    from problembank.bank.variant import Variant

SystemUnits = Mapping[System, Unit]


@dataclass(frozen=True)
class Given:
    """Givens that share a `draw` are drawn together. A `pinned` one was overridden."""

    name: str
    source: Source
    draw: str
    at: Location
    irrelevant: bool = False
    symbol: str = ""
    units: SystemUnits = field(default_factory=dict)
    reprinted_in: Unit | None = None
    pinned: bool = False

    @property
    def unit(self) -> Unit | None:
        """The unit in which it is printed, or None for a word."""
        return self.reprinted_in or unit_of(self.source)


@dataclass(frozen=True)
class Step:
    """`kind` says whether a step in kelvin looks like a temperature or a difference, if known."""

    name: str
    sort: Sort
    kind: Kind | None = None
    unit: Unit | None = None
    say: str = ""
    symbol: str = ""
    units: SystemUnits = field(default_factory=dict)


@dataclass(frozen=True)
class Option:
    """One option of a choice part. `word` is the value it stands for, or its place as written."""

    text: str
    right: bool = False
    say: str = ""
    word: str = ""


@dataclass(frozen=True)
class Part:
    """A numeric part has a `unit`, and `choices` if it is multiple choice; others, `options`."""

    name: str
    prompt: str
    points: float = 1.0
    unit: Unit | None = None
    tolerance: Tolerance = field(default_factory=Tolerance)
    choices: int | None = None
    options: tuple[Option, ...] = ()
    explain: str = ""
    units: SystemUnits = field(default_factory=dict)

    @property
    def is_concept(self) -> bool:
        """Whether its answer is fixed, and so has no step."""
        return any(option.right for option in self.options)


@dataclass(frozen=True)
class Requirement:
    text: str
    test: Node
    at: Location


@dataclass(frozen=True)
class Mistake:
    """`graph` holds the steps that it changes. Evaluate it over the right values."""

    say: str
    credit: float
    graph: Graph
    equations: tuple[Equation, ...]
    at: Location


@dataclass(frozen=True)
class Example:
    given: Mapping[str, Printed]
    answers: Mapping[str, Printed]
    tolerance: Tolerance
    at: Location


@dataclass(frozen=True, eq=False, repr=False)
class Problem:
    """A graph of named equations over named givens. Its texts are Markdown with placeholders."""

    id: str
    title: str
    chapter: int | None
    tags: tuple[str, ...]
    difficulty: str | None
    statement: str
    givens: Mapping[str, Given]
    steps: Mapping[str, Step]
    graph: Graph
    requirements: tuple[Requirement, ...]
    parts: tuple[Part, ...]
    mistakes: tuple[Mistake, ...]
    figures: tuple[Figure, ...]
    assumptions: tuple[str, ...]
    hints: tuple[str, ...]
    comment: str
    examples: tuple[Example, ...]
    assets: Mapping[str, bytes]
    document: Document
    unit_system: System | None = None

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    def draw(
        self,
        seed: int | str = 0,
        given: Mapping[str, Any] | None = None,
        unit_system: str | None = None,
    ) -> "Variant":
        """One variant, the same for the same seed in every release.

        `given` overrides any draw or look-up, with text such as `"0.8 m"` or a Pint quantity.
        `unit_system` is `"si"` or `"us"`.
        """
        from problembank.bank.drawing import draw_one

        return draw_one(self, seed, given or {}, unit_system)

    @property
    def lettered_parts(self) -> list[tuple[str, Part]]:
        """Each part with its letter, from `a`."""
        return list(zip(ascii_lowercase, self.parts, strict=False))

    @property
    def points(self) -> float:
        return round(sum(part.points for part in self.parts), 9)

    @cached_property
    def derived(self) -> Graph:
        """The equations of the derived givens."""
        sources = (given.source for given in self.givens.values())
        return Graph((s.equation for s in sources if isinstance(s, Derived)), self.graph.laws)

    @cached_property
    def sample(self) -> "Batch":
        """A fixed spread of variants, which shows how large each answer runs."""
        from problembank.bank.drawing import sample

        return sample(self, 1000)

    @cached_property
    def system(self) -> System:
        """The system that it was put into, or else the one that most of its givens use."""
        used = [system_of(given.unit) for given in self.givens.values() if given.unit]
        mostly_us = used.count(System.US) > used.count(System.SI)
        return self.unit_system or (System.US if mostly_us else System.SI)

    @cached_property
    def temperatures(self) -> dict[str, Unit]:
        """The givens that are temperatures, not differences."""
        units = {name: given.unit for name, given in self.givens.items()}
        return {n: unit for n, unit in units.items() if unit and unit.kind is Kind.TEMPERATURE}

    def symbol(self, name: str) -> str:
        """A given's or step's name as TeX."""
        return (self.givens.get(name) or self.steps[name]).symbol or symbol_tex(name)

    def named_unit(self, name: str) -> Unit | None:
        """The unit that the author chose for a given or a step, if any."""
        if name in self.givens:
            return self.givens[name].unit
        asked = next((part.unit for part in self.parts if part.name == name), None)
        return asked or self.steps[name].unit

    def display_unit(self, name: str) -> Unit | None:
        """The unit in which to show a given or a step. None if it is not a quantity."""
        if (unit := self.named_unit(name)) or name in self.givens:
            return unit
        step = self.steps[name]
        if not isinstance(step.sort, Dimension):
            return None
        if step.sort != TEMPERATURE:
            return plain_unit(step.sort, self.system)
        kind = step.kind or (Kind.TEMPERATURE if name.startswith("T") else Kind.DIFFERENCE)
        scale = next(iter(self.temperatures.values()), plain_unit(TEMPERATURE, self.system))
        return scale.as_kind(kind)
