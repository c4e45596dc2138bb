"""Which function draws each kind of schematic."""

from collections.abc import Callable
from typing import Any

from problembank.bank.figures import flows, networks, solids
from problembank.bank.figures.parts import Schematic
from problembank.bank.figures.radiation import Enclosure, ParallelPlates, ViewFactor
from problembank.render.figures import marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.kinds import (
    bodies,
    circuits,
    convection,
    exchangers,
    fins,
    radiation,
    sections,
    shells,
    walls,
)
from problembank.render.figures.words import Words

_DRAWERS: dict[type[Schematic], Callable[[Canvas, Any], None]] = {
    solids.Wall: walls.wall,
    solids.Concentric: shells.concentric,
    solids.Plate: bodies.plate,
    solids.Body: bodies.body,
    solids.SemiInfinite: bodies.semi_infinite,
    solids.Buried: bodies.buried,
    solids.Fin: fins.fin,
    solids.FinArray: fins.fin_array,
    solids.Rectangle: sections.rectangle,
    solids.Grid: sections.grid,
    flows.FlatPlate: convection.flat_plate,
    flows.CrossFlow: convection.cross_flow,
    flows.FreeConvection: convection.free_convection,
    flows.Tube: convection.tube,
    flows.TubeBank: convection.tube_bank,
    flows.Exchanger: exchangers.exchanger,
    ParallelPlates: radiation.parallel_plates,
    ViewFactor: radiation.view_factor,
    Enclosure: radiation.enclosure,
    networks.Circuit: circuits.circuit,
    networks.RadiationNetwork: circuits.radiation_network,
}


def lay_out(figure: Schematic, words: Words) -> Canvas:
    canvas = Canvas(words)
    _DRAWERS[type(figure)](canvas, figure)
    marks.note(canvas, figure.note)
    return canvas
