"""Schematics of convection and of heat exchangers."""

from typing import Literal

from problembank.bank.figures.parts import Label, Schematic


class Convection(Schematic):
    fluid: Label = ()
    surface: Label = ()
    heat_in: Label = ()
    """An arrow into the solid."""
    heat_out: Label = ()
    """An arrow out of the solid."""


class FlatPlate(Convection):
    """Flow along a plate, and its boundary layer."""

    kind: Literal["flat-plate"]
    layer: Literal["laminar", "mixed", "turbulent", "none"] = "laminar"
    """`laminar` is a plain curve with no word on it, so it also suits an unknown regime."""
    length: Label = ()
    thickness: Label = ()
    """Of the boundary layer, at the trailing edge."""
    transition: Label = ()
    """The distance at which a `mixed` layer turns turbulent."""


class CrossFlow(Convection):
    """Flow across a cylinder or past a sphere."""

    kind: Literal["cross-flow"]
    shape: Literal["cylinder", "sphere"] = "cylinder"
    diameter: Label = ()


class FreeConvection(Convection):
    """A surface in a still fluid."""

    kind: Literal["free-convection"]
    shape: Literal["vertical-plate", "horizontal-plate", "cylinder", "sphere"]
    height: Label = ()
    length: Label = ()
    diameter: Label = ()
    radiation_out: Label = ()
    surroundings: Label = ()
    cold: bool = False
    """The surface is colder than the fluid, which sinks."""


class Tube(Schematic):
    """Flow through a tube."""

    kind: Literal["tube"]
    inlet: Label = ()
    outlet: Label = ()
    inside: Label = ()
    surface: Label = ()
    outside: Label = ()
    """A fluid round the tube."""
    heat_in: Label = ()
    """A row of arrows into the tube."""
    heat_out: Label = ()
    """A row of arrows out of the tube."""
    diameter: Label = ()
    length: Label = ()


class TubeBank(Schematic):
    """Flow across rows of tubes. The number of tubes drawn is always the same."""

    kind: Literal["tube-bank"]
    arrangement: Literal["in-line", "staggered"] = "in-line"
    inlet: Label = ()
    outlet: Label = ()
    surface: Label = ()
    diameter: Label = ()
    transverse_pitch: Label = ()
    longitudinal_pitch: Label = ()


class Exchanger(Schematic):
    """A heat exchanger and its two streams."""

    kind: Literal["exchanger"]
    arrangement: Literal[
        "parallel", "counter", "shell-and-tube", "condenser", "cross-flow", "plate"
    ]
    hot_in: Label = ()
    hot_out: Label = ()
    cold_in: Label = ()
    cold_out: Label = ()
    in_tubes: Literal["hot", "cold"] = "cold"
    """The stream in the inner tube or tubes."""
    label: Label = ()
    """The exchanger itself: its area and overall coefficient."""
    length: Label = ()
