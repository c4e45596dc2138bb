"""Surfaces that exchange radiation."""

from itertools import pairwise

from problembank.bank.figures.radiation import Enclosure, ParallelPlates, ViewFactor
from problembank.render.figures import marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    between,
    ellipse,
    heading,
    line,
    polygon,
    unit,
)
from problembank.render.figures.styles import AXIS, COOL, HEAVY, RADIATION, STEEL, THIN, WARM


def parallel_plates(canvas: Canvas, figure: ParallelPlates) -> None:
    across = DOWN if figure.horizontal else RIGHT
    along = RIGHT if figure.horizontal else DOWN
    heat = canvas.block(figure.heat)
    if figure.horizontal:
        length = max(190, 2 * heat.width + 60)
        gap = max(44 if figure.shields else 58, heat.height + 12)
    else:
        length, gap = (
            max(96, 2 * heat.height + 40),
            max(62 if figure.shields else 96, heat.width + 16),
        )
    half, count = along * length / 2, len(figure.shields) + 1
    for label, at, outward, tint in (
        (figure.first, 0j, -across, WARM),
        (figure.second, across * gap * count, across, COOL),
    ):
        back = at + 9 * outward
        canvas.solid(polygon(at - half, at + half, back + half, back - half), tint)
        canvas.stroke(line(at - half, at + half), HEAVY)
        block = canvas.words.in_rows(label, length) if figure.horizontal else label
        canvas.text(block, back + 2 * outward, outward)
    for n in range(count):
        marks.arrow(canvas, across * (gap * n + 5), across * (gap * (n + 1) - 5), RADIATION)
    label_side = RIGHT if figure.horizontal else UP
    canvas.text(heat, across * gap / 2 + 4 * label_side, label_side)
    tags = []
    for n, label in enumerate(figure.shields, start=1):
        at, thick = across * gap * n, 1.2 * across
        canvas.solid(
            polygon(at - half - thick, at + half - thick, at + half + thick, at - half + thick),
            STEEL,
        )
        if label:
            tags.append(marks.Tag(canvas.block(label), (at + half + 2 * along,)))
    marks.range_tags(canvas, tags, along, length / 2 + 12)


def view_factor(canvas: Canvas, figure: ViewFactor) -> None:
    if figure.shape == "discs":
        _discs(canvas, figure)
        return
    width, depth, rise = 110, 56 - 34j, 72 * UP
    floor = (0j, width + 0j, width + depth, depth)
    canvas.solid(polygon(*floor), WARM)
    marks.dimension(canvas, figure.first.size, 0, width, 12 * DOWN)
    marks.dimension(canvas, figure.length, width, width + depth, 16 * RIGHT, side=RIGHT + DOWN)
    if figure.shape == "parallel":
        canvas.solid(polygon(*(corner + rise for corner in floor)), COOL)
        marks.dimension(canvas, figure.gap, 0, rise, 11 * LEFT)
        marks.dimension(canvas, figure.second.size, depth + rise, depth + rise + width, 11 * UP)
        second = rise + 0.75 * width + depth / 2
    else:
        canvas.solid(polygon(0, depth, depth + rise, rise), COOL)
        marks.dimension(canvas, figure.second.size, 0, rise, 11 * LEFT)
        second = 0.7 * (rise + depth)
    canvas.callout(figure.first.label, 0.75 * width + 0.7 * depth, heading(20), heading(10))
    canvas.callout(figure.second.label, second, heading(15))


def _discs(canvas: Canvas, figure: ViewFactor) -> None:
    sizes = [canvas.words.size(surface.size) for surface in (figure.first, figure.second)]
    largest = max(filter(None, sizes), default=1)
    radii = [max(34, 68 * size / largest) if size and all(sizes) else 60 for size in sizes]
    labels = [
        canvas.block(surface.label + surface.size) for surface in (figure.first, figure.second)
    ]
    rise, left = max(72, sum(label.height for label in labels) / 2 + 8) * UP, -max(radii) - 12
    for surface, radius, center, tint in zip(
        (figure.first, figure.second), radii, (0j, rise), (WARM, COOL), strict=True
    ):
        canvas.solid(ellipse(center, radius, 0.28 * radius), tint)
        canvas.dot(center, 1.3)
        if surface.size:
            marks.arrow(canvas, center, center + radius, THIN)
        canvas.text(surface.label + surface.size, center + radius + 4, RIGHT)
        if figure.gap:
            canvas.stroke(line(center - radius - 2, center + left - 3), THIN)
    canvas.stroke(line(26j, rise - 26j), AXIS)
    marks.dimension(canvas, figure.gap, left, left + rise, 0, side=LEFT)


def enclosure(canvas: Canvas, figure: Enclosure) -> None:
    heat = canvas.block(figure.heat)
    width = max(140, (heat.width + 0.65 * heat.height + 18) / 0.58)
    corners: list[Point] = [width, 0, width * (0.5 - 0.78j)]
    if len(figure.sides) == 4:
        corners[2:] = [corner + max(96, heat.height + 40) * UP for corner in (0, width)]
    for side, (start, end) in zip(figure.sides, pairwise([*corners, corners[0]]), strict=True):
        outward = unit(end - start) * -1j
        if side.insulated:
            marks.hatch(canvas, start, end, outward)
        canvas.stroke(line(start, end), HEAVY)
        offset = outward * (15 if side.size else marks.HATCH_DEPTH * side.insulated)
        if side.size:
            for corner in (start, end):
                canvas.stroke(line(corner + 2 * outward, corner + offset + 3 * outward), THIN)
            marks.span(canvas, start + offset, end + offset)
        label = side.label + side.size
        block = canvas.block(label) if outward.real else canvas.words.in_rows(label, width + 40)
        canvas.label(block, between(start, end) + offset, outward)
    if heat:
        start, tip = 0.42 * width - 4j, between(corners[1], corners[2], 0.55) + 4 + 2j
        marks.arrow(canvas, start, tip, RADIATION)
        canvas.text(heat, start + 2 - 4j, RIGHT + UP)
