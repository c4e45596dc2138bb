"""How materials are shaded: a tint, and a texture that tells them apart in black and white."""

import math
import re
from itertools import pairwise

from problembank.bank.figures.parts import Fill, Solid
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    Box,
    Path,
    Point,
    arc,
    circle,
    heading,
    joined,
    line,
    polygon,
    rectangle,
    spaced,
    wave,
)
from problembank.render.figures.lettering import Block
from problembank.render.figures.styles import COOL, HEAVY, STEEL, TEXTURE, WARM, WHITE

TINTS = {
    Fill.PLAIN: "#e6e3de",
    Fill.METAL: STEEL,
    Fill.BRICK: "#edd2c3",
    Fill.CONCRETE: "#e4e2dc",
    Fill.WOOD: "#eedfc2",
    Fill.INSULATION: "#fbf4d5",
    Fill.GLASS: "#d9ecef",
    Fill.GAS: WHITE,
    Fill.LIQUID: COOL,
    Fill.HEATED: WARM,
    Fill.CONTACT: WHITE,
}
SOIL = "#eee5d5"
# The first that matches wins: glass wool is insulation, and a water pipe is metal.
_WORDS = {
    Fill.INSULATION: r"insulati\w+|lagging|foam|wool|fib(re|er)\w*|cork|poly(styrene|urethane)|"
    r"blanket|silicate|magnesia|asbestos|perlite|vermiculite|cellulose|aerogel|felt",
    Fill.BRICK: r"\w*bricks?|masonry|refractory",
    Fill.CONCRETE: r"concrete|plaster\w*|mortar|gypsum|stone|cement|soil|sand|fouling|scale",
    Fill.WOOD: r"\w*wood|timber|oak|pine|studs?",
    Fill.GLASS: r"glass|panes?|ice",
    Fill.METAL: r"metal|steel|iron|copper|alumini?um|brass|bronze|lead|nickel|pipe|tube|wire",
    Fill.GAS: r"(?<!liquid )(air|gas(es)?|vacuum|argon|krypton|helium|steam|gap)",
    Fill.LIQUID: r"water|oil|liquid|coolant|brine|refrigerant|fluid|glycol",
}
_GOLDEN = (math.sqrt(5) - 1) / 2


def fill_of(canvas: Canvas, solid: Solid, otherwise: Fill = Fill.PLAIN) -> Fill:
    words = canvas.words.spoken(solid.label).casefold()
    named = (fill for fill, pattern in _WORDS.items() if re.search(rf"(?<!\S)({pattern})\b", words))
    return solid.fill or next(named, otherwise)


def slab(canvas: Canvas, box: Box, fill: Fill, label: Block | None = None) -> None:
    """A rectangle of material, with its texture cleared from behind any label."""
    canvas.solid(rectangle(box), TINTS[fill])
    texture = _texture(box, fill)
    canvas.paint(texture, None, TEXTURE)
    if label:
        written = canvas.text(label, box.at(0.5, 0.5))
        if texture:
            cleared = written.grown(5)
            cleared = cleared._replace(
                top=max(cleared.top, box.top + 0.5), bottom=min(cleared.bottom, box.bottom - 0.5)
            )
            canvas.paint([rectangle(cleared)], TINTS[fill])


def ring(canvas: Canvas, inner: float, outer: float, fill: Fill) -> None:
    """A disc of material round the origin, textured only where the next will not cover it."""
    canvas.solid(circle(0, outer), TINTS[fill])
    marks: list[Path] = []
    if fill in (Fill.INSULATION, Fill.CONTACT) and inner:
        count = 2 * round((inner + outer) / 4.5)
        radii = (inner + 1, outer - 1)
        marks = [polygon(*(radii[n % 2] * heading(360 * n / count) for n in range(count)))]
    elif fill is Fill.BRICK and inner:
        marks = [line(inner * heading(a), outer * heading(a)) for a in range(10, 370, 20)]
    elif fill in (Fill.HEATED, Fill.CONCRETE) and outer - inner > 8:
        low, high = (inner + 4 if inner else 0) ** 2, (outer - 4) ** 2
        count = round((high - low) / 70) + 4
        places = [
            math.sqrt(low + (high - low) * (n + 0.5) / count) * heading(360 * _GOLDEN * n)
            for n in range(count)
        ]
        marks = _sprinkled(places, fill)
    canvas.paint(marks, None, TEXTURE)


def speckles(box: Box) -> list[Path]:
    count = min(60, round(box.width * box.height / 190))
    places = [box.at(n * _GOLDEN % 1, (n + 0.5) / count) for n in range(count)]
    return _sprinkled(places, Fill.CONCRETE)


