"""Flow over plates, round bodies, through tubes and in still fluids."""

from problembank.bank.figures.flows import (
    Convection,
    CrossFlow,
    FlatPlate,
    FreeConvection,
    Tube,
    TubeBank,
)
from problembank.render.figures import faces, marks, materials
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    arc,
    bezier,
    circle,
    heading,
    joined,
    line,
    polygon,
    rectangle,
    smooth,
    spaced,
)
from problembank.render.figures.styles import (
    AXIS,
    BLUE,
    COOL,
    HEAT,
    STEEL,
    THIN,
    WARM,
    Pen,
)
from problembank.render.figures.words import Label

_LAYER_EDGE = Pen(BLUE, 0.9, "4 2.5")
_THROUGH = Pen(BLUE, 1.8)
_FLUX = Pen(HEAT.color, 1)


def flat_plate(canvas: Canvas, figure: FlatPlate) -> None:
    length, turn = 260, 105
    canvas.solid(polygon(0, length, length + 7j, 14 + 7j), STEEL)
    _approach(canvas, figure.fluid, -26 - 22j, count=5, width=44)
    height = 34 if figure.layer == "laminar" else 44
    if figure.layer != "none":
        edge = bezier(0, 12 - 0.4j * height, 110 - 0.82j * height, length - 1j * height)
        if figure.layer == "mixed":
            edge = bezier(0, 6 - 9j, 50 - 15j, turn - 18j, 125 - 20j, 120 - 36j, length - 44j)
        canvas.backdrop(joined(edge, line(length)), COOL)
        canvas.stroke(edge, _LAYER_EDGE)
        marks.dimension(canvas, figure.thickness, length, length - 1j * height, 10 * RIGHT)
    if figure.layer in ("mixed", "turbulent"):
        for center in (140 - 12j, 162 - 20j, 184 - 10j, 226 - 28j, 244 - 12j):
            marks.curved_arrow(canvas, arc(center, 6, 6, 250, 20), Pen(BLUE, 0.5))
    if figure.layer == "mixed":
        canvas.stroke(line(turn, turn - 18j), THIN)
        canvas.label(("Laminar",), 52 - 20j, UP)
        canvas.label(("Turbulent",), 156 - 38j, UP)
    _heat(canvas, figure, 205, UP, reach=26)
    marks.dimension(canvas, figure.transition, 7j, turn + 7j, 12 * DOWN)
    marks.dimension(
        canvas, figure.length, 7j, length + 7j, (29 if figure.transition else 13) * DOWN
    )
    if figure.layer == "mixed":
        canvas.callout(figure.surface, 128 + 4j, heading(-40), heading(100), DOWN, dot=2.2)
    else:
        canvas.callout(figure.surface, 100, UP, heading(110), dot=2.2)


def cross_flow(canvas: Canvas, figure: CrossFlow) -> None:
    radius = 28
    _round_body(canvas, figure.shape, radius)
    _approach(canvas, figure.fluid, -100, count=5, width=64)
    for side in (UP, DOWN):
        for gap in (0, 13):
            heights = (9 + 1.3 * gap, 17 + 1.2 * gap, 36 + gap, 31 + gap, 27 + gap)
            xs = (-76, -44, 0, 48, 88)
            points = (x + side * height for x, height in zip(xs, heights, strict=True))
            marks.curved_arrow(canvas, smooth(*points))
        sweep = (200, -50) if side == UP else (160, 410)
        marks.curved_arrow(canvas, arc(50 + 12 * side, 11, 7, *sweep), Pen(BLUE, 0.5))
    marks.diameter_across(canvas, figure.diameter, 0, radius * heading(-90))
    _heat(canvas, figure, radius * heading(55), heading(55), reach=8)
    canvas.callout(figure.surface, radius * heading(125), heading(125), dot=2.2)


