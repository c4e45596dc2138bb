"""Find wrong answers that fit one other student's numbers, and the odds of that being chance.

A classmate's numbers are drawn apart from anything that an honest student writes. So the chance of
a fit is the share of all the problem's variants that would fit as well, whatever slips were made,
however the parts depend on one another, and however few variants there are.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from problembank.bank.drawing import sample
from problembank.bank.keys import NumberKey, band_round
from problembank.course.issued import Issued
from problembank.equations.evaluate import Array
from problembank.grading.marks import PartMark
from problembank.grading.results import ClassResults, StudentResult
from problembank.grading.statistics import comparable

# At most one honest class in this many has anybody flagged.
HONEST_CLASSES = 200
_FEWEST_PARTS = 2
_TRIALS = 50_000
_ROUGH_TRIALS = 2_000


@dataclass(frozen=True)
class Resemblance:
    """`other` is a student's id, or a version's letter.

    `chance` is that of this student's answers fitting any other sheet so well by luck.
    """

    student: str
    other: str
    labels: tuple[str, ...]
    wrong: int
    chance: float


@dataclass(frozen=True)
class _Wrong:
    """A wrong answer, and how near another key must be for it to pass there."""

    mark: PartMark
    value: float
    reach: float

    def distance(self, keys: Array) -> Array:
        """In reaches: up to 1 is a fit."""
        return np.abs(keys - self.value) / self.reach


def resemblances(results: ClassResults) -> list[Resemblance]:
    """The least likely first. It changes no mark, and is for the instructor alone."""
    issued = results.issued
    suspects = [
        (result, wrong)
        for result in comparable(results)
        if len(wrong := _wrong_answers(result, issued)) >= _FEWEST_PARTS
    ]
    if not suspects or len(issued.sheets) < 2:
        return []
    search = _Search(issued, threshold=1 / (HONEST_CLASSES * len(suspects)))
    with np.errstate(all="ignore"):
        found = [search.resemblance(result, wrong) for result, wrong in suspects]
    return sorted(filter(None, found), key=lambda each: each.chance)


def _wrong_answers(result: StudentResult, issued: Issued) -> list[_Wrong]:
    wrong = []
    for label, mark in result.parts.items():
        key, value = result.sheet.parts[label].key, mark.value
        if not isinstance(key, NumberKey) or not value or not mark.missed or key.band.holds(value):
            continue
        problem = issued.slots[mark.slot].problem
        part = next(part for part in problem.parts if part.name == mark.name)
        printed = result.sheet.item(mark.slot).printed
        givens = {name: getattr(printed[name], "si", 0.0) for name in problem.temperatures}
        band = band_round(value, problem, part, givens)
        if band.high > band.low:
            wrong.append(_Wrong(mark, value, (band.high - band.low) / 2))
    return wrong


class _Search:
    def __init__(self, issued: Issued, threshold: float) -> None:
        self._issued = issued
        self._threshold = threshold
        self._ids = list(issued.sheets)
        self._places = {name: place for place, name in enumerate(self._ids)}
        keys: dict[tuple[int, str], list[float]] = {}
        for sheet in issued.sheets.values():
            for part in sheet.parts.values():
                if isinstance(part.key, NumberKey):
                    keys.setdefault((part.slot, part.name), []).append(part.key.band.key)
        self._keys = {part: np.array(column) for part, column in keys.items()}
        self._samples: dict[tuple[int, int], dict[str, Array]] = {}

    def resemblance(self, result: StudentResult, wrong: Sequence[_Wrong]) -> Resemblance | None:
        distances = np.array([w.distance(self._keys[w.mark.slot, w.mark.name]) for w in wrong])
        distances[:, self._places[result.sheet.student.id]] = np.inf
        fits = distances <= 1
        likely = np.flatnonzero(fits.sum(axis=0) >= _FEWEST_PARTS)
        if not likely.size:
            return None
        closeness = np.where(fits[:, likely], 4 - np.log(distances[:, likely] + 1e-3), 0)
        other = likely[np.argmax(closeness.sum(axis=0))]
        # Nearly everyone is cleared by a small sample, so the large one is seldom drawn.
        for trials in (_ROUGH_TRIALS, _TRIALS):
            chance = (len(self._ids) - 1) * self._chance(wrong, distances[:, other], trials)
            if chance > self._threshold:
                return None
        labels = (w.mark.label for w, fit in zip(wrong, fits[:, other], strict=True) if fit)
        return Resemblance(result.student.id, self._ids[other], tuple(labels), len(wrong), chance)

    def _chance(self, wrong: Sequence[_Wrong], distances: Array, trials: int) -> float:
        """That one sheet drawn at random fits as well. Problems are combined by Fisher's method."""
        slots = np.array([each.mark.slot for each in wrong])
        surprise = 0.0
        for slot in set(slots[distances <= 1].tolist()):
            own = [each for each in wrong if each.mark.slot == slot]
            surprise -= math.log(self._share(own, distances[slots == slot], trials))
        terms = (surprise**k / math.factorial(k) for k in range(len(set(slots.tolist()))))
        return math.exp(-surprise) * sum(terms)

    def _share(self, wrong: Sequence[_Wrong], observed: Array, trials: int) -> float:
        """Of one problem's variants, those that fit more of the answers, or as many as closely."""
        keys = self._sample(wrong[0].mark.slot, trials)
        fitted = _fit(np.array([each.distance(keys[each.mark.name]) for each in wrong]))
        as_good = int(np.count_nonzero(fitted >= _fit(observed) - 1e-9))
        if trials == _ROUGH_TRIALS:  # an underestimate, so that it never clears anyone wrongly
            return max(as_good - 3, 0) / (2 * trials) or 1 / _TRIALS
        return (as_good + 1) / (len(fitted) + 1)

    def _sample(self, slot: int, trials: int) -> dict[str, Array]:
        if (slot, trials) not in self._samples:
            problem = self._issued.slots[slot].problem
            values = sample(problem, trials).values
            self._samples[slot, trials] = {p.name: values[p.name] for p in problem.parts if p.unit}
        return self._samples[slot, trials]


def _fit(distances: Array) -> Array:
    """How many answers fit, less a fraction for the loosest of them. Answers are the first axis."""
    fits = distances <= 1
    score: Array = fits.sum(axis=0) - np.where(fits, distances, 0).max(axis=0) / 2
    return score
