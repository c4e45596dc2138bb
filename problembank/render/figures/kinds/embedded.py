"""Objects in or on a larger solid, as in the tables of shape factors."""

from problembank.bank.figures.solids import Buried, ShapeFactor
from problembank.render.figures import faces, marks, materials
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    circle,
    heading,
    line,
    rectangle,
    rounded,
)
from problembank.render.figures.materials import SOIL, TINTS, fill_of
from problembank.render.figures.styles import DARK, STEEL, THIN, WHITE


def buried(canvas: Canvas, figure: Buried) -> None:
    heat, label, depth = map(canvas.block, (figure.heat, figure.label, figure.depth))
    radius, center = 19, max(62, heat.height + 52, label.height + 10, depth.height + 14) * DOWN
    canvas.keep_out(Box(-1000, -1, 1000, 1))
    draw = materials.ball if figure.shape == "sphere" else _pipe
    draw(canvas, center, radius, STEEL)
    if figure.depth:
        canvas.stroke(line(center, center - 44), THIN)
        marks.span(canvas, -38, center - 38)
        canvas.text(figure.depth, center / 2 - 38, LEFT)
        canvas.dot(center, 1.3)
    marks.dimension(canvas, figure.diameter, center - radius, center + radius, 27 * DOWN)
    faces.radial_arrow(canvas, "heat_out", figure.heat, center + radius * heading(50), heading(50))
    canvas.callout(figure.label, center + radius * heading(-25), heading(-25), dot=2.2)
    soil = canvas.block(figure.soil)
    top = center.imag + 8
    canvas.text(
        soil, complex(canvas.reach(LEFT, top, top + soil.height + 8) - 12, top), LEFT + DOWN
    )
    bounds = canvas.bounds().grown(9)
    box = Box(min(bounds.left, -90), 0, max(bounds.right, 90), bounds.bottom)
    materials.ground(canvas, box, SOIL)
    canvas.callout(figure.ground, box.at(0.55, 0), heading(50), dot=2.2)


def _pipe(canvas: Canvas, center: Point, radius: float, tint: str) -> None:
    canvas.solid(circle(center, radius), tint)
    canvas.solid(circle(center, radius - 3.5), materials.shaded(tint, 1.2), THIN)


def shape_factor(canvas: Canvas, figure: ShapeFactor) -> None:
    shapes = {"two-cylinders": _two_cylinders, "disc": _disc}
    shapes.get(figure.shape, _hollow)(canvas, figure, TINTS[fill_of(canvas, figure)])


def _two_cylinders(canvas: Canvas, figure: ShapeFactor, tint: str) -> None:
    radius, apart = 19, max(120, canvas.block(figure.heat).width + 56)
    for surface, center, side in ((figure.first, 0, LEFT), (figure.second, apart, RIGHT)):
        _pipe(canvas, center, radius, STEEL)
        marks.dimension(canvas, surface.size, center - radius, center + radius, 27 * DOWN)
        canvas.callout(surface.label, center + radius * side, side, dot=2.2)
    marks.dimension(canvas, figure.gap, 0, apart, 30 * UP)
    if figure.heat:
        marks.arrow(canvas, apart / 2 - 24 - 6j, apart / 2 + 24 - 6j)
        canvas.label(figure.heat, apart / 2 - 3j, DOWN)
    marks.note(canvas, figure.label)
    canvas.backdrop(rounded(canvas.bounds().grown(10), 22), tint)


def _disc(canvas: Canvas, figure: ShapeFactor, tint: str) -> None:
    disc = Box(-26, -9, 26, 0)
    canvas.solid(rectangle(disc), DARK)
    marks.dimension(canvas, figure.first.size, *disc.edge(UP), 10 * UP)
    canvas.callout(figure.first.label, disc.at(0.9, 0.5), heading(35), heading(55), dot=2.2)
    label, far, heat = map(canvas.block, (figure.label, figure.second.label, figure.heat))
    half = max(heat.width / 2, 22) + max(label.width, far.width, 60) + 22
    box = Box(-half, 0, half, max(label.height, far.height, heat.height + 20) + 26)
    for start, end in ((box.left, disc.left), (disc.right, box.right)):
        marks.hatch(canvas, start, end, UP)
    materials.ground(canvas, box, tint)
    faces.radial_arrow(canvas, "heat_out", figure.heat, 0, DOWN, 26)
    canvas.text(label, box.at(0, 0.5) + 6, RIGHT)
    canvas.text(far, box.at(1, 0.5) - 6, LEFT)


def _hollow(canvas: Canvas, figure: ShapeFactor, tint: str) -> None:
    """A square casing round a bore, or a box."""
    is_box = figure.shape == "box"
    outer = Box(-72, -50, 72, 50) if is_box else Box(-52, -52, 52, 52)
    inner = outer.grown(-24)
    canvas.solid(rectangle(outer), tint)
    canvas.solid(rectangle(inner) if is_box else circle(0, inner.right), WHITE)
    below = (outer.bottom + 11) * DOWN
    marks.dimension(canvas, figure.first.size, inner.left, inner.right, below)
    below += 17 * DOWN * bool(figure.first.size) - outer.bottom * DOWN
    marks.dimension(canvas, figure.second.size, *outer.edge(DOWN), below)
    if figure.gap:
        marks.span(canvas, inner.rim(UP), outer.rim(UP))
        marks.tail(canvas, figure.gap, outer.rim(UP), UP)
    faces.radial_arrow(canvas, "heat_out", figure.heat, inner.right, RIGHT, 52)
    canvas.callout(figure.first.label, inner.left, LEFT, heading(190), dot=2.2)
    canvas.callout(figure.second.label, outer.at(1, 0.15), heading(20), heading(45), dot=2.2)
    canvas.callout(figure.label, outer.at(0.09, 0.12), heading(150), heading(120), UP)
