"""A drawing in the making. It knows where its ink is, and so finds each label a clear place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from problembank.render.figures.geometry import (
    CENTER,
    DOWN,
    Box,
    Path,
    Point,
    circle,
    heading,
    line,
    unit,
)
from problembank.render.figures.lettering import LEADING, Block
from problembank.render.figures.styles import BLACK, OUTLINE, THIN, Pen
from problembank.render.figures.words import Label, Words

GAP = 3.5
_CLEARANCE = 1.5
_NEAR = (0, 3, 6)
_FAR = (13, 19, 26, 34, 43, 53, 65, 80, 100)
_REMOTE = (125, 155, 190)
_SLANT = 0.35  # a direction's smaller component counts from this share on


_Leader = tuple[Point, Point]


@dataclass(frozen=True)
class Shape:
    paths: tuple[Path, ...]
    fill: str | None
    pen: Pen | None


@dataclass(frozen=True)
class Placed:
    """`align` is 0 for flush left, 0.5 for centred and 1 for flush right."""

    block: Block
    box: Box
    align: float


@dataclass(frozen=True)
class _Request:
    block: Block
    places: Sequence[tuple[Point, Point]]
    distances: Sequence[float]


class Canvas:
    """Shapes are painted in order; then `ink`, which is one element for each pen; then text."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self.shapes: list[Shape] = []
        self.ink: dict[Pen | str, list[Path]] = {}
        self.texts: list[Placed] = []
        self.strokes: list[Path] = []
        self.notes: Label = ()
        self._solids: list[Path] = []
        self._reserved: list[Box] = []
        self._pointers: list[Path] = []
        self._waiting: list[_Request] = []

    def solid(self, path: Path, fill: str | None, pen: Pen | None = OUTLINE) -> None:
        """A shape that labels keep out of, unless they are put there by `text`."""
        self.paint([path], fill, pen)
        self._solids.append(path)
        self.strokes.append(path)

    def keep_out(self, box: Box) -> None:
        """Keep waiting labels out of an area, which need not be drawn on."""
        self._reserved.append(box)

    def paint(self, paths: Sequence[Path], fill: str | None, pen: Pen | None = None) -> None:
        """Tint or texture, which labels take no notice of."""
        if self.shapes and not fill and (self.shapes[-1].fill, self.shapes[-1].pen) == (None, pen):
            paths = (*self.shapes.pop().paths, *paths)
        if paths:
            self.shapes.append(Shape(tuple(paths), fill, pen))

    def backdrop(self, path: Path, fill: str) -> None:
        self.shapes.insert(0, Shape((path,), fill, None))

    def stroke(self, path: Path, pen: Pen = OUTLINE) -> None:
        self.ink.setdefault(pen, []).append(path)
        self.strokes.append(path)

    def pointer(self, path: Path, pen: Pen = THIN) -> None:
        """A stroke that leaders try not to cross: an arrow, or another leader."""
        self.stroke(path, pen)
        self._pointers.append(path)

    def spot(self, path: Path, color: str = BLACK) -> None:
        """A small filled shape, such as an arrowhead."""
        self.ink.setdefault(color, []).append(path)
        self.strokes.append(path)

    def dot(self, at: Point, radius: float = 2.2) -> None:
        if radius:
            self.spot(circle(at, radius))

    def block(self, label: Label | Block) -> Block:
        return label if isinstance(label, Block) else self.words.block(label)

    def text(self, label: Label | Block, at: Point, side: Point = CENTER) -> Box:
        """Put a label on one side of a point, where the caller has made room for it."""
        placed = _beside(self.block(label), at, side)
        if placed.block:
            self.texts.append(placed)
        return placed.box

    def has_room(self, block: Block, center: Point) -> bool:
        return self._is_clear(_beside(block, center, CENTER).box)

    def label(self, label: Label | Block, at: Point, *sides: Point) -> None:
        """Put a label on the first clear side of a point, or further off with a leader."""
        self.label_any(label, [(at, side) for side in sides])

    def label_any(self, label: Label | Block, places: Sequence[tuple[Point, Point]]) -> None:
        """As `label`, with a choice of points, each with its side."""
        self._waiting.append(_Request(self.block(label), places, _NEAR + _FAR))

    def callout(self, label: Label, at: Point, *sides: Point, dot: float = 1.3) -> None:
        """A dot, and a leader from it to the nearest clear place in one of these directions."""
        if label:
            self.dot(at, dot)
            self._waiting.append(_Request(self.block(label), [(at, s) for s in sides], _FAR))

    def bounds(self) -> Box:
        """The extent of everything so far."""
        lefts, tops, rights, bottoms = zip(*self._boxes(), strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))

    def reach(self, side: Point, low: float, high: float) -> float:
        """The furthest x or y of the drawing towards a side, within a band across it."""
        if side.real:
            spans = [(b.left, b.right) for b in self._boxes() if b.top < high and low < b.bottom]
        else:
            spans = [(b.top, b.bottom) for b in self._boxes() if b.left < high and low < b.right]
        furthest = max if side.real + side.imag > 0 else min
        return furthest((end for span in spans for end in span), default=0.0)

    def settle(self) -> None:
        """Place the labels that are waiting. Whatever is drawn later must keep off them."""
        for request in self._waiting:
            if request.block:
                self._place(request)
        self._waiting.clear()

    def _boxes(self) -> list[Box]:
        self.settle()
        return self._drawn()

    def _drawn(self) -> list[Box]:
        painted = (path for shape in self.shapes for path in shape.paths)
        return [path.box for path in (*self.strokes, *painted)] + [t.box for t in self.texts]

    def _place(self, request: _Request) -> None:
        for placed, leader, may_cross in _candidates(request):
            if self._is_clear(placed.box) and (not leader or self._can_lead(leader, may_cross)):
                self.texts.append(placed)
                if leader:
                    self.pointer(line(*leader))
                return
        # Its point is hemmed in by other labels, so it stands under the drawing with no leader.
        bottom = max(box.bottom for box in self._drawn())
        self.text(request.block, complex(request.places[0][0].real, bottom), DOWN)

    def _is_clear(self, box: Box) -> bool:
        room, apart = (
            box.grown(_CLEARANCE),
            Box(box.left - 7, box.top - 2, box.right + 7, box.bottom + 2),
        )
        return not (
            any(apart.overlaps(text.box) for text in self.texts)
            or any(map(box.overlaps, self._reserved))
            or any(path.crosses(room) for path in self.strokes)
            or any(path.encloses(box.at(0.5, 0.5)) for path in self._solids)
        )

    def _can_lead(self, leader: _Leader, may_cross: bool) -> bool:
        start, end = leader
        if any(text.box.grown(_CLEARANCE).crossed_by(start, end) for text in self.texts):
            return False
        extent = Box.around(leader)
        near = (path for path in self._pointers if path.box.overlaps(extent))
        return may_cross or not any(path.cuts(start + unit(end - start), end) for path in near)


