"""Schematics of surfaces that exchange radiation."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from problembank.bank.figures.parts import Label, Schematic, listed, short_for
from problembank.files.schema import Spec


class ParallelPlates(Schematic):
    """Two large plates, and any shields between them."""

    kind: Literal["parallel-plates"]
    first: Label = ()
    """The left or upper plate."""
    second: Label = ()
    shields: Annotated[
        tuple[Label, ...],
        BeforeValidator(listed, json_schema_input_type=str | list[Label]),
        Field(max_length=4),
    ] = ()
    heat: Label = ()
    """Wavy arrows from the first plate to the second."""
    horizontal: bool = False


class Surface(Spec):
    label: Label = ()
    size: Label = ()
    """A disc's radius, or the width of a rectangle or of a side."""
    insulated: bool = False


Side = Annotated[
    Surface, BeforeValidator(short_for("label"), json_schema_input_type=Surface | Label)
]


class ViewFactor(Schematic):
    """Two finite surfaces, in perspective."""

    kind: Literal["view-factor"]
    shape: Literal["discs", "parallel", "perpendicular"]
    first: Side
    """The lower surface."""
    second: Side
    gap: Label = ()
    length: Label = ()
    """The side that two rectangles have in common."""


class Enclosure(Schematic):
    """A section through a long duct of three or four sides."""

    kind: Literal["enclosure"]
    sides: Annotated[tuple[Side, ...], Field(min_length=3, max_length=4)]
    """The floor first, then clockwise."""
    heat: Label = ()
    """A wavy arrow from the first side to the second."""
