"""What happens at a solid's boundary: along a flat face, or all round a body."""

from collections.abc import Callable
from dataclasses import dataclass

from problembank.bank.figures.parts import Boundary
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
from problembank.render.figures.lettering import Block
from problembank.render.figures.styles import COOL, HEAT, HEAVY, HIDDEN, RADIATION, THIN
from problembank.render.figures.words import Label

ARROW = 32
_ARROWS = {
    "radiation_in": (RADIATION, True),
    "heat_in": (HEAT, True),
    "heat_out": (HEAT, False),
    "radiation_out": (RADIATION, False),
}


@dataclass(frozen=True)
class _Slot:
    """One thing at a face, and the length of face that it needs."""

    key: str
    block: Block
    length: float


def face_length(canvas: Canvas, face: Boundary, outward: Point) -> float:
    """How long a face must be to hold all that happens at it."""
    return sum(slot.length for slot in _slots(canvas, face, outward))


def flat_face(
    canvas: Canvas, face: Boundary, box: Box, outward: Point, *, through: bool = False
) -> float:
    """Draw what happens at one side of a box, and return how far out it reaches.

    With `through`, the arrow out of this face starts at the opposite one.
    """
    start, end = box.edge(outward)
    reach = 0.0
    if face.insulated:
        marks.hatch(canvas, start, end, outward)
        reach = marks.HATCH_DEPTH
    slots = _slots(canvas, face, outward)
    spare = (abs(end - start) - sum(slot.length for slot in slots)) / max(len(slots), 1)
    passed = 0.0
    for slot in slots:
        foot = start + unit(end - start) * (passed + (slot.length + spare) / 2)
        passed += slot.length + spare
        out = _draw_slot(canvas, slot.key, foot, outward, box.width - 4 if through else 0)
        canvas.text(slot.block, foot + outward * out, outward)
        reach = max(reach, out + GAP + (slot.block.width if outward.real else slot.block.height))
    if face.surroundings:
        out = max(reach + 8, ARROW)
        canvas.stroke(line(start + outward * out, end + outward * out), HIDDEN)
        written = canvas.text(face.surroundings, between(start, end) + outward * out, outward)
        reach = out + GAP + (written.width if outward.real else written.height)
    return reach


def _slots(canvas: Canvas, face: Boundary, outward: Point) -> list[_Slot]:
    labels: dict[str, Label] = {key: getattr(face, key) for key in ("surface", "fluid", *_ARROWS)}
    if face.insulated and not any(labels.values()):
        labels["insulated"] = ("Insulated",)
    slots = []
    for key, label in labels.items():
        if block := canvas.block(label):
            length = block.height + 8 if outward.real else block.width + 16
            least = marks.STREAM_LENGTH + 8 if key == "fluid" else 0
            slots.append(_Slot(key, block, max(length, least)))
    return slots


def _draw_slot(canvas: Canvas, key: str, foot: Point, outward: Point, behind: float) -> float:
    """Returns the distance from the face at which the label starts."""
    if key == "insulated":
        return marks.HATCH_DEPTH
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


def around(
    canvas: Canvas, face: Boundary, rim: Callable[[Point], Point], angles: list[float]
) -> None:
    """The surface's label, and its arrows at the first of these headings."""
    keys = [key for key in reversed(_ARROWS) if getattr(face, key)]
    for key, angle in zip(keys, angles, strict=False):
        radial_arrow(canvas, key, getattr(face, key), rim(heading(angle)), heading(angle))
    surface = face.surface + ("Insulated",) * face.insulated
    outward = heading(angles[len(keys)])
    turns = (outward * heading(turn) for turn in (0, 25, -25, 50, -50))
    canvas.callout(surface, rim(outward), *turns, dot=2.2)


def fluid_beside(canvas: Canvas, label: Label, side: Point, level: float = 0) -> None:
    """A rising stream and its label, clear of all that is drawn at that height."""
    if label:
        block = canvas.block(label)
        half = max(block.height, marks.STREAM_LENGTH) / 2 + 4
        at = complex(canvas.reach(side, level - half, level + half), level) + 20 * side
        marks.stream(canvas, at, UP)
        canvas.text(block, at + 11 * side, side)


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
