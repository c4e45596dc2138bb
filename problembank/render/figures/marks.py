"""A draughtsman's marks: arrows, dimensions, hatching, and labels ranged in a row."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from problembank.render.figures.canvas import GAP, Canvas
from problembank.render.figures.geometry import (
    DOWN,
    Box,
    Path,
    Point,
    between,
    line,
    polygon,
    spaced,
    unit,
    wave,
)
from problembank.render.figures.lettering import Block
from problembank.render.figures.styles import FLOW, HEAT, OUTLINE, RADIATION, THIN, WHITE, Pen
from problembank.render.figures.words import Label

STREAM_LENGTH = 26
STREAM_WIDTH = 14
HATCH_DEPTH = 7
ROW_GAP = 12


def head(canvas: Canvas, tip: Point, direction: Point, pen: Pen = THIN) -> None:
    back = -unit(direction) * _head_length(pen)
    flare = back * (0.25j + 0.06j * pen.width)
    canvas.spot(polygon(tip, tip + back + flare, tip + back - flare), pen.color)


def arrow(canvas: Canvas, start: Point, tip: Point, pen: Pen = HEAT) -> None:
    """Straight, or wavy if drawn with the pen for radiation."""
    forward = unit(tip - start)
    neck = tip - forward * (_head_length(pen) - 1)
    if pen is RADIATION:
        canvas.pointer(wave(start, neck - 3 * forward, 9, 2.2), pen)
        start = neck - 3 * forward
    canvas.pointer(line(start, neck), pen)
    head(canvas, tip, forward, pen)


def curved_arrow(canvas: Canvas, path: Path, pen: Pen = FLOW) -> None:
    forward = unit(path.points[-1] - path.points[-2])
    canvas.stroke(path, pen)
    head(canvas, path.points[-1] + forward * (_head_length(pen) - 1), forward, pen)


def stream(
    canvas: Canvas, center: Point, direction: Point, count: int = 3, width: float = STREAM_WIDTH
) -> None:
    """Parallel arrows, for a moving fluid."""
    half, across = direction * STREAM_LENGTH / 2, direction * 0.5j * width
    for middle in spaced(center - across, center + across, count):
        arrow(canvas, middle - half, middle + half, FLOW)


def span(canvas: Canvas, start: Point, end: Point, gap: float = 0) -> None:
    """A double arrow, with a gap in the middle for text. A short one points from outside."""
    forward, middle = unit(end - start), between(start, end)
    is_short = abs(end - start) < 2.4 * _head_length(THIN)
    for tip, outward in ((start, -forward), (end, forward)):
        canvas.pointer(line(middle + outward * gap / 2, tip + outward * 10 * is_short))
        head(canvas, tip, -outward if is_short else outward)


def dimension(
    canvas: Canvas, label: Label, start: Point, end: Point, offset: Point, side: Point = 0
) -> None:
    """The distance between two points, drawn `offset` away from them, with its label on `side`."""
    if not label:
        return
    if outward := unit(offset):
        for point in (start, end):
            canvas.stroke(line(point + 2 * outward, point + offset + 3 * outward), THIN)
    start, end, block = start + offset, end + offset, canvas.block(label)
    is_level = start.imag == end.imag and len(block.lines) == 1
    if (
        offset
        and not side
        and is_level
        and block.width + 30 < abs(end - start)
        and canvas.has_room(block, between(start, end))
    ):
        span(canvas, start, end, gap=block.width + 2 * GAP)
        canvas.text(block, between(start, end))
    else:
        span(canvas, start, end)
        canvas.label(block, between(start, end), side or outward)


def diameter_across(canvas: Canvas, label: Label, center: Point, radius: Point) -> None:
    """A double arrow through a circle, carried on out to its label."""
    if label:
        span(canvas, center - radius, center + radius)
        tail(canvas, label, center + radius, radius)


def tail(canvas: Canvas, label: Label, at: Point, direction: Point) -> None:
    """Carry a dimension line on to its label."""
    canvas.callout(label, at, direction, dot=0)


def hatch(canvas: Canvas, start: Point, end: Point, outward: Point) -> None:
    """An insulated face."""
    depth, along = outward * HATCH_DEPTH, unit(end - start)
    canvas.solid(polygon(start, end, end + depth, start + depth), WHITE, None)
    feet = spaced(start, end - along * HATCH_DEPTH, max(2, round(abs(end - start) / 5.5)))
    canvas.paint([line(foot, foot + depth + along * HATCH_DEPTH) for foot in feet], None, THIN)
    canvas.stroke(line(start, end), OUTLINE)


@dataclass(frozen=True)
class Tag:
    """A label, and the start of the leader that runs to it."""

    block: Block
    leader: tuple[Point, ...]


def range_tags(
    canvas: Canvas, tags: Sequence[Tag], side: Point, edge: float, *, leaders: bool = True
) -> None:
    """Set labels in order in a row or column beyond `edge`, each as near its leader as can be."""
    is_row = not side.real
    sizes = [tag.block.width + ROW_GAP if is_row else tag.block.height + 5 for tag in tags]
    wanted = [tag.leader[-1].real if is_row else tag.leader[-1].imag for tag in tags]
    for tag, middle in zip(tags, spread(wanted, sizes), strict=True):
        at = complex(middle, edge) if is_row else complex(edge, middle)
        box = canvas.text(tag.block, at, side)
        if is_row:
            at = complex(_nearest_within(tag.leader[-1].real, box), edge)
        if leaders:
            canvas.pointer(line(*tag.leader, at))


def spread(wanted: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """Centres for things in a line, in order and apart, with the least squared displacement."""
    packed = [sum(sizes[:n]) + size / 2 for n, size in enumerate(sizes)]
    pools: list[list[float]] = []
    for place, tight in zip(wanted, packed, strict=True):
        pools.append([place - tight])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    shifts = [fmean(pool) for pool in pools for _ in pool]
    return [tight + shift for tight, shift in zip(packed, shifts, strict=True)]


def note(canvas: Canvas, label: Label) -> None:
    if label:
        bounds = canvas.bounds()
        block = canvas.words.in_rows(label, max(bounds.width, 240))
        middle, half = bounds.at(0.5, 0).real, block.width / 2 + 30
        top = max(canvas.reach(DOWN, middle - half, middle + half), bounds.bottom - block.height)
        canvas.text(block, complex(middle, top + 2), DOWN)


def _nearest_within(x: float, box: Box) -> float:
    return min(max(x, box.at(0.3, 0).real), box.at(0.7, 0).real)


def _head_length(pen: Pen) -> float:
    return 4.6 + 2 * pen.width