def _candidates(request: _Request) -> Iterator[tuple[Placed, _Leader | None, bool]]:
    """Nearest first. Only then may a leader cross an arrow, and at last go any way at all."""
    anywhere = [(request.places[0][0], heading(degrees)) for degrees in range(0, 360, 15)]
    for places, distances, may_cross in (
        (request.places, request.distances, False),
        (request.places, _FAR, True),
        (anywhere, _FAR + _REMOTE, True),
    ):
        for distance, (at, side) in product(distances, places):
            end = at + unit(side) * distance
            if distance in _NEAR:
                yield _beside(request.block, end, side), None, may_cross
            else:
                yield _led_to(request.block, end, side), (at, end), may_cross


def _led_to(block: Block, end: Point, side: Point) -> Placed:
    """A label at the end of a leader, which meets the middle of its nearest line."""
    across, down = _signs(side)
    return _beside(block, end - 1j * down * (LEADING / 2 + GAP) if across else end, side)


def _beside(block: Block, at: Point, side: Point) -> Placed:
    across, down = _signs(side)
    left = at.real + across * GAP + (across - 1) * block.width / 2
    top = at.imag + down * GAP + (down - 1) * block.height / 2
    return Placed(block, Box(left, top, left + block.width, top + block.height), (1 - across) / 2)


def _signs(side: Point) -> tuple[int, int]:
    across, down = unit(side).real, unit(side).imag
    return (across > _SLANT) - (across < -_SLANT), (down > _SLANT) - (down < -_SLANT)
