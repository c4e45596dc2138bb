"""Whole solids and what surrounds them: plates, bodies and semi-infinite solids."""

from problembank.bank.figures.parts import Fill
from problembank.bank.figures.solids import Body, Plate, SemiInfinite
from problembank.render.figures import faces, marks, materials
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    heading,
    joined,
    line,
    wave,
)
from problembank.render.figures.materials import TINTS, fill_of
from problembank.render.figures.styles import AXIS, THIN

_ALL_ROUND = [heading(angle) for angle in (135, 110, 160, 70, 45, 200, 225)]


def plate(canvas: Canvas, figure: Plate) -> None:
    sides = {UP: figure.top, DOWN: figure.bottom}
    width = max(210, *(faces.face_length(canvas, side, face) for side, face in sides.items()))
    label = canvas.words.in_rows(figure.label, width - 16)
    box = Box(0, 0, max(width, label.width + 16), max(18, label.height + 10))
    materials.slab(canvas, box, fill_of(canvas, figure, Fill.METAL), label)
    faces.flat_face(canvas, figure.top, box, UP)
    below = faces.flat_face(canvas, figure.bottom, box, DOWN)
    marks.dimension(canvas, figure.thickness, *box.edge(RIGHT), 11 * RIGHT)
    marks.dimension(canvas, figure.length, *box.edge(DOWN), (below + 12) * DOWN)


def body(canvas: Canvas, figure: Body) -> None:
    tint = TINTS[fill_of(canvas, figure, Fill.METAL)]
    shapes = {"sphere": _sphere, "cylinder": _cylinder, "plate": _upright_plate, "block": _block}
    inside, ports = shapes[figure.shape](canvas, figure, tint)
    outside = figure.outside
    if figure.shape == "plate" and outside.fluid and not figure.bath:
        marks.stream(canvas, -50 - 8 * bool(figure.length) + 34j, UP)
    faces.around(canvas, outside, ports)
    canvas.callout(figure.label, inside, *_ALL_ROUND)
    canvas.callout(figure.center, 0, *(heading(a) for a in (190, 205, 110, 230, 70)), dot=2.2)
    level = {"plate": 34, "sphere": 14}.get(figure.shape, 8)
    faces.fluid_beside(canvas, outside.fluid, level, is_still=figure.bath)
    if figure.bath:
        faces.immerse(canvas)
    faces.enclose(canvas, outside.surroundings)


# Each shape returns a point inside it for its label, and ports for its arrows.
_Anchors = tuple[Point, list[faces.Port]]


def _sphere(canvas: Canvas, figure: Body, tint: str) -> _Anchors:
    radius = 34
    materials.ball(canvas, 0, radius, tint)
    marks.dimension(canvas, figure.diameter, -radius, radius, (radius + 9) * DOWN)
    if figure.radius:
        marks.arrow(canvas, 0, tip := radius * heading(-125), THIN)
        marks.tail(canvas, figure.radius, tip, tip)
    return 22 * heading(150), faces.round_ports(radius, 50, 18, 88, -18, 118)


def _cylinder(canvas: Canvas, figure: Body, tint: str) -> _Anchors:
    box = Box(-76, -20, 76, 20)
    materials.rod(canvas, box.right, box.left, box.bottom, tint)
    marks.dimension(canvas, figure.length, *box.edge(DOWN), 13 * DOWN)
    marks.dimension(canvas, figure.diameter, *box.edge(LEFT), 17 * LEFT)
    if figure.radius:
        canvas.stroke(line(box.left - 4, box.right + 14), AXIS)
        offset = (23 if figure.diameter else 17) * LEFT
        marks.dimension(canvas, figure.radius, box.at(0, 0), box.left, offset)
    places = ((0.92, 55), (0.62, 80), (0.3, 100), (0.77, 90), (0.46, 90))
    return box.at(0.14, 0.25), [(box.at(share, 0), heading(way)) for share, way in places]


