"""Draw each problem's variants, a few at a time, and gather them into a quiz."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import count, islice

from problembank.bank.drawing import draw_variants
from problembank.bank.hashing import stream
from problembank.bank.problem import Problem
from problembank.bank.variant import Variant
from problembank.lms.posing import Poser
from problembank.lms.questions import Pool, Question, Quiz
from problembank.render.math.mathml import xml_safe

_AT_ONCE = 256
# After this many repeats in a row, a problem is taken to have no new numbers left.
_PATIENCE = 50


def gather_quiz(
    title: str, seed: str, posers: Sequence[Poser], variants: int, made: Callable[[], object]
) -> Quiz:
    """`made` is called after each variant. A larger count keeps the earlier variants."""
    # An importer overwrites what has the same ident, so two quizzes must share none.
    mark = f"{stream('export', title, seed):016x}"[:8]
    uses: Counter[str] = Counter()
    pools = []
    for number, poser in enumerate(posers, start=1):
        problem = poser.problem
        use = uses[problem.id.casefold()]
        uses[problem.id.casefold()] += 1
        name = _one_line(f"{problem.id}.{use + 1}" if use else problem.id)
        ident = f"p{number}_{re.sub('[^A-Za-z0-9]+', '_', problem.id)[:50]}_{mark}"
        drawn = islice(distinct_variants(problem, seed, use, min(variants, _AT_ONCE)), variants)
        tags = tuple(map(_one_line, problem.tags))
        questions = _posed(poser, drawn, ident, name, made)
        pools.append(Pool(ident, name, _one_line(problem.title), tags, questions))
    return Quiz(f"quiz_{mark}", _one_line(title), tuple(pools))


def _posed(
    poser: Poser, variants: Iterator[Variant], ident: str, name: str, made: Callable[[], object]
) -> Iterator[Sequence[Question]]:
    for number, variant in enumerate(variants, start=1):
        yield poser.questions(variant, f"{ident}_v{number:03}", f"{name} v{number:03}")
        made()


def distinct_variants(problem: Problem, seed: str, use: int, batch: int) -> Iterator[Variant]:
    """Variants without end. No set of givens comes twice while others are easy to find."""
    seen: set[tuple[object, ...]] = set()
    repeats = 0
    for start in count(step=batch + _PATIENCE):
        numbers = range(start, start + batch + _PATIENCE)
        streams = [stream(seed, f"export {number}", problem.id, use) for number in numbers]
        for variant in draw_variants(problem, streams):
            givens = tuple(variant.values[name] for name in problem.givens)
            if repeats < _PATIENCE:
                repeats = repeats + 1 if givens in seen else 0
                seen.add(givens)
            if repeats in (0, _PATIENCE):
                yield variant


def _one_line(text: str) -> str:
    return " ".join(xml_safe(text).split())
