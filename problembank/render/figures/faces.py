"""What happens at a solid's boundary: along a flat face, or all round a body."""

from collections.abc import Sequence

from problembank.bank.figures.parts import BARE, Boundary
from problembank.render.figures import marks
from problembank.render.figures.canvas import GAP, Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    between,
    heading,
    line,
    rectangle,
    rounded,
    unit,
)
from problembank.render.figures.styles import COOL, HEAT, HEAVY, HIDDEN, RADIATION, THIN
from problembank.render.figures.words import Label

ARROW = 32
_ARROWS = {
    "radiation_in": (RADIATION, True),
    "heat_in": (HEAT, True),
    "heat_out": (HEAT, False),
    "radiation_out": (RADIATION, False),
}


Port = tuple[Point, Point]
"""A point on a surface, and the way out from it."""


def face_length(canvas: Canvas, outward: Point, *faces: Boundary) -> float:
    """How long a face must be to hold all that happens at it, in line with any other given."""
    return sum(_slots(canvas, outward, faces).values())


def flat_face(
    canvas: Canvas,
    face: Boundary,
    box: Box,
    outward: Point,
    *,
    opposite: Boundary = BARE,
    through: bool = False,
) -> float:
    """Draw what happens at one side of a box, and return how far out it reaches.

    Things line up with their like on the `opposite` face. With `through`, the arrow out of this
    face starts there.
    """

    def reach_of(written: Box, out: float) -> float:
        return out + GAP + (written.width if outward.real else written.height)

    start, end = box.edge(outward)
    reach = 0.0
    if face.insulated:
        marks.hatch(canvas, start, end, outward)
        reach = marks.HATCH_DEPTH
    slots, labels = _slots(canvas, outward, (face, opposite)), _labels(face)
    spare = (abs(end - start) - sum(slots.values())) / max(len(slots), 1)
    passed = 0.0
    for keys, length in slots.items():
        foot = start + unit(end - start) * (passed + (length + spare) / 2)
        passed += length + spare
        for key in labels.keys() & keys:
            out = _draw_slot(canvas, key, foot, outward, box.width - 4 if through else 0)
            reach = max(
                reach, reach_of(canvas.text(labels[key], foot + outward * out, outward), out)
            )
    if face.insulated and not labels:
        written = canvas.text(("Insulated",), between(start, end) + outward * reach, outward)
        reach = reach_of(written, reach)
    if face.surroundings:
        out = max(reach + 8, ARROW)
        canvas.stroke(line(start + outward * out, end + outward * out), HIDDEN)
        middle = between(start, end) + outward * out
        label = canvas.block(face.surroundings)
        if not outward.real:
            label = canvas.words.in_rows(face.surroundings, abs(end - start) - 8)
        reach = reach_of(canvas.text(label, middle, outward), out)
    return reach


def _labels(face: Boundary) -> dict[str, Label]:
    return {key: label for key in ("surface", "fluid", *_ARROWS) if (label := getattr(face, key))}


def _slots(canvas: Canvas, outward: Point, faces: Sequence[Boundary]) -> dict[Label, float]:
    """The keys that share each place along the faces, and the length that it needs."""
    labels = [_labels(face) for face in faces]
    has_both = any(face.heat_in and face.heat_out for face in faces)
    heat: list[Label] = [("heat_in",), ("heat_out",)] if has_both else [("heat_in", "heat_out")]
    slots: dict[Label, float] = {}
    for keys in (("surface",), ("fluid",), ("radiation_in",), ("radiation_out",), *heat):
        if blocks := [canvas.block(own[key]) for own in labels for key in keys if key in own]:
            length = max(b.height + 6 if outward.real else b.width + 16 for b in blocks)
            slots[keys] = max(length, marks.STREAM_LENGTH + 8 if "fluid" in keys else 0)
    return slots


def _draw_slot(canvas: Canvas, key: str, foot: Point, outward: Point, behind: float) -> float:
    """Returns the distance from the face at which the label starts."""
    if key == "surface":
        canvas.dot(foot)
        canvas.pointer(line(foot, foot + 14 * outward))
        return 14
    if key == "fluid":
        marks.stream(canvas, foot + 17 * outward, UP if outward.real else RIGHT)
        return 28
    _exchange(canvas, key, foot - outward * behind * (key == "heat_out"), foot + outward * ARROW)
    return ARROW


def _exchange(canvas: Canvas, key: str, near: Point, far: Point) -> None:
    pen, is_inward = _ARROWS[key]
    near += unit(far - near)
    marks.arrow(canvas, *((far, near) if is_inward else (near, far)), pen)


def radial_arrow(
    canvas: Canvas, key: str, label: Label, foot: Point, outward: Point, length: float = ARROW
) -> None:
    """The arrow for one of a face's keys, labelled at its outer end."""
    if label:
        _exchange(canvas, key, foot, far := foot + outward * length)
        canvas.label(label, far, outward, RIGHT if outward.real >= 0 else LEFT, UP, DOWN)


def around(canvas: Canvas, face: Boundary, ports: Sequence[Port]) -> None:
    """A body's arrows at the first of five ports, and its surface's label at the next."""
    keys = [key for key in reversed(_ARROWS) if getattr(face, key)]
    for key, port in zip(keys, ports, strict=False):
        radial_arrow(canvas, key, getattr(face, key), *port)
    foot, outward = ports[len(keys)]
    turns = (outward * heading(turn) for turn in (0, 25, -25, 50, -50))
    canvas.callout(face.surface + ("Insulated",) * face.insulated, foot, *turns, dot=2.2)


def round_ports(radius: float, *headings: float) -> list[Port]:
    return [(radius * heading(degrees), heading(degrees)) for degrees in headings]


def fluid_beside(canvas: Canvas, label: Label, level: float, *, is_still: bool = False) -> None:
    """A rising stream and its label, to the right of what is drawn."""
    if block := canvas.block(label):
        at = room_at_right(canvas, max(block.height, marks.STREAM_LENGTH), level)
        if not is_still:
            marks.stream(canvas, at + 11, UP)
        canvas.text(block, at if is_still else at + 22, RIGHT)


def room_at_right(canvas: Canvas, height: float, level: float) -> Point:
    """The middle of the left edge of a free band, as close in and as near a level as can be."""
    half, bounds = height / 2 + 4, canvas.bounds()
    levels = [level + shift for shift in range(-40, 41, 8)]
    inside = [y for y in levels if bounds.top - 26 < y - half and y + half < bounds.bottom + 26]
    places = [complex(canvas.reach(RIGHT, y - half, y + half) + 9, y) for y in inside or [level]]
    return min(places, key=lambda place: place.real + 0.7 * abs(place.imag - level))


def enclose(canvas: Canvas, surroundings: Label) -> None:
    """Large surroundings, round all that is drawn."""
    if surroundings:
        room = canvas.bounds().grown(10)
        canvas.stroke(rounded(room, 16), HIDDEN)
        canvas.text(canvas.words.in_rows(surroundings, room.width), room.at(0.5, 0), UP)


def immerse(canvas: Canvas) -> None:
    """A tank of liquid, round all that is drawn."""
    liquid = canvas.bounds().grown(9)
    top_left, top_right, bottom_right, bottom_left = liquid.corners
    canvas.backdrop(rectangle(liquid), COOL)
    canvas.stroke(line(top_left, top_right), THIN)
    canvas.stroke(line(top_left - 9j, bottom_left, bottom_right, top_right - 9j), HEAVY)