def _upright_plate(canvas: Canvas, figure: Body, tint: str) -> _Anchors:
    box = Box(-30, -52, 30, 52)
    top_left, top_right, bottom_right, bottom_left = box.corners
    ends = wave(top_left, top_right, 30, 1.6), wave(bottom_right, bottom_left, 30, 1.6)
    canvas.solid(joined(*ends), tint)
    offset = 11 * DOWN
    if figure.half_thickness or figure.center:
        canvas.stroke(line(box.at(0.5, 0) - 8j, box.at(0.5, 1) + 5j), AXIS)
    if figure.half_thickness:
        marks.dimension(canvas, figure.half_thickness, box.at(0.5, 1), bottom_right, offset)
        offset += 12 * DOWN
    marks.dimension(canvas, figure.thickness, bottom_left, bottom_right, offset)
    marks.dimension(canvas, figure.length, top_left, bottom_left, 11 * LEFT)
    shares = (0.3, 0.1, 0.5, 0.7, 0.9)
    return box.at(0.22, 0.2), [(box.at(1, share), RIGHT) for share in shares]


def _block(canvas: Canvas, figure: Body, tint: str) -> _Anchors:
    box, depth = Box(-44, -22, 36, 30), 18 - 13j
    materials.prism(canvas, box.corners, depth, tint)
    marks.dimension(canvas, figure.length, *box.edge(DOWN), 12 * DOWN)
    marks.dimension(canvas, figure.thickness, *box.edge(LEFT), 11 * LEFT)
    places = ((0.85, 0, 55), (0.45, 0, 90), (1, 0.2, 15), (1, 0.7, -10), (0.15, 0, 110))
    return box.at(0.15, 0.2), [(box.at(x, y) + depth / 2, heading(way)) for x, y, way in places]


def semi_infinite(canvas: Canvas, figure: SemiInfinite) -> None:
    if figure.radius:
        _semi_infinite_bar(canvas, figure)
        return
    label, depth, point = map(canvas.block, (figure.label, figure.depth, figure.point))
    x = max(depth.width + 14, point.width / 2 + 10)
    needed = x + max(point.width / 2, 10) + label.width + 30
    width = max(220, needed, faces.face_length(canvas, UP, figure.face))
    down = max(42, depth.height + 12)
    box = Box(0, 0, width, max(label.height + 24, down + point.height + 16))
    materials.ground(canvas, box, TINTS[fill_of(canvas, figure)])
    faces.flat_face(canvas, figure.face, box, UP)
    canvas.text(label, box.at(1, 0.5) - 8, LEFT)
    if depth or point:
        canvas.dot(at := complex(x, down))
        canvas.text(point, at + 1j, DOWN)
    if depth:
        marks.span(canvas, x, at - 2j)
        canvas.text(depth, complex(x, down / 2), LEFT)


def _semi_infinite_bar(canvas: Canvas, figure: SemiInfinite) -> None:
    height = max(48, faces.face_length(canvas, LEFT, figure.face))
    box = Box(0, -height / 2, 190, height / 2)
    top_left, top_right, bottom_right, bottom_left = box.corners
    outline = joined(line(bottom_left, top_left), wave(top_right, bottom_right, height, 4))
    canvas.solid(outline, TINTS[fill_of(canvas, figure, Fill.METAL)])
    canvas.stroke(line(0, box.right + 16), AXIS)
    faces.flat_face(canvas, figure.face, box, LEFT)
    if figure.face.fluid:
        for side in (UP, DOWN):
            marks.stream(canvas, 160 + side * (height / 2 + 15), RIGHT)
    marks.dimension(canvas, figure.radius, top_right, box.right, 14 * RIGHT)
    marks.dimension(canvas, figure.depth, bottom_left, bottom_left + 48, 11 * DOWN)
    if figure.depth:
        canvas.stroke(line(48, bottom_left + 48), THIN)
    canvas.callout(figure.point, 48, heading(100), heading(120), dot=2.2)
    canvas.callout(figure.label, box.at(0.55, 0.2), UP, heading(70))
