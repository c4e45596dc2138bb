"""The variants that a check tries: random ones, and the corners of the ranges."""

import math
from dataclasses import dataclass

import numpy as np

from problembank.bank.batch import Batch, draw_counts, joined, solve_picks
from problembank.bank.drawing import allowed, trial
from problembank.bank.hashing import numbered_streams, pick
from problembank.bank.problem import Problem
from problembank.bank.sources import Listed
from problembank.equations.evaluate import Array
from problembank.units.unit import Amount

_MOST_ROUNDS = 10


@dataclass(frozen=True)
class Trials:
    """`drawn` is a first round before any redraw. The other two could all be issued.

    `typical` is as students would get them, so it measures how often a thing happens. `every`
    adds the corners, and shows whether it ever does.
    """

    drawn: Batch
    typical: Batch
    every: Batch


def run_trials(problem: Problem, size: int) -> Trials:
    corners = _kept(_corners(problem, most=int(size * 0.45)))
    wanted = size - corners.size
    drawn = trial(problem, 0, wanted)
    rounds, tried = [_kept(drawn)], wanted
    while (found := sum(r.size for r in rounds)) < wanted and len(rounds) < _MOST_ROUNDS:
        if not found and len(rounds) > 1:
            break
        more = min(size, math.ceil(1.2 * (wanted - found) * tried / max(found, 1)) + 10)
        rounds.append(_kept(trial(problem, tried, tried + more)))
        tried += more
    typical = joined(rounds).take(np.arange(min(wanted, found)))
    return Trials(drawn, typical, joined([typical, corners]))


def _kept(batch: Batch) -> Batch:
    return batch.take(np.flatnonzero(allowed(batch)))


def _corners(problem: Problem, most: int) -> Batch:
    """Every combination of extreme values, or a spread of them if there are over `most`."""
    ends = {draw: _ends(problem, draw, count) for draw, count in draw_counts(problem).items()}
    total = math.prod(len(own) for own in ends.values())
    picks, stride = {}, 1
    for draw, own in ends.items():
        if total <= most:
            picks[draw] = own[np.arange(total) // stride % len(own)]
            stride *= len(own)
        else:
            picks[draw] = own[pick(numbered_streams("corner", 0, most), draw, 0, len(own))]
    return solve_picks(problem, picks, min(total, most))


def _ends(problem: Problem, draw: str, count: int) -> Array:
    places: set[int] = set()
    for given in problem.givens.values():
        if given.draw == draw and isinstance(given.source, Listed):
            sizes = [value.si for value in given.source.values if isinstance(value, Amount)]
            places |= {int(np.argmin(sizes)), int(np.argmax(sizes))} if sizes else set()
    return np.array(sorted(places or {0, count - 1}))