def shaded(tint: str, factor: float) -> str:
    """A tint darkened (below 1) or lightened (above 1), for the faces of a solid."""
    channels = (int(tint[n : n + 2], 16) for n in (1, 3, 5))
    return "#" + "".join(f"{min(255, round(channel * factor)):02x}" for channel in channels)


def prism(canvas: Canvas, front: tuple[Point, ...], depth: Point, tint: str) -> None:
    """A convex outline, given clockwise, drawn back along `depth`."""
    for start, end in pairwise((*front, front[0])):
        outward = (end - start) * -1j
        if (outward * depth.conjugate()).real > 0:
            is_top = -outward.imag > abs(outward.real)
            face = polygon(start, end, end + depth, start + depth)
            canvas.solid(face, shaded(tint, 1.09 if is_top else 0.9))
    canvas.solid(polygon(*front), tint)


def rod(canvas: Canvas, far: Point, near: Point, radius: float, tint: str) -> None:
    """A level or upright cylinder, whose `near` end shows."""
    is_level = far.imag == near.imag
    rx, ry = (0.35 * radius, radius) if is_level else (radius, 0.35 * radius)
    towards = math.degrees(math.atan2(far.imag - near.imag, near.real - far.real))
    back = arc(far, rx, ry, towards + 90, towards + 270)
    canvas.solid(joined(back, arc(near, rx, ry, towards - 90, towards + 90)), tint)
    canvas.solid(joined(arc(near, rx, ry, 0, 360)), shaded(tint, 1.09))


def ball(canvas: Canvas, center: Point, radius: float, tint: str) -> None:
    """Lit from the upper left, by rings of tint: gradients need ids, and print unevenly."""
    canvas.solid(circle(center, radius), shaded(tint, 0.9))
    for n in range(1, 8):
        shrink = radius * n / 8.5
        lit = circle(center + 0.55 * shrink * heading(130), radius - shrink)
        canvas.paint([lit], shaded(tint, 0.9 + 0.037 * n))


def ground(canvas: Canvas, box: Box, tint: str) -> None:
    """A solid that has a top, and fades out below."""
    top_left, top_right, bottom_right, bottom_left = box.corners
    canvas.backdrop(joined(line(top_left, top_right), wave(bottom_right, bottom_left, 60, 3)), tint)
    canvas.stroke(line(top_left, top_right), HEAVY)


def _texture(box: Box, fill: Fill) -> list[Path]:
    is_upright = box.height >= box.width
    ends = (box.at(0.5, 0), box.at(0.5, 1)) if is_upright else (box.at(0, 0.5), box.at(1, 0.5))
    breadth, across = (box.width, 1) if is_upright else (box.height, 1j)
    match fill:
        case Fill.BRICK:
            return _courses(box)
        case Fill.INSULATION:
            return [wave(*ends, max(11, breadth / 3), breadth / 2 - 1.5)]
        case Fill.CONTACT:
            teeth = spaced(*ends, round(abs(ends[1] - ends[0]) / 4) + 2)
            return [line(*(p + across * breadth * (n % 2 - 0.5) for n, p in enumerate(teeth)))]
        case Fill.WOOD:
            shifts = (across * breadth * share for share in (-0.28, 0.02, 0.27))
            return [wave(ends[0] + s, ends[1] + s, 45 + 17 * n, 1.2) for n, s in enumerate(shifts)]
        case Fill.GLASS:
            glint = min(breadth * 0.28, 8) * (1 - 1j)
            middles = (ends[0] + (ends[1] - ends[0]) * share for share in (0.26, 0.3, 0.7, 0.74))
            return [line(middle - glint, middle + glint) for middle in middles]
        case Fill.CONCRETE:
            return speckles(box.grown(-3))
        case Fill.HEATED:
            columns, rows = max(1, round(box.width / 22)), max(1, round(box.height / 22))
            shares = [
                ((c + 0.5) / columns, (r + 0.5) / rows) for c in range(columns) for r in range(rows)
            ]
            return _sprinkled([box.at(*share) for share in shares], fill)
    return []


def _courses(box: Box) -> list[Path]:
    rows, columns = max(1, round(box.height / 13)), max(1, round(box.width / 30))
    marks = [line(box.at(0, r / rows), box.at(1, r / rows)) for r in range(1, rows)]
    for row in range(rows):
        shares = ((c + row % 2 / 2) / columns for c in range(1 - row % 2, columns))
        marks += [line(box.at(s, row / rows), box.at(s, (row + 1) / rows)) for s in shares]
    return marks


def _sprinkled(places: list[Point], fill: Fill) -> list[Path]:
    if fill is Fill.HEATED:
        return [line(place - arm, place + arm) for place in places for arm in (2.2, 2.2j)]
    return [line(place, place + 1.8 * heading(67 * n)) for n, place in enumerate(places)]
