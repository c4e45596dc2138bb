"""Schematics of conduction: walls, shells, bodies, fins and two-dimensional solids."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from problembank.bank.figures.parts import (
    BARE,
    Face,
    Label,
    Schematic,
    Sized,
    Solid,
    counted,
)
from problembank.files.schema import Spec, listed, short_for


class Course(Solid):
    """One of the side-by-side paths through a layer."""

    height: Label = ()


class Layer(Solid):
    thickness: Label = ()
    parts: Annotated[
        tuple[
            Annotated[Course, short_for("label", Course)],
            ...,
        ],
        counted(0, 5),
    ] = ()
    """Materials that lie in parallel within this layer, from the top down."""


class Wall(Schematic):
    """Plane layers in series; as `bars`, rods end to end with insulated sides."""

    kind: Literal["wall", "bars"]
    layers: Annotated[
        tuple[
            Annotated[Layer, short_for("label", Layer)],
            ...,
        ],
        BeforeValidator(listed),
        counted(1, 7),
    ]
    """From left to right."""
    left: Face = BARE
    right: Face = BARE
    interfaces: tuple[Label, ...] = ()
    """A label for each plane where two layers meet; `.` skips one."""
    heat: Label = ()
    """An arrow through the wall."""
    towards: Literal["right", "left"] = "right"
    """The way that the heat arrow points."""

    @model_validator(mode="after")
    def _interfaces_fit(self) -> Self:
        if len(self.interfaces) >= len(self.layers):
            raise ValueError(
                f"{len(self.layers)} layers meet at {len(self.layers) - 1} interfaces; "
                "label the outer faces under left and right"
            )
        return self


class Ring(Solid):
    diameter: Label = ()
    """Its outer diameter."""
    radius: Label = ()
    """Its outer radius."""
    thickness: Label = ()
    surface: Label = ()
    """Its outer surface."""


class Concentric(Schematic):
    """A section through a pipe, wire, rod or sphere and its coverings."""

    kind: Literal["cylinder", "sphere"]
    layers: Annotated[
        tuple[
            Annotated[Ring, short_for("label", Ring)],
            ...,
        ],
        BeforeValidator(listed),
        counted(1, 5),
    ]
    """From the centre out. The first is the core: a solid, or the fluid in the bore."""
    center: Label = ()
    outside: Face = BARE


class Plate(Schematic, Solid):
    """A horizontal plate, with what enters and leaves each face."""

    kind: Literal["plate"]
    top: Face = BARE
    bottom: Face = BARE
    thickness: Label = ()
    length: Label = ()


class Body(Schematic, Solid):
    """A whole object in a fluid, a bath or large surroundings."""

    kind: Literal["body"]
    shape: Literal["sphere", "cylinder", "plate", "block"]
    diameter: Label = ()
    radius: Label = ()
    length: Label = ()
    thickness: Label = ()
    half_thickness: Label = ()
    center: Label = ()
    outside: Face = BARE
    bath: bool = False
    """Draw the fluid as a liquid in a tank."""


class SemiInfinite(Schematic, Solid):
    """A solid with one face, which goes on without end."""

    kind: Literal["semi-infinite"]
    face: Face = BARE
    depth: Label = ()
    point: Label = ()
    """The point at that depth."""
    radius: Label = ()
    """Makes it a round bar, whose side meets the same fluid as its end."""


class Fin(Schematic, Solid):
    """One fin on its base."""

    kind: Literal["fin"]
    shape: Literal["pin", "straight", "triangular", "annular"] = "pin"
    base: Label = ()
    fluid: Label = ()
    length: Label = ()
    diameter: Label = ()
    """Of a pin, or of the tube that carries an annular fin."""
    thickness: Label = ()
    width: Label = ()
    tip: Label = ()
    insulated_tip: bool = False
    point: Label = ()
    """A point part of the way along."""
    distance: Label = ()
    """From the base to that point."""
    heat: Label = ()
    """An arrow through the base."""


class FinArray(Schematic, Solid):
    """A heat sink. The number of fins drawn is always the same."""

    kind: Literal["fin-array"]
    shape: Literal["pin", "straight"] = "pin"
    base: Label = ()
    fluid: Label = ()
    length: Label = ()
    diameter: Label = ()
    thickness: Label = ()
    heat: Label = ()


class Buried(Schematic):
    """A pipe or sphere under level ground."""

    kind: Literal["buried"]
    shape: Literal["pipe", "sphere"] = "pipe"
    label: Label = ()
    ground: Label = ()
    """The surface of the ground."""
    soil: Label = ()
    diameter: Label = ()
    depth: Label = ()
    """From the ground to the centre."""
    heat: Label = ()


class ShapeFactor(Schematic, Solid):
    """Two isothermal surfaces, and the solid between them."""

    kind: Literal["shape-factor"]
    shape: Literal["two-cylinders", "square-casing", "disc", "box"]
    first: Sized
    """The left cylinder, the bore, the disc, or the inside of the box."""
    second: Sized
    gap: Label = ()
    """The distance between two axes, or the thickness of the box's walls."""
    heat: Label = ()
    """An arrow away from the first surface."""


class Point(Spec):
    label: Label = ()
    x: Label = ()
    """Its distance from the left edge."""
    y: Label = ()
    """Its distance from the bottom edge."""


class Section(Schematic, Solid):
    """A rectangle with a condition on each edge."""

    top: Face = BARE
    bottom: Face = BARE
    left: Face = BARE
    right: Face = BARE
    width: Label = ()
    height: Label = ()


class Rectangle(Section):
    kind: Literal["rectangle"]
    point: Point | None = None


_NODE = re.compile(r"(?:\$[^$]*\$|[^\s,])+")


def _split_row(value: Any) -> Any:
    return _NODE.findall(value) if isinstance(value, str) else value


Row = Annotated[
    tuple[Label, ...],
    counted(2, 9),
    BeforeValidator(_split_row, json_schema_input_type=str | list[Label]),
]


class Grid(Section):
    """The nodes of a finite-difference mesh."""

    kind: Literal["grid"]
    nodes: Annotated[tuple[Row, ...], counted(1, 9)]
    """Rows from the top down, edges included; `.` is a node with no label."""
    spacing: Label = ()

    @model_validator(mode="after")
    def _rows_match(self) -> Self:
        if len({len(row) for row in self.nodes}) > 1:
            raise ValueError("the rows of nodes differ in length; write . for an unlabelled node")
        return self
