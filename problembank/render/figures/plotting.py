"""A chart, drawn."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import fmean

from problembank.render.figures.canvas import Canvas
from problembank.render.figures.charting import Chart, Marker, Scale
from problembank.render.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Box,
    Point,
    between,
    circle,
    heading,
    line,
    unit,
)
from problembank.render.figures.lettering import Block, set_line
from problembank.render.figures.styles import BLACK, BLUE, GREY, OUTLINE, RED, THIN, WHITE, Pen
from problembank.render.figures.words import Label, Words
from problembank.units.printing import number_text

WIDTH, HEIGHT = 310, 150
_PENS = (
    Pen(RED, 1.6),
    Pen(BLUE, 1.6, "7 3"),
    Pen(BLACK, 1.4, "1.6 2.4"),
    Pen(GREY, 1.6, "9 3 2 3"),
)
_GUIDE = Pen(GREY, 0.6, "3 2.5")
_ALL_ROUND = [
    heading(angle) for angle in (45, 90, 135, -45, -135, -90, 0, 180, -66, 66, -114, 114, -20, 20)
]
_SMOOTH = 0.12  # how far a drawn curve may stray from its samples
_HUGE = 1e150


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    ticks: Sequence[float]
    is_log: bool

    def share(self, value: float) -> float:
        """How far along the axis a value lies; NaN if it is off it."""
        if self.is_log:
            share = (
                math.log(value / self.low, self.high / self.low)
                if value > self.low / 2
                else math.nan
            )
        else:
            share = (value - self.low) / (self.high - self.low)
        return share if -1e-6 <= share <= 1 + 1e-6 else math.nan


def lay_out(chart: Chart) -> Canvas:
    canvas = Canvas(Words({}))
    points = [point for series in chart.series for point in series.points]
    xs = [*chart.span, *(p.real for p in points), *(m.x for m in chart.markers if m.x is not None)]
    ys = [*(p.imag for p in points), *(m.y for m in chart.markers if m.y is not None)]
    across, up = _axis(xs, chart.x, rounded=False), _axis(ys, chart.y, rounded=True)
    _frame(canvas, chart, across, up)
    traces: dict[Label, list[Point]] = {}
    for series in chart.series:
        placed = [_placed(across.share(p.real), up.share(p.imag)) for p in series.points]
        traces.setdefault(series.label, [])
        pen = _PENS[list(traces).index(series.label) % len(_PENS)]
        for is_finite, group in groupby(placed, cmath.isfinite):
            if is_finite and len(piece := list(group)) > 1:
                canvas.stroke(line(*_simplified(piece)), pen)
                traces[series.label] += piece if len(piece) > 30 else _filled_in(piece)
    for marker in sorted(chart.markers, key=lambda marker: None in (marker.x, marker.y)):
        _mark(canvas, marker, across, up)
    levels = {label: fmean(p.imag for p in trace) for label, trace in traces.items() if trace}
    for label, level in levels.items():
        is_lowest = len(levels) > 1 and level == max(levels.values())
        canvas.label_any(_block(label), list(_places_along(traces[label], below=is_lowest)))
    canvas.settle()
    for marker in chart.markers:
        _drop_line(canvas, marker, across, up)
    return canvas


def describe(chart: Chart) -> str:
    def spoken(label: Label) -> str:
        return ", ".join(set_line(text).spoken for text in label)

    sentences = [f"Plot of {spoken((chart.y.title,))} against {spoken((chart.x.title,))}"]
    for series in chart.series:
        if points := [point for point in series.points if cmath.isfinite(point)]:
            start, end = (
                f"{number_text(p.imag, 3)} at {number_text(p.real, 3)}"
                for p in (points[0], points[-1])
            )
            sentences.append(f"{spoken(series.label) or 'A curve'} runs from {start} to {end}")
    sentences += [f"Marked: {spoken(marker.label)}" for marker in chart.markers if marker.label]
    return ". ".join(sentences).replace("\u00a0", " ") + "."


def _axis(values: Iterable[float], scale: Scale, *, rounded: bool) -> _Axis:
    """An axis that holds the values. If `rounded`, it starts and ends at a tick."""
    usable = [v for v in values if abs(v) < _HUGE and (v > 1 / _HUGE or not scale.is_log)] or [1.0]
    low, high = min(usable), max(usable)
    if scale.is_log:
        first, last = math.floor(math.log10(low) + 1e-9), math.ceil(math.log10(high) - 1e-9)
        last = max(last, first + 1)
        powers = range(first, last + 1, math.ceil((last - first) / 6))
        return _Axis(10.0**first, 10.0**last, [10.0**power for power in powers], is_log=True)
    if high - low <= max(1e-9 * abs(high), 1 / _HUGE):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    if 0 < low < high / 5:
        low = 0
    rough = (high - low) / (5.5 if rounded else 6.5)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * m for m in (1, 2, 5, 10) if decade * m >= rough * (1 - 1e-9))
    if rounded:
        low, high = math.floor(low / step + 1e-6) * step, math.ceil(high / step - 1e-6) * step
    counts = range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
    return _Axis(low, high, [float(f"{n * step:.12g}") for n in counts], is_log=False)


def _placed(across: float, up: float) -> Point:
    return complex(WIDTH * across, -HEIGHT * up)


def _block(label: Label) -> Block:
    return Words({}).block(label)


def _frame(canvas: Canvas, chart: Chart, across: _Axis, up: _Axis) -> None:
    canvas.stroke(line(_placed(0, 1) + 6 * UP, 0, _placed(1, 0) + 6), OUTLINE)
    canvas.keep_out(Box(-_HUGE, -HEIGHT, 0, _HUGE))
    canvas.keep_out(Box(0, 0, WIDTH, _HUGE))
    for text, tick in zip(_tick_texts(up), up.ticks, strict=True):
        at = _placed(0, up.share(tick))
        canvas.stroke(line(at, at + 4 * LEFT), THIN)
        canvas.text((text,), at + 4 * LEFT, LEFT)
    taken = -math.inf
    for text, tick in zip(_tick_texts(across), across.ticks, strict=True):
        at = _placed(across.share(tick), 0)
        canvas.stroke(line(at, at + 4 * DOWN), THIN)
        if at.real - set_line(text).width / 2 > taken + 8:
            taken = canvas.text((text,), at + 4 * DOWN, DOWN).right
    bounds = canvas.bounds()
    # The upright axis has its title above it: turned text is harder to read, and slow to print.
    for title, at, side in (
        (chart.x.title, complex(WIDTH / 2, bounds.bottom - 2), DOWN),
        (chart.y.title, complex(bounds.left - 3.5, bounds.top - 1), UP + RIGHT),
    ):
        canvas.text(Block((set_line(title),) if title else ()), at, side)


def _tick_texts(axis: _Axis) -> list[str]:
    """All with the same number of decimals."""
    texts = [number_text(tick) for tick in axis.ticks]
    if axis.is_log and any(len(text) > 4 for text in texts):
        return [f"$10^{{{round(math.log10(tick))}}}$" for tick in axis.ticks]
    if axis.is_log or any("×" in text for text in texts):
        return texts
    decimals = max((len(text.partition(".")[2]) for text in texts), default=0)
    return [f"{tick:.{decimals}f}".replace("-", "−") if tick else "0" for tick in axis.ticks]


def _position(marker: Marker, across: _Axis, up: _Axis) -> Point:
    """A guide line starts on the other axis."""
    x = 0 if marker.x is None else across.share(marker.x)
    return _placed(x, 0 if marker.y is None else up.share(marker.y))


def _mark(canvas: Canvas, marker: Marker, across: _Axis, up: _Axis) -> None:
    if not cmath.isfinite(at := _position(marker, across, up)):
        return
    label = _block(marker.label)
    if marker.x is None or marker.y is None:
        end = at + (WIDTH * RIGHT if marker.x is None else HEIGHT * UP)
        canvas.stroke(line(at, end), _GUIDE)
        sides = (UP + LEFT, DOWN + LEFT) if marker.x is None else (DOWN + RIGHT, DOWN + LEFT)
        places = [(between(at, end, share), side) for share in (1, 0.75, 0.5) for side in sides]
        canvas.label_any(label, [*places, (end, unit(end - at))])
        return
    canvas.spot(circle(at, 3.2))
    if marker.is_hollow:
        canvas.spot(circle(at, 2.1), WHITE)
    canvas.label_any(label, [(at + 2 * side, side) for side in _ALL_ROUND])


def _drop_line(canvas: Canvas, marker: Marker, across: _Axis, up: _Axis) -> None:
    """From a peak down to the axis, unless a label needed the room."""
    if marker.is_hollow and cmath.isfinite(at := _position(marker, across, up)):
        drop = line(at, complex(at.real, 0))
        if not any(drop.crosses(text.box.grown(3)) for text in canvas.texts):
            canvas.stroke(drop, _GUIDE)


def _places_along(trace: list[Point], *, below: bool) -> Iterable[tuple[Point, Point]]:
    """Points of a curve, each with a side on which a label would lie clear of it."""
    for share in (0.56, 0.44, 0.7, 0.33, 0.82):
        n = min(max(round(share * len(trace)), 1), len(trace) - 2)
        slope = unit(trace[n + 1] - trace[n - 1]) or RIGHT
        normal = UP if abs(slope.imag) < 0.04 else UP + math.copysign(1, slope.imag * slope.real)
        yield from ((trace[n], side) for side in (normal, -normal)[:: -1 if below else 1])


def _filled_in(corners: list[Point]) -> list[Point]:
    return [between(a, b, n / 10) for a, b in pairwise(corners) for n in range(11)]


def _simplified(points: list[Point]) -> list[Point]:
    """Fewer points on the same curve (Douglas–Peucker)."""
    first, last = points[0], points[-1]
    turn = unit(last - first).conjugate() or 1
    strays = [abs(((point - first) * turn).imag) for point in points]
    if max(strays) <= _SMOOTH:
        return [first, last]
    n = strays.index(max(strays))
    return _simplified(points[: n + 1])[:-1] + _simplified(points[n:])
