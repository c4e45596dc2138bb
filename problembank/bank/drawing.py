"""Choose each variant's givens by hash, and draw again until every condition holds."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from problembank.bank.adjusting import in_unit_system, with_overrides
from problembank.bank.batch import Batch, Condition, draw_counts, joined, solve_picks
from problembank.bank.hashing import numbered_streams, pick, stream
from problembank.bank.problem import Problem
from problembank.bank.variant import Cohort, Variant, variants_of
from problembank.equations.evaluate import Array
from problembank.files.errors import InputError

MAX_ATTEMPTS = 16_384
_MOST_AT_ONCE = 32_768


def draw_one(
    problem: Problem, seed: int | str, given: Mapping[str, Any], unit_system: str | None
) -> Variant:
    adjusted = with_overrides(in_unit_system(problem, unit_system), given)
    return draw_variants(adjusted, [stream(seed, "", problem.id, 0)])[0]


def draw_variants(problem: Problem, streams: Sequence[int]) -> list[Variant]:
    """One variant for each stream. No stream's numbers depend on which others are drawn."""
    if not streams:
        return []
    batch = _draw(problem, np.array(streams, dtype=np.uint64))
    rows = range(batch.size)
    broken = [tuple(c.text for c in batch.conditions if not c.holds[row]) for row in rows]
    printed = [batch.givens_at(row) for row in rows]
    return variants_of(Cohort(problem, batch.values), printed, streams, broken)


def trial(problem: Problem, start: int, stop: int) -> Batch:
    """Numbered trial variants as they first fall, whether or not they meet the conditions."""
    return _attempt(problem, numbered_streams("trial", start, stop), 0)


def sample(problem: Problem, size: int) -> Batch:
    """`size` trial variants that meet the conditions, or as many as twenty times the tries give."""
    found: list[Batch] = []
    for turn in range(20):
        batch = trial(problem, turn * size, (turn + 1) * size)
        found.append(batch.take(np.flatnonzero(allowed(batch))))
        if sum(each.size for each in found) >= size:
            break
    every = joined(found)
    return every.take(np.arange(min(size, every.size)))


def is_binding(condition: Condition, problem: Problem) -> bool:
    """A condition that an override bears on may be broken, with a warning. Others may not."""
    used = {*condition.names, *problem.graph.needs(condition.names)}
    used |= problem.derived.needs(used)
    return not any(problem.givens[name].pinned for name in used & problem.givens.keys())


def allowed(batch: Batch) -> Array:
    """Which variants could be issued."""
    holds = np.ones(batch.size, dtype=bool)
    for condition in batch.conditions:
        if is_binding(condition, batch.problem):
            holds &= condition.holds
    return holds


def _attempt(problem: Problem, streams: Array, attempts: Any) -> Batch:
    picks = {n: pick(streams, n, attempts, count) for n, count in draw_counts(problem).items()}
    return solve_picks(problem, picks, len(streams))


def _draw(problem: Problem, streams: Array) -> Batch:
    """Each stream's first attempt that breaks no condition, or as few as its overrides allow."""
    first = _attempt(problem, streams, 0)
    chosen, fewest = np.zeros(len(streams), dtype=np.int64), _badness(first)
    if not fewest.any():
        return first
    reference = trial(problem, 0, 1024)
    if not allowed(reference).any():
        reference = trial(problem, 0, MAX_ATTEMPTS)
    if not allowed(reference).any():
        raise _unmet(reference)
    can_be_met = (reference.broken == 0).any() or not any(g.pinned for g in problem.givens.values())
    goal = 0 if can_be_met else _badness(reference).min()
    tried = 1
    while (waiting := np.flatnonzero(fewest > goal)).size and tried < MAX_ATTEMPTS:
        block = max(1, min(3 * tried, _MOST_AT_ONCE // waiting.size, MAX_ATTEMPTS - tried))
        attempts = np.tile(np.arange(tried, tried + block), waiting.size)
        batch = _attempt(problem, np.repeat(streams[waiting], block), attempts)
        # Whatever meets the goal counts alike, so the first such attempt wins in any block size.
        badness = np.maximum(_badness(batch), goal).reshape(waiting.size, block)
        better = badness.min(axis=1) < fewest[waiting]
        chosen[waiting[better]] = tried + badness.argmin(axis=1)[better]
        fewest[waiting[better]] = badness.min(axis=1)[better]
        tried += block
    final = _attempt(problem, streams, chosen)
    if not allowed(final).all():
        raise _unmet(reference)
    return final


def _badness(batch: Batch) -> Array:
    return np.where(allowed(batch), batch.broken, len(batch.conditions) + 1)


def _unmet(trials: Batch) -> InputError:
    binding = [c for c in trials.conditions if is_binding(c, trials.problem)]
    never = [condition for condition in binding if not condition.holds.any()]
    document, mend = trials.problem.document, "loosen it, or move the ranges of the givens"
    if never:
        message = f"cannot be met: none of {trials.size:,} draws satisfies it"
        return InputError(document.fault(c.at, f"{c.text} {message}", mend) for c in never)
    tightest = min(binding, key=lambda condition: condition.holds.sum())
    message = f"{tightest.text} cannot be met often enough, with the problem's other conditions"
    return InputError([document.fault(tightest.at, message, mend)])
