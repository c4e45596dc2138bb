"""The layout of the score histogram, which `templates/report-body.html` draws as SVG."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from problembank.grading.results import points_text

WIDTH, HEIGHT = 640, 240
_BASELINE, _TALLEST, _MARGIN = 190, 165, 12
_MOST_WHOLE_POINTS = 20
_BANDS = 10


@dataclass(frozen=True)
class Bar:
    label: str
    count: int
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Histogram:
    bars: tuple[Bar, ...]
    axis: str
    width: int = WIDTH
    height: int = HEIGHT
    baseline: int = _BASELINE

    @property
    def description(self) -> str:
        counts = "; ".join(f"{bar.count} at {bar.label}" for bar in self.bars if bar.count)
        return f"Number of students. {self.axis}: {counts}."


def histogram(percents: Sequence[float], out_of: float) -> Histogram:
    """A bar for each point if there are few, since bands of 10% would then leave false gaps."""
    if out_of == int(out_of) and 0 < out_of <= _MOST_WHOLE_POINTS:
        labels, step = [str(n) for n in range(int(out_of) + 1)], 100 / out_of
        axis = f"Score out of {points_text(out_of)}, rounded down"
    else:
        step, axis = 100 / _BANDS, "Score, as a percentage"
        labels = [f"{10 * n}–{10 * n + 9 + (n == _BANDS - 1)}" for n in range(_BANDS)]
    counts = Counter(min(math.floor(p / step + 1e-6), len(labels) - 1) for p in percents)
    pitch = (WIDTH - 2 * _MARGIN) / len(labels)
    unit = _TALLEST / max(counts.values(), default=1)
    bars = (
        Bar(
            label,
            counts[n],
            x=round(_MARGIN + (n + 0.06) * pitch, 1),
            y=round(_BASELINE - counts[n] * unit, 1),
            width=round(0.88 * pitch, 1),
            height=round(counts[n] * unit, 1),
        )
        for n, label in enumerate(labels)
    )
    return Histogram(tuple(bars), axis)
