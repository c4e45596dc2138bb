"""Thermal circuits and radiation networks."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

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
from problembank.render.figures.words import Label

_ZIGZAG, _SWING = 30, 4.5
_SHORTEST = 54
_STUB = 10
_WIDEST = 480
_NODE = 2.8
_UNLABELLED = Block(())

_Setter = Callable[[Label], Block]


class _Resistance(NamedTuple):
    start: float
    end: float
    label: Block


class _Fork(NamedTuple):
    start: float
    end: float
    branches: list["_Chain"]


class _Chain:
    """Things in series, measured from its left end. Resistances are labelled above, nodes below."""

    def __init__(self, path: Sequence[Element], block: _Setter, *, is_branch: bool = False) -> None:
        self.nodes: dict[float, Block] = {} if is_branch else {0: _UNLABELLED}
        self.resistances: list[_Resistance] = []
        self.forks: list[_Fork] = []
        self.width = 0.0
        self.ends_at_node = path[-1].node is not None
        self._taken = 0.0 if is_branch else -math.inf  # how far things under the wire reach
        for position, element in enumerate(path):
            if element.node is not None:
                self._add_node(block(element.node), is_last=is_branch and position + 1 == len(path))
                continue
            if position:
                self.nodes.setdefault(self.width, _UNLABELLED)
            if isinstance(element, Stage) and element.parallel:
                self._add_fork([_Chain(b, block, is_branch=True) for b in element.parallel])
            else:
                self._add_resistance(block(element.resistance or ()))
        if is_branch:
            self._stretch_to(self._taken + 6)
        elif self._ends_apart():
            self.width -= _STUB
        else:
            self.nodes.setdefault(self.width, _UNLABELLED)

    def _add_node(self, label: Block, *, is_last: bool) -> None:
        if self.nodes.get(self.width):
            self.width += 2 * _STUB
        if not is_last:
            self._stretch_to(self._taken + label.width / 2 + 13)
            self._taken = self.width + label.width / 2
        self.nodes[self.width] = label

    def _add_resistance(self, label: Block) -> None:
        end = self.width + max(_SHORTEST, label.width + 14)
        self.resistances.append(_Resistance(self.width, end, label))
        self.width = end

    def _add_fork(self, branches: list["_Chain"]) -> None:
        start = max(self.width + _STUB, self._taken + 6)
        self._taken = start + max(branch.width for branch in branches)
        self.forks.append(_Fork(start, self._taken, branches))
        self.width = self._taken + _STUB

    def _stretch_to(self, width: float) -> None:
        """A resistance at the end stays in the middle of its wire."""
        if width > self.width and self.resistances and self.resistances[-1].end == self.width:
            self.resistances[-1] = self.resistances[-1]._replace(end=width)
        self.width = max(self.width, width)

    def _ends_apart(self) -> bool:
        last = [fork for fork in self.forks if fork.end + _STUB == self.width]
        is_joined = self.ends_at_node or not last
        return not is_joined and all(branch.ends_at_node for branch in last[0].branches)

    @property
    def above(self) -> float:
        return max((r.label.height + _SWING + 5 for r in self.resistances), default=5)

    @property
    def below(self) -> float:
        return max((b.height + 8 for b in self.nodes.values() if b), default=_SWING) + 3


def circuit(canvas: Canvas, figure: Circuit) -> None:
    for narrow in (False, True):
        block = partial(canvas.words.block, narrow=narrow)
        chain = _Chain(figure.path, block)
        if chain.width + block(figure.heat).width < _WIDEST:
            break
    _draw(canvas, chain, 0, chain.width)
    if figure.heat:
        tail = -max(36, chain.nodes[0].width / 2 + 5)
        marks.arrow(canvas, tail, -8)
        canvas.label(block(figure.heat), tail, LEFT, LEFT + UP)


def _draw(
    canvas: Canvas, chain: _Chain, origin: Point, width: float, *, is_open: bool = False
) -> None:
    """Draw a chain stretched to a width. An open one has its last node labelled at its right."""
    stretch = width / chain.width if chain.width else 1
    breaks = [0, width]
    for start, end, label in chain.resistances:
        middle = stretch * (start + end) / 2
        _zigzag(canvas, origin + middle, RIGHT)
        canvas.text(label, origin + middle + _SWING * UP, UP)
        breaks += [middle - _ZIGZAG / 2, middle + _ZIGZAG / 2]
    for fork in chain.forks:
        _draw_fork(canvas, fork, origin, is_open=fork.end == chain.width)
        breaks += [fork.start, fork.end]
    breaks.sort()
    for left, right in zip(breaks[::2], breaks[1::2], strict=True):
        canvas.stroke(line(origin + left, origin + right))
    for x, label in chain.nodes.items():
        if is_open and x == max(chain.nodes):
            canvas.dot(at := origin + width, _NODE)
            canvas.text(label, at + _NODE, RIGHT)
        else:
            canvas.dot(at := origin + stretch * x, _NODE)
            canvas.label(label, at + _NODE * DOWN, DOWN, DOWN + RIGHT)


def _draw_fork(canvas: Canvas, fork: _Fork, origin: Point, *, is_open: bool) -> None:
    levels = [0.0]
    for upper, lower in pairwise(fork.branches):
        below = upper.below / 2 + 2 if is_open and len(upper.nodes) == 1 else upper.below
        levels.append(levels[-1] + below + max(lower.above, lower.below / 2 * is_open))
    top = origin + fork.start + levels[-1] / 2 * UP
    width = fork.end - fork.start
    for branch, level in zip(fork.branches, levels, strict=True):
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
    block = partial(canvas.words.block, narrow=True)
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
