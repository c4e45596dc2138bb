"""Thermal circuits and radiation networks."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from problembank.bank.figures.parts import Label, Schematic, Show, counted
from problembank.files.schema import Spec, listed, short_for


class Element(Spec):
    """A node or a resistance."""

    node: Label | None = None
    resistance: Label | None = None

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if sum(value is not None for _, value in self) != 1:
            keys = ", ".join(type(self).model_fields)
            raise ValueError(f"each item takes exactly one of {keys}; start a new item with a dash")
        return self


Branch = Annotated[
    tuple[
        Annotated[Element, short_for("resistance", Element)],
        ...,
    ],
    BeforeValidator(listed, json_schema_input_type=str | list[Any]),
    counted(1, 7),
]


class Stage(Element):
    """A node, a resistance, or branches in parallel."""

    parallel: Annotated[tuple[Branch, ...], counted(2, 4)] | None = None
    """Each branch is a resistance, or a list of resistances and nodes in series."""


class Circuit(Schematic):
    """Resistances in series and in parallel."""

    kind: Literal["circuit"]
    show: Show = Show.SOLUTION
    path: Annotated[
        tuple[
            Annotated[Stage, short_for("resistance", Stage)],
            ...,
        ],
        counted(1, 21),
    ]
    """From left to right. A bare label is a resistance."""
    heat: Label = ()
    """An arrow into the first node."""


class Emitter(Spec):
    emission: Label = ()
    """The node for its blackbody emissive power."""
    resistance: Label = ()
    """Its surface resistance; left out for a black or reradiating surface."""
    radiosity: Label = ()


class RadiationNetwork(Schematic):
    """The network of a three-surface enclosure."""

    kind: Literal["radiation-network"]
    show: Show = Show.SOLUTION
    surfaces: Annotated[tuple[Emitter, ...], counted(3, 3)]
    between: Annotated[tuple[Label, ...], counted(3, 3)]
    """The space resistances 1-2, 1-3 and 2-3."""
