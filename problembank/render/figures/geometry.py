"""Points, boxes and paths, in CSS pixels with y downwards.

A point is a complex number, so it adds like a vector, and multiplying by `1j` turns it clockwise.
"""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

Point = complex
RIGHT, DOWN, LEFT, UP = 1 + 0j, 1j, -1 + 0j, -1j
CENTER = 0j


def heading(degrees: float) -> Point:
    """A unit vector, anticlockwise from the right as seen on the page."""
    return cmath.rect(1, -math.radians(degrees))


def unit(vector: Point) -> Point:
    return vector / abs(vector) if vector else vector


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start + (end - start) * share


def spaced(start: Point, end: Point, count: int) -> list[Point]:
    """Evenly spaced points, ends included."""
    return [between(start, end, n / (count - 1)) for n in range(count)]


def number(value: float) -> str:
    return f"{round(value, 1) + 0.0:g}"


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*((p.real, p.imag) for p in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corners(self) -> tuple[Point, Point, Point, Point]:
        """Clockwise from the top left."""
        return self.at(0, 0), self.at(1, 0), self.at(1, 1), self.at(0, 1)

    def at(self, across: float, down: float) -> Point:
        """The point at these shares of the width and the height."""
        return complex(self.left + across * self.width, self.top + down * self.height)

    def edge(self, side: Point) -> tuple[Point, Point]:
        """The ends of one side, left or top first."""
        first, second, third, fourth = self.corners
        edges = {UP: (first, second), RIGHT: (second, third), DOWN: (fourth, third)}
        return edges.get(side, (first, fourth))

    def rim(self, direction: Point) -> Point:
        """Where a ray from the centre leaves the box."""
        reach = max(abs(direction.real) / self.width, abs(direction.imag) / self.height)
        return self.at(0.5, 0.5) + direction / (2 * reach)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )

    def crossed_by(self, start: Point, end: Point) -> bool:
        """Whether any of the segment lies inside (Liang–Barsky clipping)."""
        enters, leaves = 0.0, 1.0
        for origin, step, low, high in (
            (start.real, end.real - start.real, self.left, self.right),
            (start.imag, end.imag - start.imag, self.top, self.bottom),
        ):
            if step:
                one, other = (low - origin) / step, (high - origin) / step
                enters, leaves = max(enters, min(one, other)), min(leaves, max(one, other))
            elif not low < origin < high:
                return False
            if enters >= leaves:
                return False
        return True


@dataclass(frozen=True, slots=True)
class Path:
    """One stroke: its SVG commands, and a polyline close enough to keep labels off it."""

    data: str
    points: tuple[Point, ...]
    box: Box

    def crosses(self, box: Box) -> bool:
        return self.box.overlaps(box) and any(box.crossed_by(*s) for s in pairwise(self.points))

    def cuts(self, start: Point, end: Point) -> bool:
        """Whether a segment passes from one side of this path to the other."""
        return any(
            _turn(a, b, start) * _turn(a, b, end) < 0
            and _turn(start, end, a) * _turn(start, end, b) < 0
            for a, b in pairwise(self.points)
        )

    def encloses(self, point: Point) -> bool:
        return self.box.overlaps(Box.around([point])) and bool(
            sum(
                (a.imag > point.imag) != (b.imag > point.imag)
                and (_turn(a, b, point) > 0) == (b.imag > a.imag)
                for a, b in pairwise((*self.points, self.points[0]))
            )
            % 2
        )


def _turn(start: Point, end: Point, point: Point) -> float:
    return ((end - start).conjugate() * (point - start)).imag


def _pair(point: Point) -> str:
    return f"{number(point.real)} {number(point.imag)}"


def _path(data: str, points: Sequence[Point]) -> Path:
    return Path(data, tuple(points), Box.around(points))


def line(*points: Point) -> Path:
    return _path("M" + "L".join(map(_pair, points)), points)


def polygon(*points: Point) -> Path:
    return _path("M" + "L".join(map(_pair, points)) + "Z", (*points, points[0]))


def rectangle(box: Box) -> Path:
    return polygon(*box.corners)


def bezier(start: Point, *controls: Point) -> Path:
    """Cubic pieces, each given by two control points and its end."""
    data, points = f"M{_pair(start)}", [start]
    for b, c, d in zip(controls[::3], controls[1::3], controls[2::3], strict=True):
        a = points[-1]
        data += f"C{_pair(b)} {_pair(c)} {_pair(d)}"
        points += [
            (1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t**3 * d
            for t in (0.25, 0.5, 0.75, 1)
        ]
    return _path(data, points)


def smooth(*points: Point) -> Path:
    """A Catmull–Rom curve through the points."""
    padded = (points[0], *points, points[-1])
    controls: list[Point] = []
    for before, start, end, after in zip(padded, padded[1:], padded[2:], padded[3:], strict=False):
        controls += [start + (end - before) / 6, end - (after - start) / 6, end]
    return bezier(points[0], *controls)


def arc(center: Point, rx: float, ry: float, start: float, end: float) -> Path:
    """Part of an ellipse, between two headings in degrees."""

    def placed(point: Point) -> Point:
        return center + complex(point.real * rx, point.imag * ry)

    pieces = math.ceil(abs(end - start) / 90)
    sweep = (end - start) / pieces
    handle = -4j / 3 * math.tan(math.radians(sweep) / 4)
    controls: list[Point] = []
    for a, b in pairwise(heading(start + n * sweep) for n in range(pieces + 1)):
        controls += [a * (1 + handle), b * (1 - handle), b]
    return bezier(placed(heading(start)), *map(placed, controls))


def joined(*paths: Path) -> Path:
    """One closed outline through these paths in turn."""
    data = paths[0].data + "".join("L" + path.data[1:] for path in paths[1:]) + "Z"
    return _path(data, [*(point for path in paths for point in path.points), paths[0].points[0]])


def ellipse(center: Point, rx: float, ry: float) -> Path:
    return joined(arc(center, rx, ry, 0, 360))


def circle(center: Point, radius: float) -> Path:
    return ellipse(center, radius, radius)


def rounded(box: Box, radius: float) -> Path:
    centers = box.grown(-radius).corners
    starts = (180, 90, 0, -90)
    return joined(
        *(arc(c, radius, radius, a, a - 90) for c, a in zip(centers, starts, strict=True))
    )


def wave(start: Point, end: Point, wavelength: float, amplitude: float) -> Path:
    count = max(1, round(abs(end - start) / wavelength))
    # One cubic makes a whole wave, whose crests reach 1/√12 of the way to its control points.
    swing = unit(end - start) * 1j * amplitude * math.sqrt(12)
    controls: list[Point] = []
    for a, b in pairwise(spaced(start, end, count + 1)):
        controls += [between(a, b, 0.4) - swing, between(a, b, 0.6) + swing, b]
    return bezier(start, *controls)
