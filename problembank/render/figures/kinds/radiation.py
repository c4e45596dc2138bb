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
    Box,
    Point,
    between,
    ellipse,
    heading,
    line,
    polygon,
    rectangle,
    unit,
)
from problembank.render.figures.styles import (
    AXIS,
    COOL,
    HEAVY,
    HIDDEN,
    LIGHT,
    RADIATION,
    STEEL,
    THIN,
    WARM,
    WHITE,
)


def parallel_plates(canvas: Canvas, figure: ParallelPlates) -> None:
    across, along = (DOWN, RIGHT) if figure.horizontal else (RIGHT, DOWN)
    heat = canvas.block(figure.heat)
    if figure.horizontal:
        length, gap = max(190, 2 * heat.width + 60), 40 if figure.shields else 58
        first_gap = max(gap, heat.height + 12)
    else:
        length, gap = max(96, 2 * heat.height + 40), 62 if figure.shields else 96
        first_gap = max(gap, heat.width + 16)
    planes = [0j, *(across * (first_gap + gap * n) for n in range(len(figure.shields) + 1))]
    half = along * length / 2
    for label, at, outward, tint in (
        (figure.first, planes[0], -across, WARM),
        (figure.second, planes[-1], across, COOL),
    ):
        canvas.solid(
            rectangle(Box.around([at - half, at + half + 9 * outward])), tint if heat else STEEL
        )
        canvas.stroke(line(at - half, at + half), HEAVY)
        block = canvas.words.in_rows(label, length) if figure.horizontal else label
        canvas.text(block, at + 11 * outward, outward)
    for start, end in pairwise(planes):
        start, end, apart = start + 5 * across, end - 5 * across, 0 if heat else 12 * along
        marks.arrow(canvas, start - apart, end - apart, RADIATION)
        if not heat:  # nothing says which way the net flow goes
            marks.arrow(canvas, end + apart, start + apart, RADIATION)
    beside = RIGHT if figure.horizontal else UP
    canvas.text(heat, planes[1] / 2 + 4 * beside, beside)
    tags = []
    for label, at in zip(figure.shields, planes[1:], strict=False):
        canvas.solid(rectangle(Box.around([at - half - across, at + half + across])), STEEL)
        if label:
            tags.append(marks.Tag(canvas.block(label), (at + half + 2 * along,)))
    marks.range_tags(canvas, tags, along, length / 2 + 12)


def view_factor(canvas: Canvas, figure: ViewFactor) -> None:
    if figure.shape == "discs":
        _discs(canvas, figure)
        return
    width, depth, rise = 110, 56 - 34j, 72 * UP
    floor = (0j, width + 0j, width + depth, depth)
    canvas.solid(polygon(*floor), LIGHT)
    marks.dimension(canvas, figure.first.size, 0, width, 12 * DOWN)
    marks.dimension(canvas, figure.length, width, width + depth, 16 * RIGHT, side=RIGHT + DOWN)
    if figure.shape == "parallel":
        canvas.solid(polygon(*(corner + rise for corner in floor)), LIGHT)
        marks.dimension(canvas, figure.gap, 0, rise, 11 * LEFT)
        marks.dimension(canvas, figure.second.size, depth + rise, depth + rise + width, 11 * UP)
        second = rise + 0.75 * width + depth / 2
    else:
        if third := figure.third:
            top, rise = 84 * UP, 38 * UP
            canvas.solid(polygon(rise, depth + rise, depth + top, top), COOL)
            marks.dimension(canvas, third.size, rise, top, 11 * LEFT)
            canvas.callout(third.label, 0.7 * (top + depth) + 0.3 * rise, heading(15))
        canvas.solid(polygon(0, depth, depth + rise, rise), STEEL)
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
    between_them = canvas.block(figure.third.label).height + 8 if figure.third else 0
    rise, left = (
        max(72, max(label.height for label in labels) + between_them + 8) * UP,
        -max(radii) - 12,
    )
    if figure.third:
        rims = [(side * radii[0], rise + side * radii[1]) for side in (LEFT, RIGHT)]
        canvas.solid(polygon(*rims[0], *reversed(rims[1])), WHITE)
        wall = between(*rims[1])
        canvas.callout(figure.third.label + figure.third.size, wall, RIGHT, dot=2.2)
    for surface, radius, center in zip(
        (figure.first, figure.second), radii, (0j, rise), strict=True
    ):
        canvas.solid(ellipse(center, radius, 0.28 * radius), LIGHT)
        canvas.dot(center, 1.3)
        if surface.size:
            marks.arrow(canvas, center, center + radius, THIN)
        canvas.label(surface.label + surface.size, center + radius + 4, RIGHT)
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
        canvas.stroke(line(start, end), HIDDEN if side.open else HEAVY)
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
