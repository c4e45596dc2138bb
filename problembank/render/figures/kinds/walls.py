"""Plane layers in series, and bars end to end."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise

from problembank.bank.figures.parts import Boundary, Fill
from problembank.bank.figures.solids import Layer, Wall
from problembank.render.figures import marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.faces import face_length, flat_face
from problembank.render.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, Point, line
from problembank.render.figures.materials import fill_of, slab
from problembank.render.figures.styles import THIN
from problembank.render.figures.words import Label

_WIDEST_ROW = 560
_CONTACT_WIDTH = 7


def wall(canvas: Canvas, figure: Wall) -> None:
    is_bar = figure.kind == "bars"
    faces = {LEFT: figure.left, RIGHT: figure.right}
    downstream = LEFT if figure.towards == "left" else RIGHT
    faces[downstream] = _with_heat(faces[downstream], figure.heat)
    least = 36 if is_bar else max(84, *(26 * len(layer.parts) for layer in figure.layers))
    height = max(least, face_length(canvas, RIGHT, *faces.values()))
    edges = [0, *accumulate(_widths(canvas, figure))]
    boxes = [Box(left, 0, right, height) for left, right in pairwise(edges)]
    whole = Box(0, 0, edges[-1], height)
    anchors = [
        anchor
        for layer, box, interface in zip(figure.layers, boxes, _interfaces(figure), strict=True)
        for anchor in _draw_layer(canvas, layer, box, interface, is_bar=is_bar)
    ]
    for side, face in faces.items():
        through = bool(figure.heat) and side == downstream
        flat_face(canvas, face, whole, side, opposite=faces[-side], through=through)
    margin = marks.HATCH_DEPTH if is_bar else 0
    for side in (UP, DOWN) * is_bar:
        marks.hatch(canvas, *whole.edge(side), side)
    _label_above(canvas, anchors, -margin)
    _dimension_below(canvas, figure, boxes, height + margin)


def _with_heat(face: Boundary, heat: Label) -> Boundary:
    return face.model_copy(update={"heat_out": tuple(dict.fromkeys(face.heat_out + heat))})


def _interfaces(figure: Wall) -> list[Label]:
    """The label at the right of each layer."""
    return [*figure.interfaces, *[()] * (len(figure.layers) - len(figure.interfaces))]


def _widths(canvas: Canvas, figure: Wall) -> list[float]:
    """Thicker layers are drawn wider, but none too thin to see."""
    solid = [layer for layer in figure.layers if layer.fill is not Fill.CONTACT]
    widest = (105 if figure.kind == "bars" else 70) * min(1, 4 / max(len(solid), 1))
    shares = _shares([canvas.words.size(layer.thickness) for layer in figure.layers])
    return [
        _CONTACT_WIDTH if layer.fill is Fill.CONTACT else max(26, widest * share)
        for layer, share in zip(figure.layers, shares, strict=True)
    ]


def _shares(sizes: list[float | None]) -> list[float]:
    largest = max((size for size in sizes if size), default=1)
    return [math.sqrt(size / largest) if size else 0.75 for size in sizes]


def _draw_layer(
    canvas: Canvas, layer: Layer, box: Box, interface: Label, *, is_bar: bool
) -> Iterator[tuple[Label, Point]]:
    """Yields each label that belongs above the wall, with the point that it names."""
    if not layer.parts:
        slab(canvas, box, fill_of(canvas, layer, Fill.METAL if is_bar else Fill.PLAIN))
    if layer.label:
        yield layer.label, box.at(0.5, 0) + 7j
    sizes = [canvas.words.size(part.height) for part in layer.parts]
    shares = [
        max(s, 0.3) if size or not any(sizes) else 0.3
        for s, size in zip(_shares(sizes), sizes, strict=True)
    ]
    cuts = [0, *(total / sum(shares) for total in accumulate(shares))]
    named: set[Label] = set()
    for n, (part, (top, bottom)) in enumerate(zip(layer.parts, pairwise(cuts), strict=True)):
        course = Box.around([box.at(0, top), box.at(1, bottom)])
        slab(canvas, course, fill_of(canvas, part, (Fill.PLAIN, Fill.METAL)[n % 2]))
        if (label := part.label + part.height) and label not in named:
            named |= {label, part.label}
            at = course.at((n + 0.5) / len(shares), 0) + min(8, course.height / 2) * 1j
            yield label, at
    if interface:
        canvas.dot(at := box.at(1, 0) + 12j)
        yield interface, at


def _label_above(canvas: Canvas, anchors: list[tuple[Label, Point]], top: float) -> None:
    def width(narrow: bool = False) -> float:
        return sum(
            canvas.words.block(label, narrow=narrow).width + marks.ROW_GAP for label, _ in anchors
        )

    if width() > _WIDEST_ROW:  # a material that repeats is known by its shading
        anchors = [(label, at) for label, at in dict(reversed(anchors)).items()]
    anchors.sort(key=lambda anchor: anchor[1].real)
    narrow = width() > _WIDEST_ROW
    for _, at in anchors:
        canvas.dot(at, 1.3)
    tags = [
        marks.Tag(canvas.words.block(label, narrow=narrow), _rising(at, top))
        for label, at in anchors
    ]
    marks.range_tags(canvas, tags, UP, top - 11 - 3 * len(tags))


def _rising(at: Point, top: float) -> tuple[Point, Point]:
    return at, complex(at.real, top - 4)


def _dimension_below(canvas: Canvas, figure: Wall, boxes: list[Box], bottom: float) -> None:
    level = bottom + 10
    measured = [(a.thickness, b) for a, b in zip(figure.layers, boxes, strict=True) if a.thickness]
    for x in sorted({x for _, box in measured for x in (box.left, box.right)}):
        canvas.stroke(line(complex(x, bottom + 2), complex(x, level + 3)), THIN)
    for _, box in measured:
        marks.span(canvas, complex(box.left, level), complex(box.right, level))
    middles = [box.at(0.5, 0).real for _, box in measured]
    for narrow in (False, True):
        blocks = [canvas.words.block(label, narrow=narrow) for label, _ in measured]
        places = marks.spread(middles, [block.width + marks.ROW_GAP for block in blocks])
        if stay_under := all(abs(a - b) < 13 for a, b in zip(middles, places, strict=True)):
            break
    tags = [marks.Tag(b, (complex(x, level),)) for b, x in zip(blocks, middles, strict=True)]
    marks.range_tags(canvas, tags, DOWN, level + (1 if stay_under else 14), leaders=not stay_under)
