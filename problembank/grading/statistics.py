"""How the class did on each part, and whether its answers cast doubt on the key."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from problembank.bank.keys import ChoiceKey, Key, NumberKey
from problembank.bank.problem import Problem
from problembank.course.overrides import common_labels
from problembank.equations.evaluate import Array
from problembank.grading.marks import PartMark
from problembank.grading.mistakes import in_symbols
from problembank.grading.results import ClassResults, StudentResult
from problembank.units.judging import Verdict
from problembank.units.printing import amount_text, number_text
from problembank.units.unit import Amount, Kind

_FEWEST_TO_CORRELATE = 5
_FEWEST_TO_AGREE = 3
_FEWEST_TO_ALL_MISS = 5
_HARDLY_ANYONE = 0.1
_ALIKE = 0.02
_ALIKE_KELVIN = 0.5


@dataclass(frozen=True)
class PartStatistics:
    """`difficulty` is the mean share of the points earned, so a low one is a hard part.

    `discrimination` is the correlation with the rest of the score. `mistakes` are the commonest,
    as Markdown with counts. `doubt` says why the key should be checked.
    """

    label: str
    problem: Problem
    name: str
    answered: int
    difficulty: float | None
    discrimination: float | None
    mistakes: tuple[tuple[str, int], ...]
    doubt: str
    is_dropped: bool


_Row = tuple[PartMark, Key]


def comparable(results: ClassResults) -> list[StudentResult]:
    """The students who answered the sheets now in force."""
    return [
        result
        for result in results.students.values()
        if result.counted and result.counted.attempt.edition is results.issued
    ]


def part_statistics(results: ClassResults) -> list[PartStatistics]:
    """In the assignment's order, under the labels of a sheet that is not shuffled."""
    students = comparable(results)
    totals = np.array([result.counted.earned for result in students if result.counted])
    rows: dict[tuple[int, str], list[_Row]] = {}
    for result in students:
        for label, mark in result.parts.items():
            rows.setdefault((mark.slot, mark.name), []).append(
                (mark, result.sheet.parts[label].key)
            )
    return [
        _of_part(
            label, results.issued.slots[slot].problem, name, rows.get((slot, name), []), totals
        )
        for label, (slot, name) in common_labels(results.issued).items()
    ]


def _of_part(
    label: str, problem: Problem, name: str, rows: Sequence[_Row], totals: Array
) -> PartStatistics:
    scores = np.array([mark.score for mark, _ in rows])
    points = sum(mark.points for mark, _ in rows)
    answered = [row for row in rows if row[0].verdict is not Verdict.BLANK]
    slips = Counter(filter(None, (_slip(mark, key, problem) for mark, key in answered)))
    is_dropped = any(mark.dropped for mark, _ in rows[:1])
    return PartStatistics(
        label,
        problem,
        name,
        len(answered),
        float(scores.sum() / points) if points else None,
        _correlation(scores, totals - scores),
        tuple(slips.most_common(3)),
        "" if is_dropped else _doubt(answered, problem),
        is_dropped,
    )


def _correlation(scores: Array, rest: Array) -> float | None:
    if len(scores) < _FEWEST_TO_CORRELATE or min(np.ptp(scores), np.ptp(rest)) < 1e-3:
        return None
    return float(np.corrcoef(scores, rest)[0, 1])


def _slip(mark: PartMark, key: Key, problem: Problem) -> str:
    """Worded alike for every student who made it."""
    if mark.mistake:
        return in_symbols(mark.mistake, problem)
    is_worded = any(part.name == mark.name and not part.unit for part in problem.parts)
    if mark.verdict is not Verdict.WRONG or not isinstance(key, ChoiceKey) or not is_worded:
        return ""
    return "Chose " + " and ".join(sorted(f"“{key.options[n].text}”" for n in mark.chosen))


def _doubt(answered: Sequence[_Row], problem: Problem) -> str:
    # An answer that only follows an earlier error says nothing of this part's key.
    missed = [
        (mark, key)
        for mark, key in answered
        if mark.verdict is Verdict.WRONG or (mark.missed and mark.verdict is Verdict.NO_UNIT)
    ]
    count, what = max(_agreements(missed, problem), key=lambda found: found[0], default=(0, ""))
    if count >= _FEWEST_TO_AGREE and count > len(answered) / 2:
        return (
            "Most of the class agrees on something other than the key: "
            f"{count} of the {len(answered)} who answered {what}"
        )
    right = len(answered) - len(missed)
    if len(answered) >= _FEWEST_TO_ALL_MISS and right <= _HARDLY_ANYONE * len(answered):
        return f"Hardly anyone agrees with the key: {right} of the {len(answered)} who answered."
    return ""


def _agreements(missed: Sequence[_Row], problem: Problem) -> Iterator[tuple[int, str]]:
    """Each way in which wrong answers are alike, with how many share it."""
    slips = Counter(filter(None, (_slip(mark, key, problem) for mark, key in missed)))
    for slip, count in slips.most_common(1):
        yield count, f"have the same slip. {slip.removesuffix('.')}."
    pairs = [(m.value, k) for m, k in missed if isinstance(k, NumberKey) and m.value is not None]
    if not pairs:
        return
    unit = pairs[0][1].unit
    values, keys = np.array([(value, key.band.key) for value, key in pairs]).T
    is_temperature = unit.kind is Kind.TEMPERATURE
    with np.errstate(all="ignore"):
        count, value = _densest(values, _ALIKE_KELVIN if is_temperature else _ALIKE * abs(values))
        yield count, f"gave about {amount_text(Amount(unit.from_si(value), unit), 3)}."
        if is_temperature:
            count, shift = _densest(values - keys, _ALIKE_KELVIN)
            gap = amount_text(Amount(abs(shift) / unit.scale, unit), 3)
            yield count, f"are about {gap} {'above' if shift > 0 else 'below'} their keys."
        else:
            count, ratio = _densest(values / keys, _ALIKE * abs(values / keys))
            yield count, f"gave about {number_text(ratio, 3)} times their keys."


def _densest(numbers: Array, width: Array | float) -> tuple[int, float]:
    """How many numbers lie in the fullest window of this width, and their middle."""
    ordered = np.sort(numbers[np.isfinite(numbers)])
    starts = np.searchsorted(ordered, numbers)
    counts = np.searchsorted(ordered, numbers + width, side="right") - starts
    best = int(np.argmax(counts))
    if counts[best] < 1:
        return 0, 0.0
    return int(counts[best]), float(ordered[starts[best] + counts[best] // 2])
