"""A worked solution as plain text."""

import textwrap
from collections.abc import Iterable, Iterator
from string import ascii_uppercase

from problembank.equations.typeset.boxes import Chain
from problembank.render.solution.outline import Solution, Step
from problembank.render.solution.prose import plain
from problembank.render.solution.spelling import spelled

_INDENT = "  "
_LONGEST_HEAD = 16


def solution_text(solution: Solution, width: int = 88) -> str:
    """The problem's statement, then its solution."""
    writer = _Writer(width)
    problem = solution.variant.problem
    find = [
        line
        for question in solution.find
        for line in (
            *writer.words(question.prompt, f"({question.label}) "),
            *writer.options(question.options),
        )
    ]
    conversions = [f"Using {', '.join(solution.conversions)}."] if solution.conversions else []
    numbered = enumerate(solution.assumptions, start=1)
    sections = {
        plain(problem.title): writer.words(solution.variant.fill(problem.statement)),
        "Known": writer.each([*solution.known, *conversions]),
        "Find": find,
        "Assumptions": [line for n, text in numbered for line in writer.words(text, f"{n}. ")],
        "Properties": writer.each(
            f"{p.source}: {', '.join(p.values)}" for p in solution.properties
        ),
        "Analysis": [line for step in solution.analysis for line in ("", *writer.step(step))][1:],
        "Comment": writer.words(solution.comment),
    }
    text = "\n\n".join("\n".join([title, *lines]) for title, lines in sections.items() if lines)
    return text.replace("\u00a0", " ")


class _Writer:
    def __init__(self, width: int) -> None:
        self._width = width

    def words(self, markdown: str, label: str = "") -> list[str]:
        first, later = _INDENT + label, _INDENT + " " * len(label)
        lines: list[str] = []
        for paragraph in plain(markdown).splitlines():
            lines += self._wrapped(paragraph, later if lines else first, later) or [""]
        return lines

    def each(self, texts: Iterable[str]) -> list[str]:
        return [line for text in texts for line in self.words(text)]

    def options(self, texts: Iterable[str]) -> list[str]:
        lettered = zip(ascii_uppercase, texts, strict=False)
        return [line for letter, text in lettered for line in self.words(text, f"    {letter}. ")]

    def step(self, step: Step) -> Iterator[str]:
        yield from self.words(step.say)
        for line in step.lines:
            yield from self.words(line) if isinstance(line, str) else self._chain(line)
        if step.answer:
            yield from self.words("\n\n".join(step.answer.lines), f"Answer ({step.answer.label}): ")
            yield from self.words(step.answer.explain)

    def _chain(self, chain: Chain) -> list[str]:
        margin, head = _INDENT * 2, spelled(chain.head)
        hang = margin + " " * (len(head) if len(head) <= _LONGEST_HEAD else 1)
        lines = self._wrapped(head, margin, margin + _INDENT) or [margin]
        for number, tail in enumerate(map(spelled, chain.tails)):
            if len(lines[-1] + tail) <= self._width:
                lines[-1] += tail
            else:
                start = lines.pop() if number == 0 and len(head) <= _LONGEST_HEAD else hang
                lines += self._wrapped(tail.strip(), f"{start} ", f"{hang}   ")
        return lines

    def _wrapped(self, text: str, first: str, later: str) -> list[str]:
        return textwrap.wrap(
            text,
            self._width,
            initial_indent=first,
            subsequent_indent=later,
            break_long_words=False,
            break_on_hyphens=False,
        )