def free_convection(canvas: Canvas, figure: FreeConvection) -> None:
    rising = DOWN if figure.cold else UP
    if figure.shape == "vertical-plate":
        rim = _vertical_plate(canvas, figure, rising)
    elif figure.shape == "horizontal-plate":
        rim = _horizontal_plate(canvas, figure)
    else:
        rim = _plume(canvas, figure, rising)
    faces.radial_arrow(canvas, "radiation_out", figure.radiation_out, *rim)
    block = canvas.block(figure.fluid)
    at = faces.room_at_right(canvas, max(block.height, 44), 0) + 10
    marks.arrow(canvas, at - 5j, at + 20j, THIN)
    canvas.text(("$g$",), at - 4j, UP)
    canvas.text(block, at + 9, RIGHT)
    faces.enclose(canvas, figure.surroundings)


def _vertical_plate(canvas: Canvas, figure: FreeConvection, rising: Point) -> tuple[Point, Point]:
    box, start = Box(-8, -62, 0, 62), -62 * rising
    canvas.solid(rectangle(box), STEEL)
    edge = bezier(start, start + 18 + 8 * rising, 29, 36 - start)
    canvas.backdrop(joined(edge, line(-start)), COOL if figure.cold else WARM)
    canvas.stroke(edge, _LAYER_EDGE)
    for x, low in ((9, -32), (20, -6)):
        marks.curved_arrow(
            canvas, smooth(x - 3 + low * rising, x + 10 * rising, x + 1.5 + 30 * rising)
        )
    _heat(canvas, figure, 44j, RIGHT, reach=8 + 8 * figure.cold)
    marks.dimension(canvas, figure.height or figure.length, *box.edge(LEFT), 11 * LEFT)
    canvas.callout(figure.surface, -4 - 44j, heading(160), dot=2.2)
    return -46j, RIGHT


def _horizontal_plate(canvas: Canvas, figure: FreeConvection) -> tuple[Point, Point]:
    box = Box(-85, 24, 85, 32)
    canvas.solid(rectangle(box), STEEL)
    for side in (LEFT, RIGHT):
        for outer, inner, level in ((88, 16, 17), (88, 32, 7)):
            points = [outer * side + level * 1j, inner * side + level * 1j]
            points += [inner * side + level * 1j, inner * side - 28j]
            marks.curved_arrow(canvas, bezier(*(points[::-1] if figure.cold else points)))
    _heat(canvas, figure, box.at(0.5, 0), UP, reach=30)
    marks.dimension(canvas, figure.length or figure.diameter, *box.edge(DOWN), 13 * DOWN)
    canvas.callout(figure.surface, box.at(0.03, 0.5), LEFT, dot=2.2)
    return box.at(0.82, 0), heading(70)


def _plume(canvas: Canvas, figure: FreeConvection, rising: Point) -> tuple[Point, Point]:
    radius = 28
    _round_body(canvas, figure.shape, radius)
    for side in (LEFT, RIGHT):
        for gap in (0, 9):
            offsets = ((18, -36), (35, -10), (29, 21), (11, 44), (6, 66))
            points = ((x + gap) * side + (y - gap * (y < -20)) * rising for x, y in offsets)
            marks.curved_arrow(canvas, smooth(*points))
    marks.diameter_across(canvas, figure.diameter, 0, radius * heading(205))
    _heat(canvas, figure, radius * heading(35), heading(35), reach=4)
    canvas.callout(figure.surface, radius * heading(150), heading(150), dot=2.2)
    return radius * heading(-25), heading(-25)


