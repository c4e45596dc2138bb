"""Plots of a problem's own equations."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from problembank.bank.figures.parts import BaseFigure, Label, Show, counted
from problembank.files.schema import Spec, listed, short_for


class Axis(Spec):
    label: Annotated[str, Field(max_length=80)] = ""
    """The axis title, to which the unit is added."""
    unit: str = ""
    """By default, that of the problem's like quantities. It follows the unit system."""
    scale: Literal["linear", "log"] = "linear"


class Sweep(Axis):
    name: str
    """A given or step to vary, or a new name for a coordinate."""
    start: str = Field(alias="from")
    end: str = Field(alias="to")


class Curve(Spec):
    y: str = ""
    """An expression, in which every step follows the name on the x axis."""
    through: Annotated[tuple[tuple[str, str], ...], counted(0, 30)] = ()
    """Instead of y: [x, y] pairs to join with straight lines."""
    label: Label = ()
    start: str = Field("", alias="from")
    """Where this piece begins, if not at the start of the axis."""
    end: str = Field("", alias="to")

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if bool(self.y) == bool(self.through) or len(self.through) == 1:
            raise ValueError("a curve needs either y or two or more points; give one of the two")
        return self


class Mark(Spec):
    at: Literal["peak", "minimum", "own"] | None = None
    """A point of the first curve: its highest, its lowest, or the student's own."""
    x: str = ""
    """With y, a point; alone, an upright guide line."""
    y: str = ""
    """Alone, a level guide line."""
    label: Label = ()

    @model_validator(mode="after")
    def _has_one_place(self) -> Self:
        if bool(self.at) == bool(self.x or self.y):
            raise ValueError("a mark needs either at, or x or y; give one of the two")
        return self


class Plot(BaseFigure):
    """Curves against a given, a step or a coordinate."""

    kind: Literal["plot"]
    show: Show = Show.SOLUTION
    x: Sweep
    y: Annotated[Axis, short_for("label", Axis)] = Axis.model_construct()
    curves: Annotated[
        tuple[
            Annotated[Curve, short_for("y", Curve)],
            ...,
        ],
        BeforeValidator(listed, json_schema_input_type=str | list[Any]),
        counted(1, 8),
    ]
    marks: Annotated[
        tuple[
            Annotated[Mark, short_for("at", Mark)],
            ...,
        ],
        BeforeValidator(listed, json_schema_input_type=str | list[Any]),
        counted(0, 10),
    ] = ()
