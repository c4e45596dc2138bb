"""Single fins and heat sinks."""

from problembank.bank.figures.solids import Fin, FinArray
from problembank.render.figures import faces, marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    ellipse,
    heading,
    line,
)
from problembank.render.figures.materials import prism, rod, shaded
from problembank.render.figures.styles import DARK, STEEL, THIN

_LENGTH = 160


def fin(canvas: Canvas, figure: Fin) -> None:
    if figure.shape == "annular":
        _annular(canvas, figure)
        return
    is_pin = figure.shape == "pin"
    depth = 14 - 11j if is_pin else 36 - 27j
    base = Box(-13, -36, 0, 40)
    prism(canvas, tuple(c - depth / 2 * is_pin for c in base.corners), depth, DARK)
    tip = _pin(canvas, figure) if is_pin else _blade(canvas, figure, depth)
    if figure.point or figure.distance:
        _point_along(canvas, figure, 0 if is_pin else depth / 2 - 6j)
    left = base.left - depth.real / 2 * is_pin
    faces.radial_arrow(canvas, "heat_in", figure.heat, left + 6j, LEFT)
    canvas.callout(figure.base, complex(left + 6, -22), LEFT, heading(150), dot=2.2)
    label = figure.tip + ("Insulated tip",) * figure.insulated_tip
    canvas.callout(label, tip, heading(50), heading(65), heading(35), dot=2.2)
    canvas.callout(
        figure.label, 100 + (-3j if is_pin else depth / 2), UP, heading(110), heading(-70)
    )
    _fluid_below(canvas, figure)


def _point_along(canvas: Canvas, figure: Fin, root: Point) -> None:
    canvas.dot(at := root + 62)
    marks.dimension(canvas, figure.distance, root, at, 24 * UP, side=UP)
    canvas.callout(figure.point, at, heading(55), heading(70), dot=0)


def _pin(canvas: Canvas, figure: Fin) -> Point:
    radius = 10
    rod(canvas, 0, _LENGTH, radius, STEEL)
    top, bottom = _LENGTH + radius * UP, _LENGTH + radius * DOWN
    marks.dimension(canvas, figure.length, radius * DOWN, bottom, 14 * DOWN)
    marks.dimension(canvas, figure.diameter or figure.thickness, top, bottom, 18 * RIGHT)
    return _LENGTH


def _blade(canvas: Canvas, figure: Fin, depth: Point) -> Point:
    is_tapered = figure.shape == "triangular"
    box = Box(0, -6, _LENGTH, 6) if not is_tapered else Box(0, -12, _LENGTH, 12)
    front = (box.at(0, 0), _LENGTH, box.at(0, 1)) if is_tapered else box.corners
    prism(canvas, front, depth, STEEL)
    near = _LENGTH if is_tapered else box.at(1, 1)
    marks.dimension(canvas, figure.length, *box.edge(DOWN), 14 * DOWN)
    marks.dimension(canvas, figure.width, near, near + depth, 14 * RIGHT, side=RIGHT + DOWN)
    if is_tapered:
        canvas.stroke(line(near + 2j, box.at(1, 1) + 2j), THIN)
        if figure.thickness:
            marks.span(canvas, box.at(0, 0) + 6, box.at(0, 1) + 6)
            canvas.callout(figure.thickness, 6 + 4j, heading(-65), dot=0)
    else:
        far_top, far_bottom = (corner + depth for corner in box.edge(RIGHT))
        marks.dimension(canvas, figure.thickness, far_top, far_bottom, 30 * RIGHT)
    return _LENGTH + depth / 2


def _annular(canvas: Canvas, figure: Fin) -> None:
    tube, outer, thick = 20, 76, 7j
    rod(canvas, 52j, 0j, tube, DARK)
    rod(canvas, thick, 0j, outer, STEEL)
    rod(canvas, 0j, -52j, tube, DARK)
    canvas.solid(ellipse(-52j, tube - 4, 0.35 * (tube - 4)), shaded(DARK, 0.8), THIN)
    marks.dimension(canvas, figure.diameter, -tube + 52j, tube + 52j, 15 * DOWN)
    marks.dimension(canvas, figure.thickness, outer, outer + thick, 12 * RIGHT)
    if figure.length:
        marks.span(canvas, tube, outer)
        canvas.callout(figure.length, (tube + outer) / 2, heading(55), heading(70), dot=0)
    faces.radial_arrow(canvas, "heat_out", figure.heat, 52 + 22j, heading(-40))
    canvas.callout(figure.base, -10 - 34j, heading(160), heading(130), dot=2.2)
    canvas.callout(figure.label, -45 + 10j, heading(225), heading(250))
    label = figure.tip + ("Insulated tip",) * figure.insulated_tip
    canvas.callout(label, -outer + thick / 2, LEFT, dot=2.2)
    faces.fluid_beside(canvas, figure.fluid, -36)


def _fluid_below(canvas: Canvas, figure: Fin) -> None:
    if block := canvas.block(figure.fluid):
        half = max(block.height, marks.STREAM_LENGTH) / 2
        bottom = canvas.reach(DOWN, 38, 70 + block.width)
        marks.stream(canvas, at := complex(50, bottom + half + 7), UP)
        canvas.text(block, at + 11, RIGHT)


def fin_array(canvas: Canvas, figure: FinArray) -> None:
    base, depth, height = Box(0, 0, 140, 11), 54 - 36j, 46
    prism(canvas, base.corners, depth, DARK)
    if figure.shape == "pin":
        feet = [16 + 27 * column + depth * row for row in (0.83, 0.5, 0.17) for column in range(5)]
        for foot in feet:
            rod(canvas, foot, foot + height * UP, 3.8, STEEL)
        first, last, half = feet[-5], feet[0], 3.8
    else:
        for column in range(6):
            plate = Box(26.8 * column, -height, 26.8 * column + 6, 0)
            prism(canvas, plate.corners, depth, STEEL)
        first, last, half = 3, 3 + depth, 3
    offset = (first.real - half + 12) * LEFT
    marks.dimension(canvas, figure.length, first - half, first - half + height * UP, offset)
    top = last + height * UP
    marks.dimension(canvas, figure.diameter or figure.thickness, top - half, top + half, 11 * UP)
    faces.radial_arrow(canvas, "heat_in", figure.heat, base.at(0.3, 1), DOWN)
    canvas.callout(figure.base, base.at(0.8, 0.5), heading(-50), dot=2.2)
    canvas.callout(figure.label, top + (108 if figure.shape == "pin" else 134) + 4j, heading(45))
    faces.fluid_beside(canvas, figure.fluid, -40)
