"""How a problem's answers are spread over its variants, as bars for `templates/preview.html`."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from problembank.bank.problem import Part
from problembank.bank.variant import Variant
from problembank.units.printing import amount_text, number_text, unit_text
from problembank.units.unit import Amount, Unit

_BINS = 30
_SPAN_FOR_LOG = 100  # answers that differ by more than this factor go on a logarithmic axis


@dataclass(frozen=True)
class Spread:
    """`heights` and `here`, the place of the variant shown, run from 0 to 1."""

    label: str
    symbol: str
    unit: str
    heights: tuple[float, ...]
    here: float
    low: str
    median: str
    high: str
    is_log: bool


@dataclass(frozen=True)
class Shares:
    """How often each option of a computed choice is the right one."""

    label: str
    options: tuple[tuple[str, float], ...]


def spreads(variant: Variant) -> Iterator[Spread | Shares]:
    problem = variant.problem
    for label, part in problem.lettered_parts:
        if part.is_concept:
            continue
        values = problem.sample.values[part.name]
        if not part.unit and values.size:
            shares = (
                (variant.fill(o.text), float(np.mean(values == o.word))) for o in part.options
            )
            yield Shares(label, tuple(shares))
        elif part.unit and np.isfinite(values).any():
            yield _spread(label, part, part.unit, variant)


def _spread(label: str, part: Part, unit: Unit, variant: Variant) -> Spread:
    numbers = unit.from_si(variant.problem.sample.values[part.name])
    numbers = np.append(numbers, unit.from_si(variant.values[part.name]))
    numbers = numbers[np.isfinite(numbers)]
    low, median, high = map(float, np.quantile(numbers, [0, 0.5, 1]))
    is_log = not unit.offset and 0 < low * _SPAN_FOR_LOG < high
    along = np.log(numbers) if is_log else numbers
    varies = high - low > 1e-9 * max(abs(low), abs(high))
    places = (along - along.min()) / np.ptp(along) if varies else np.full(along.size, 0.5)
    counts, _ = np.histogram(places, _BINS, (0, 1))
    return Spread(
        label,
        variant.problem.symbol(part.name),
        unit_text(unit),
        heights=tuple((counts / counts.max()).tolist()),
        here=float(places[-1]),
        low=number_text(low, 3),
        median=amount_text(Amount(median, unit), 3),
        high=number_text(high, 3),
        is_log=is_log,
    )
