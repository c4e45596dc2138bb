"""What a question must say again when it is cut off from other parts, or from its figure."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from problembank.bank.figures.checking import givens_shown
from problembank.bank.problem import Part, Problem
from problembank.bank.text import placeholders, printed_names

_LOOKS_BACK = re.compile(
    r"\bparts? \(?[a-z]\b|(?<!\w)\([a-z]\)|\b(previous|earlier|above|again|now|then|instead"
    r"|this|(?<!of )these|those|same|new|(of|for|in|at|with|from|is|does) that)\b",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Restatement:
    """Other parts whose prompts to quote, and givens to list with their values."""

    parts: tuple[Part, ...]
    givens: tuple[str, ...]


def restatement(problem: Problem, asked: Sequence[Part], *, with_figures: bool) -> Restatement:
    """What a question that holds only the `asked` parts lacks."""
    drawn = {n for f in problem.figures for n in givens_shown(f, problem.givens, problem.assets)}
    shown = _told(problem, problem.statement) | (drawn if with_figures else set())
    for part in asked:
        shown |= _told(problem, part.prompt, *(option.text for option in part.options))
    needed = problem.graph.needs(part.name for part in asked)
    before = problem.parts[: problem.parts.index(asked[0])]
    looks_back = _LOOKS_BACK.search(asked[0].prompt)
    quoted = []
    for part in problem.parts:
        told = _told(problem, part.prompt)
        if (looks_back and part in before) or (told & needed) - shown:
            quoted.append(part)
            shown |= told
    wanted = drawn | (needed if len(asked) < len(problem.parts) else set())
    return Restatement(tuple(quoted), tuple(n for n in problem.givens if n in wanted - shown))


def _told(problem: Problem, *texts: str) -> set[str]:
    """The givens that texts print, and the words that choose their wording."""
    words = {name for name, given in problem.givens.items() if not given.unit}
    return {name for text in texts for name in printed_names(text) | (placeholders(text) & words)}
