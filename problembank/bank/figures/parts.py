"""What figures are made of: labels, boundaries, layers, and the keys that all kinds share."""

import re
from enum import StrEnum
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from problembank.files.schema import Spec, short_for

MAX_LINES = 8
MAX_CHARACTERS = 120
NO_LABEL = "."

_LINE = re.compile(r"(?:\$[^$]*\$|\{\{.*?\}\}|[^,]|,(?=\d))+")


class Lines(tuple[str, ...]):
    """A label's lines. The type lets the checker find every label of any figure."""

    __slots__ = ()


def _split_at_commas(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if len(value) > MAX_LINES * MAX_CHARACTERS:
        raise ValueError("this label is too long; move its words to the statement")
    return _LINE.findall(value)


def _as_lines(texts: tuple[str, ...]) -> Lines:
    lines = Lines(line for text in texts if (line := " ".join(text.split())) not in ("", NO_LABEL))
    if len(lines) > MAX_LINES or any(len(line) > MAX_CHARACTERS for line in lines):
        raise ValueError(
            f"a label holds up to {MAX_LINES} lines of {MAX_CHARACTERS} characters; "
            "move the rest to the statement"
        )
    return lines


Label = Annotated[
    tuple[str, ...],
    BeforeValidator(_split_at_commas, json_schema_input_type=str | list[str]),
    AfterValidator(_as_lines),
]


def counted(least: int, most: int) -> BeforeValidator:
    """Bounds a list as written. Pydantic's own bound would also count a faulty item as missing."""

    def check(value: Any) -> Any:
        if isinstance(value, list) and not least <= len(value) <= most:
            wanted = most if least == most else f"{least} to {most}"
            raise ValueError(f"this list is {len(value)} long; give it {wanted} items")
        return value

    return BeforeValidator(check)


class Show(StrEnum):
    SHEET = "sheet"
    SOLUTION = "solution"


class Fill(StrEnum):
    PLAIN = "plain"
    METAL = "metal"
    BRICK = "brick"
    CONCRETE = "concrete"
    WOOD = "wood"
    INSULATION = "insulation"
    GLASS = "glass"
    GAS = "gas"
    LIQUID = "liquid"
    HEATED = "heated"
    CONTACT = "contact"


class BaseFigure(Spec):
    alt: Annotated[str, Field(max_length=2000)] = ""
    """Text for a reader who cannot see the figure. By default it is written from the labels."""
    caption: Annotated[str, Field(max_length=500)] = ""
    """Printed under the figure."""
    show: Show = Show.SHEET
    """`sheet` shows it on the sheet and in the solution; `solution` only in the solution."""


class Schematic(BaseFigure):
    note: Label = ()
    """Values that belong to no part of the drawing, set in a row under it."""


class Boundary(Spec):
    """What happens at a face of a solid."""

    surface: Label = ()
    """The face itself: its temperature or emissivity."""
    fluid: Label = ()
    """The fluid that washes the face."""
    surroundings: Label = ()
    """Large surroundings that the face radiates to."""
    heat_in: Label = ()
    """A straight arrow into the face."""
    heat_out: Label = ()
    """A straight arrow out of the face."""
    radiation_in: Label = ()
    """A wavy arrow into the face."""
    radiation_out: Label = ()
    """A wavy arrow out of the face."""
    insulated: bool = False
    """Draw the face as adiabatic."""


def _short_boundary(value: Any) -> Any:
    if isinstance(value, str) and value.casefold() in ("insulated", "adiabatic"):
        return {"insulated": True}
    return {"surface": value} if isinstance(value, str | list) else value


Face = Annotated[
    Boundary, BeforeValidator(_short_boundary, json_schema_input_type=Boundary | str | list[str])
]
BARE = Boundary.model_construct()


class Surface(Spec):
    label: Label = ()
    size: Label = ()
    """Its radius, diameter or width, as suits the shape."""


Sized = Annotated[Surface, short_for("label", Surface)]


class Solid(Spec):
    label: Label = ()
    """Its name and properties."""
    fill: Fill | None = None
    """How it is shaded. By default this follows the words of its label."""
