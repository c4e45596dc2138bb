"""Which function draws each kind of schematic."""

from collections.abc import Callable
from typing import Any

from problembank.bank.figures import flows, networks, solids
from problembank.bank.figures.parts import Schematic
from problembank.bank.figures.radiation import Enclosure, ParallelPlates, ViewFactor
from problembank.bank.figures.walking import labels_of
from problembank.render.figures import marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.kinds import (
    bodies,
    circuits,
    convection,
    embedded,
    exchangers,
    fins,
    radiation,
    sections,
    shells,
    walls,
)
from problembank.render.figures.words import Label, Words

_LAYOUT = str.maketrans("", "", " \u00a0=")  # what comes and goes as a line is wrapped
_DRAWERS: dict[type[Schematic], Callable[[Canvas, Any], None]] = {
    solids.Wall: walls.wall,
    solids.Concentric: shells.concentric,
    solids.Plate: bodies.plate,
    solids.Body: bodies.body,
    solids.SemiInfinite: bodies.semi_infinite,
    solids.Buried: embedded.buried,
    solids.ShapeFactor: embedded.shape_factor,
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
    marks.note(canvas, _left_over(figure, canvas))
    return canvas


def _left_over(figure: Schematic, canvas: Canvas) -> Label:
    """The note, and any line that this shape has no place for: no given may go unprinted."""
    canvas.settle()
    lines = dict.fromkeys(line for _, label in labels_of(figure) for line in label)
    printed = "".join(line.spoken for text in canvas.texts for line in text.block.lines)
    printed = printed.translate(_LAYOUT)
    missing = (n for n in lines if canvas.words.spoken((n,)).translate(_LAYOUT) not in printed)
    return tuple(dict.fromkeys((*canvas.notes, *figure.note, *missing)))