def tube(canvas: Canvas, figure: Tube) -> None:
    inside = canvas.words.in_rows(figure.inside, 150)
    size = canvas.block(figure.diameter)
    half = max(17, inside.height / 2 + 5, size.height / 2 + 5)
    bore = Box(0, -half, max(230, inside.width + size.width + 70), half)
    canvas.backdrop(rectangle(bore), COOL)
    for side in (UP, DOWN):
        start, end = bore.edge(side)
        canvas.solid(polygon(start, end, end + 4 * side, start + 4 * side), STEEL)
        feet = spaced(start + 14 + 5 * side, end - 14 + 5 * side, 9)
        for foot in feet if figure.heat_in or figure.heat_out else ():
            ends = (foot, foot + 15 * side)
            marks.arrow(canvas, *(ends[::-1] if figure.heat_in else ends), _FLUX)
    marks.arrow(canvas, -34, -4, _THROUGH)
    marks.arrow(canvas, bore.right + 4, bore.right + 34, _THROUGH)
    canvas.text(figure.inlet, -34, LEFT)
    canvas.text(figure.outlet, bore.right + 34, RIGHT)
    if size:
        marks.span(canvas, 26 - half * 1j, 26 + half * 1j)
        canvas.text(size, 28, RIGHT)
    canvas.text(inside, (size.width + 34 + bore.right) / 2)
    heat = figure.heat_in or figure.heat_out
    canvas.label(heat, bore.at(0.5, 0) - 20j, UP)
    marks.dimension(canvas, figure.length, *bore.edge(DOWN), (32 if heat else 17) * DOWN)
    canvas.callout(figure.surface, bore.at(0.88, 0) - 2j, heading(70), UP, dot=2.2)
    if outside := canvas.block(figure.outside):
        level = canvas.reach(UP, 0, outside.width + 36) - max(outside.height / 2, 8) - 5
        marks.stream(canvas, complex(13, level), RIGHT)
        canvas.text(outside, complex(28, level), RIGHT)


def tube_bank(canvas: Canvas, figure: TubeBank) -> None:
    pitch, radius, columns = 34, 10, 5
    shift = (figure.arrangement == "staggered") / 2
    for column in range(columns):
        offset = shift * (column % 2)
        for row in range(3 - bool(offset)):
            canvas.solid(circle(pitch * complex(column, row + offset), radius), STEEL)
    last = pitch * (columns - 1)
    _approach(canvas, figure.inlet, complex(-52, pitch), count=5, width=2 * pitch)
    if figure.outlet:
        marks.stream(canvas, at := complex(last + 36, pitch), RIGHT, 5, 2 * pitch)
        canvas.text(figure.outlet, at + 16, RIGHT)
    if figure.longitudinal_pitch:
        marks.dimension(canvas, figure.longitudinal_pitch, 2 * pitch, 3 * pitch, 20 * UP)
        canvas.stroke(line(3 * pitch, 3 * pitch + shift * pitch * 1j), THIN)
    if figure.transverse_pitch:
        for level in (0, pitch * 1j):
            canvas.stroke(line(level, level - 25), AXIS)
        marks.span(canvas, -21, -21 + pitch * 1j)
        marks.tail(canvas, figure.transverse_pitch, -21, UP)
    bottom = 2j * pitch
    marks.dimension(canvas, figure.diameter, bottom - radius, bottom + radius, 19 * DOWN)
    canvas.callout(figure.surface, bottom + last + radius * heading(-70), heading(-70), dot=2.2)


def _round_body(canvas: Canvas, shape: str, radius: float) -> None:
    if shape == "sphere":
        materials.ball(canvas, 0, radius, STEEL)
    else:
        canvas.solid(circle(0, radius), STEEL)


def _approach(canvas: Canvas, fluid: Label, center: Point, count: int, width: float) -> None:
    marks.stream(canvas, center, RIGHT, count, width)
    canvas.text(fluid, center - marks.STREAM_LENGTH / 2 - 2, LEFT)


def _heat(canvas: Canvas, figure: Convection, foot: Point, outward: Point, reach: float) -> None:
    """One arrow, `reach` longer than usual so as to clear the flow."""
    key = "heat_in" if figure.heat_in else "heat_out"
    faces.radial_arrow(
        canvas, key, figure.heat_in or figure.heat_out, foot, outward, faces.ARROW + reach
    )
