"""Heat exchangers."""

from dataclasses import dataclass

from problembank.bank.figures.flows import Exchanger
from problembank.render.figures import marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    arc,
    joined,
    line,
    polygon,
    rectangle,
    smooth,
    spaced,
)
from problembank.render.figures.styles import BLUE, COOL, OUTLINE, RED, WARM, Pen
from problembank.render.figures.words import Label

_ARROW = 26
_WALL = Pen(OUTLINE.color, 1.3)


@dataclass(frozen=True)
class _Stream:
    inlet: Label
    outlet: Label
    tint: str
    color: str

    def port(self, canvas: Canvas, at: Point, outward: Point, side: Point, *, enters: bool) -> None:
        """The arrow at an opening, with its label on `side` of the arrow's far end."""
        near, far = at + 3 * outward, at + (3 + _ARROW) * outward
        marks.arrow(canvas, *((far, near) if enters else (near, far)), Pen(self.color, 1.8))
        canvas.label(self.inlet if enters else self.outlet, far, side)

    @property
    def pen(self) -> Pen:
        return Pen(self.color, 0.9)


def exchanger(canvas: Canvas, figure: Exchanger) -> None:
    hot = _Stream(figure.hot_in, figure.hot_out, WARM, RED)
    cold = _Stream(figure.cold_in, figure.cold_out, COOL, BLUE)
    inner, outer = (hot, cold) if figure.in_tubes == "hot" else (cold, hot)
    if figure.arrangement == "cross-flow":
        shell = _cross_flow(canvas, inner, outer)
    elif figure.arrangement == "shell-and-tube":
        shell = _shell_and_tube(canvas, inner, outer)
    else:
        shell = _double_pipe(canvas, inner, outer, is_counter=figure.arrangement == "counter")
    if figure.arrangement != "cross-flow":
        marks.dimension(canvas, figure.length, *shell.edge(DOWN), 13 * DOWN)
    canvas.notes += figure.label


def _double_pipe(canvas: Canvas, inner: _Stream, outer: _Stream, *, is_counter: bool) -> Box:
    shell = Box(0, -25, 220, 25)
    _shell(canvas, shell, outer, enters_left=not is_counter)
    _pipe(canvas, Box(-16, -8, shell.right + 16, 8), inner)
    inner.port(canvas, -16, LEFT, LEFT, enters=True)
    inner.port(canvas, shell.right + 16, RIGHT, RIGHT, enters=False)
    way = LEFT if is_counter else RIGHT
    for x in (70, 150):
        marks.arrow(canvas, x - 15, x + 15, inner.pen)
        for middle in (x - 16.5j, x + 16.5j):
            marks.arrow(canvas, middle - 15 * way, middle + 15 * way, outer.pen)
    return shell


def _shell_and_tube(canvas: Canvas, inner: _Stream, outer: _Stream) -> Box:
    shell, bend, bore = Box(0, -38, 220, 38), 186, 5
    _shell(canvas, shell, outer, enters_left=False)
    for x, side in ((56, UP), (110, DOWN), (164, UP)):
        canvas.paint([line(x + 38 * side, x - 22 * side)], None, _WALL)
    sides = [
        (line(-16 - r * 1j), arc(bend, r, r, 90, -90), line(-16 + r * 1j))
        for r in (14 + bore, 14 - bore)
    ]
    outside, inside = sides
    back = (inside[2], arc(bend, 14 - bore, 14 - bore, -90, 90), inside[0])
    canvas.solid(joined(*outside, *back), inner.tint)
    for middle, way in ((83 + 14j, RIGHT), (137 - 14j, LEFT)):
        marks.arrow(canvas, middle - 13 * way, middle + 13 * way, inner.pen)
    for x, side in ((56, DOWN), (110, UP), (164, DOWN)):
        turn = smooth(x + 18 + 23 * side, x + 31 * side, x - 14 + 26 * side)
        marks.curved_arrow(canvas, turn, outer.pen)
    inner.port(canvas, -16 + 14j, LEFT, LEFT + DOWN / 2, enters=True)
    inner.port(canvas, -16 - 14j, LEFT, LEFT, enters=False)
    return shell


def _cross_flow(canvas: Canvas, inner: _Stream, outer: _Stream) -> Box:
    core = Box(0, -38, 120, 38)
    canvas.solid(rectangle(core), outer.tint, None)
    plates = [line(top, top + core.height * 1j) for top in spaced(*core.edge(UP), 9)]
    canvas.paint(plates, None, OUTLINE)
    for level in (-24, 0, 24):
        _pipe(canvas, Box(-12, level - 5, core.right + 12, level + 5), inner)
        marks.arrow(canvas, complex(46, level), complex(74, level), inner.pen)
    inner.port(canvas, -12, LEFT, LEFT, enters=True)
    inner.port(canvas, core.right + 12, RIGHT, RIGHT, enters=False)
    outer.port(canvas, core.rim(UP), UP, RIGHT, enters=True)
    outer.port(canvas, core.rim(DOWN), DOWN, RIGHT, enters=False)
    return core


def _shell(canvas: Canvas, box: Box, stream: _Stream, *, enters_left: bool) -> None:
    """A shell with a nozzle on top at each end."""
    top_left, top_right, bottom_right, bottom_left = box.corners
    left, right, lip = top_left + 10, top_right - 10, 12 * UP
    below = (right + lip, right, top_right, bottom_right, bottom_left, top_left, left, left + lip)
    above = (left + 16 + lip, left + 16, right - 16, right - 16 + lip)
    canvas.solid(polygon(*below, *above), stream.tint, None)
    canvas.paint([line(*below), line(*above)], None, _WALL)
    stream.port(canvas, left + 8 + lip, UP, RIGHT + UP / 4, enters=enters_left)
    stream.port(canvas, right - 8 + lip, UP, RIGHT + UP / 4, enters=not enters_left)


def _pipe(canvas: Canvas, box: Box, stream: _Stream) -> None:
    canvas.solid(rectangle(box), stream.tint, None)
    canvas.paint([line(*box.edge(side)) for side in (UP, DOWN)], None, _WALL)
