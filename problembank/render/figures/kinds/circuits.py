"""Thermal circuits and radiation networks."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from problembank.bank.figures.networks import Circuit, Element, RadiationNetwork, Stage
from problembank.render.figures import marks
from problembank.render.figures.canvas import Canvas
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    between,
    line,
    spaced,
    unit,
)
from problembank.render.figures.lettering import Block

_ZIGZAG, _SWING = 30, 4.5
_SHORTEST = 54
_STUB = 10
_WIDEST = 520
_NODE = 2.8


@dataclass
class _Chain:
    """Things in series, measured from its left end. Resistances are labelled above, nodes below."""

    nodes: list[tuple[float, Block]] = field(default_factory=list)
    resistances: list[tuple[float, float, Block]] = field(default_factory=list)
    forks: list[tuple[float, float, list["_Chain"]]] = field(default_factory=list)
    width: float = 0
    ends_at_node: bool = False

    @property
    def above(self) -> float:
        return max((block.height + _SWING + 5 for *_, block in self.resistances), default=5)

    @property
    def below(self) -> float:
        return max((block.height + 8 for _, block in self.nodes if block), default=_SWING) + 3


def circuit(canvas: Canvas, figure: Circuit) -> None:
    chain = _measure(canvas, figure.path, narrow=False)
    if narrow := chain.width > _WIDEST - canvas.block(figure.heat).width - 40:
        chain = _measure(canvas, figure.path, narrow=True)
    _draw(canvas, chain, 0, chain.width)
    if figure.heat:
        marks.arrow(canvas, -36, -8)
        canvas.label(canvas.words.block(figure.heat, narrow=narrow), -37, LEFT, LEFT + UP)


def _measure(
    canvas: Canvas, path: Sequence[Element], *, narrow: bool, inner: bool = False
) -> _Chain:
    chain = _Chain()
    taken = 0.0 if inner else -1000.0  # how far the labels under the wire reach
    for position, element in enumerate(path):
        if element.node is not None:
            block = canvas.words.block(element.node, narrow=narrow)
            if not (inner and position == len(path) - 1):
                chain.width = max(chain.width, taken + block.width / 2 + 8)
                taken = chain.width + block.width / 2
            if chain.resistances and path[position - 1].resistance is not None:
                start, _, label = chain.resistances.pop()
                chain.resistances.append((start, chain.width, label))
            chain.nodes.append((chain.width, block))
            continue
        if path[position - 1].node is None if position else not inner:
            chain.nodes.append((chain.width, Block(())))
        if isinstance(element, Stage) and element.parallel:
            branches = [_measure(canvas, b, narrow=narrow, inner=True) for b in element.parallel]
            start = max(chain.width + _STUB, taken + 6)
            taken = start + max(branch.width for branch in branches)
            chain.forks.append((start, taken, branches))
            chain.width = taken + _STUB
        else:
            block = canvas.words.block(element.resistance or (), narrow=narrow)
            end = chain.width + max(_SHORTEST, block.width + 14)
            chain.resistances.append((chain.width, end, block))
            chain.width = end
    chain.ends_at_node = path[-1].node is not None
    if inner:
        chain.width = max(chain.width, taken + 6)
    elif chain.forks and isinstance(path[-1], Stage) and path[-1].parallel:
        if all(branch.ends_at_node for branch in chain.forks[-1][2]):
            chain.width = chain.forks[-1][1]
            return chain
    if not inner and not chain.ends_at_node:
        chain.nodes.append((chain.width, Block(())))
    return chain


def _draw(
    canvas: Canvas, chain: _Chain, origin: Point, width: float, *, is_open: bool = False
) -> None:
    """Draw a chain stretched to a width. An open one has its last node labelled at its right."""
    stretch = width / chain.width if chain.width else 1
    gaps = []
    for start, end, block in chain.resistances:
        middle = origin + stretch * (start + end) / 2
        _zigzag(canvas, middle, RIGHT)
        canvas.text(block, middle + _SWING * UP, UP)
        gaps.append((middle - _ZIGZAG / 2, middle + _ZIGZAG / 2))
    for start, end, branches in chain.forks:
        _fork(canvas, branches, origin + start, end - start, is_open=end == chain.width)
        gaps.append((origin + start, origin + end))
    ends = [
        origin,
        *(x for gap in sorted(gaps, key=lambda g: g[0].real) for x in gap),
        origin + width,
    ]
    for left, right in zip(ends[::2], ends[1::2], strict=True):
        canvas.stroke(line(left, right))
    for x, block in chain.nodes:
        canvas.dot(at := origin + stretch * x, _NODE)
        if is_open and x == chain.width:
            canvas.text(block, at + _NODE, RIGHT)
        else:
            canvas.label(block, at + _NODE * DOWN, DOWN, DOWN + RIGHT)


def _fork(
    canvas: Canvas, branches: list[_Chain], origin: Point, width: float, *, is_open: bool
) -> None:
    levels = [0.0]
    for upper, lower in zip(branches, branches[1:], strict=False):
        levels.append(
            levels[-1]
            + (_SWING + 8 if is_open and len(upper.nodes) == 1 else upper.below)
            + lower.above
        )
    top = origin + levels[-1] / 2 * UP
    for branch, level in zip(branches, levels, strict=True):
        _draw(canvas, branch, top + level * DOWN, width, is_open=is_open)
    for x in (0,) if is_open else (0, width):
        canvas.stroke(line(top + x, top + x + levels[-1] * DOWN))


def _zigzag(canvas: Canvas, middle: Point, along: Point) -> None:
    start, end = middle - along * _ZIGZAG / 2, middle + along * _ZIGZAG / 2
    teeth = spaced(start, end, 13)[1::2]
    swing = along * 1j * _SWING
    canvas.stroke(line(start, *(p + swing * (-1) ** (n + 1) for n, p in enumerate(teeth)), end))


def _resistor(canvas: Canvas, start: Point, end: Point) -> Point:
    middle, along = between(start, end), unit(end - start)
    _zigzag(canvas, middle, along)
    canvas.stroke(line(start, middle - along * _ZIGZAG / 2))
    canvas.stroke(line(middle + along * _ZIGZAG / 2, end))
    return middle


def radiation_network(canvas: Canvas, figure: RadiationNetwork) -> None:
    def block(label: tuple[str, ...]) -> Block:
        return canvas.words.block(label, narrow=True)

    width = max(150, block(figure.between[0]).width + 90)
    corners = (0j, width + 0j, width / 2 - 84j)
    pairs = ((0, 1, DOWN), (0, 2, UP + LEFT), (1, 2, UP + RIGHT))
    for (one, other, side), label in zip(pairs, figure.between, strict=True):
        middle = _resistor(canvas, corners[one], corners[other])
        canvas.label(block(label), middle + _SWING * unit(side), side)
    for surface, corner, outward in zip(figure.surfaces, corners, (LEFT, RIGHT, UP), strict=True):
        canvas.dot(corner, _NODE)
        beside = RIGHT if outward == UP else DOWN
        if not surface.resistance:
            canvas.label(
                block(surface.radiosity + surface.emission), corner + _NODE * outward, outward
            )
            continue
        labels = [block(surface.radiosity), block(surface.resistance), block(surface.emission)]
        length = 80 if outward == UP else max(70, labels[0].width / 2 + labels[1].width + 16)
        canvas.dot(end := corner + outward * length, _NODE)
        middle = _resistor(canvas, corner, end)
        canvas.label(labels[0], corner + _NODE * beside, beside, beside + UP)
        canvas.label(labels[1], middle - _SWING * beside, -beside)
        canvas.label(labels[2], end + _NODE * outward, RIGHT if outward == UP else outward)
