"""Schematics of surfaces that exchange radiation."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from problembank.bank.figures.parts import (
    Label,
    Schematic,
    Sized,
    Surface,
    counted,
)
from problembank.files.schema import listed, short_for


class ParallelPlates(Schematic):
    """Two large plates, and any shields between them."""

    kind: Literal["parallel-plates"]
    first: Label = ()
    """The left or upper plate."""
    second: Label = ()
    shields: Annotated[
        tuple[Label, ...],
        BeforeValidator(listed, json_schema_input_type=str | list[Label]),
        counted(0, 4),
    ] = ()
    heat: Label = ()
    """Wavy arrows from the first plate to the second."""
    horizontal: bool = False


class ViewFactor(Schematic):
    """Two finite surfaces, in perspective."""

    kind: Literal["view-factor"]
    shape: Literal["discs", "parallel", "perpendicular"]
    first: Sized
    """The lower surface."""
    second: Sized
    third: Sized | None = None
    """A side wall that joins two discs, or a band above a perpendicular `second`."""
    gap: Label = ()
    length: Label = ()
    """The side that two rectangles have in common."""


class Side(Surface):
    insulated: bool = False
    open: bool = False
    """An opening, drawn dashed."""


class Enclosure(Schematic):
    """A section through a long duct of three or four sides."""

    kind: Literal["enclosure"]
    sides: Annotated[tuple[Annotated[Side, short_for("label", Side)], ...], counted(3, 4)]
    """The floor first, then clockwise."""
    heat: Label = ()
    """A wavy arrow from the first side to the second."""
