"""Heat exchangers."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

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
    circle,
    joined,
    line,
    polygon,
    rectangle,
    smooth,
    spaced,
)
from problembank.render.figures.materials import shaded
from problembank.render.figures.styles import BLUE, COOL, OUTLINE, RED, WARM, Pen
from problembank.render.figures.words import Label

# The ends of the edge along which a length can be marked, if one is free.
_Underside = tuple[Point, Point] | None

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
    bottom = _ARRANGEMENTS[figure.arrangement](canvas, inner, outer)
    if bottom:
        marks.dimension(canvas, figure.length, *bottom, 13 * DOWN)
    canvas.notes += figure.label


def _double_pipe(canvas: Canvas, inner: _Stream, outer: _Stream, *, is_counter: bool) -> _Underside:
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
    return shell.edge(DOWN)


def _shell_and_tube(canvas: Canvas, inner: _Stream, outer: _Stream) -> _Underside:
    shell = Box(0, -38, 220, 38)
    _shell(canvas, shell, outer, enters_left=False)
    for x, side in ((56, UP), (110, DOWN), (164, UP)):
        canvas.paint([line(x + 38 * side, x - 22 * side)], None, _WALL)
        turn = smooth(x + 18 - 23 * side, x - 31 * side, x - 14 - 26 * side)
        marks.curved_arrow(canvas, turn, outer.pen)
    _u_tube(canvas, inner)
    return shell.edge(DOWN)


def _condenser(canvas: Canvas, inner: _Stream, outer: _Stream) -> _Underside:
    """Vapour comes in at the top, and its liquid drains from the bottom."""
    shell, middle = Box(0, -34, 220, 40), 110
    top_left, top_right, bottom_right, bottom_left = shell.corners
    top, bottom = shell.rim(UP), shell.rim(DOWN)
    left = (top - 9 - 12j, top - 9, top_left, bottom_left, bottom - 6, bottom - 6 + 12j)
    right = (bottom + 6 + 12j, bottom + 6, bottom_right, top_right, top + 9, top + 9 - 12j)
    canvas.solid(polygon(*left, *right), outer.tint, None)
    pool = polygon(bottom_left - 7j, *left[3:], *right[:3], bottom_right - 7j)
    canvas.paint([pool], shaded(outer.tint, 0.88))
    canvas.paint([line(*left), line(*right)], None, _WALL)
    canvas.paint([circle(x + 26j, 1.3) for x in range(middle - 84, middle + 85, 24)], outer.color)
    _u_tube(canvas, inner)
    outer.port(canvas, top - 12j, UP, RIGHT, enters=True)
    outer.port(canvas, bottom + 12j, DOWN, RIGHT, enters=False)
    return None


def _u_tube(canvas: Canvas, stream: _Stream) -> None:
    bend, wide, tight = 186, 19, 9
    outside = (line(-16 + wide * UP), arc(bend, wide, wide, 90, -90), line(-16 + wide * DOWN))
    inside = (line(-16 + tight * DOWN), arc(bend, tight, tight, -90, 90), line(-16 + tight * UP))
    canvas.solid(joined(*outside, *inside), stream.tint)
    for middle, way in ((83 + 14j, RIGHT), (137 - 14j, LEFT)):
        marks.arrow(canvas, middle - 13 * way, middle + 13 * way, stream.pen)
    stream.port(canvas, -16 + 14j, LEFT, LEFT + DOWN / 2, enters=True)
    stream.port(canvas, -16 - 14j, LEFT, LEFT, enters=False)


def _plates(canvas: Canvas, inner: _Stream, outer: _Stream) -> _Underside:
    """A pack of channels in counterflow. The headers that feed them are not drawn."""
    pack = Box(0, -42, 170, 42)
    for n, top in enumerate(range(-42, 42, 14)):
        stream, way = (outer, LEFT) if n % 2 else (inner, RIGHT)
        _pipe(canvas, channel := Box(pack.left, top, pack.right, top + 14), stream)
        middle = channel.at(0.5, 0.5)
        marks.arrow(canvas, middle - 20 * way, middle + 20 * way, stream.pen)
    inner.port(canvas, pack.left - 35j, LEFT, LEFT, enters=True)
    inner.port(canvas, pack.right - 35j, RIGHT, RIGHT, enters=False)
    outer.port(canvas, pack.right + 35j, RIGHT, RIGHT, enters=True)
    outer.port(canvas, pack.left + 35j, LEFT, LEFT, enters=False)
    return pack.edge(DOWN)


def _cross_flow(canvas: Canvas, inner: _Stream, outer: _Stream) -> _Underside:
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
    return None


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


_ARRANGEMENTS: dict[str, Callable[[Canvas, _Stream, _Stream], _Underside]] = {
    "parallel": partial(_double_pipe, is_counter=False),
    "counter": partial(_double_pipe, is_counter=True),
    "shell-and-tube": _shell_and_tube,
    "condenser": _condenser,
    "cross-flow": _cross_flow,
    "plate": _plates,
}
