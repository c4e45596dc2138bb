"""What `templates/problem.html` shows of one problem. A view holds no answer."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_uppercase

from problembank.bank.keys import ChoiceKey, Key, key_for
from problembank.bank.problem import Part
from problembank.bank.variant import Variant
from problembank.course.issued import Issued, Item
from problembank.files.wording import counted
from problembank.render.figures.drawing import Drawing, drawings
from problembank.units.printing import NO_BREAK, unit_text


@dataclass(frozen=True)
class OptionView:
    letter: str
    text: str


@dataclass(frozen=True)
class PartView:
    """`unit` is printed beside the box, and is blank unless units are optional."""

    label: str
    prompt: str
    points: float
    unit: str = ""
    options: tuple[OptionView, ...] = ()
    several: bool = False

    @property
    def note(self) -> str:
        """What follows the prompt."""
        choose = "Choose all that apply. " if self.several else "Choose one. "
        return f"{choose if self.options else ''}({worth_text(self.points)})"


@dataclass(frozen=True)
class ProblemView:
    """Its texts are Markdown, with the variant's numbers filled in."""

    number: int | None
    title: str
    statement: str
    figures: tuple[Drawing, ...]
    parts: tuple[PartView, ...]


def worth_text(points: float) -> str:
    """What a part or a sheet is worth: `1 point`, `2.5 points`."""
    return counted(round(points, 2), "point").replace(" ", NO_BREAK)


def variant_view(variant: Variant) -> ProblemView:
    """A variant that is on no sheet, and so has no number. Its parts are `a`, `b`, and so on."""
    parts = (
        _part_view(letter, variant, part, key_for(variant, part))
        for letter, part in variant.problem.lettered_parts
    )
    return _view(variant, None, tuple(parts))


def item_view(issued: Issued, student_id: str, item: Item) -> ProblemView:
    """A problem on a student's sheet, with the labels and options that were issued."""
    variant = issued.variants(item.slot)[student_id]
    asked: Mapping[str, Part] = {part.name: part for part in variant.problem.parts}
    show_unit = issued.settings.units == "optional"
    parts = (
        _part_view(part.label, variant, asked[part.name], part.key, show_unit=show_unit)
        for part in item.parts
    )
    return _view(variant, item.number, tuple(parts))


def _view(variant: Variant, number: int | None, parts: tuple[PartView, ...]) -> ProblemView:
    problem = variant.problem
    figures = tuple(drawings(variant, solution=False))
    return ProblemView(number, problem.title, variant.fill(problem.statement), figures, parts)


def _part_view(
    label: str, variant: Variant, part: Part, key: Key, *, show_unit: bool = False
) -> PartView:
    prompt = variant.fill(part.prompt)
    if isinstance(key, ChoiceKey):
        options = map(OptionView, ascii_uppercase, (option.text for option in key.options))
        return PartView(label, prompt, part.points, options=tuple(options), several=key.several)
    return PartView(label, prompt, part.points, unit_text(key.unit) if show_unit else "")
