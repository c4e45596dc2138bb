"""What an export could not carry, in sentences for the instructor."""

from collections.abc import Iterator, Sequence

from problembank.bank.figures.parts import Show
from problembank.bank.figures.schema import Image
from problembank.bank.problem import Problem
from problembank.lms.formats.format import Format
from problembank.lms.posing import Poser
from problembank.units.printing import unit_text


def losses(target: Format, problems: Sequence[Problem]) -> Iterator[str]:
    """What is lost from every problem that has it."""
    yield from target.losses
    if target.abilities.picture_folder is None and any(problem.figures for problem in problems):
        yield "Figures: each is put into words, and any data that only it shows are listed."
    if any(len(problem.parts) > 1 for problem in problems):
        yield "Credit for an error carried forward from one part to the next."


def cautions(target: Format, poser: Poser) -> Iterator[str]:
    """What the instructor should know, or do, about one problem."""
    problem = poser.problem
    for sentence in (*target.cautions(problem), *_rescaled(poser), *_own_pictures(poser)):
        yield f"{problem.id}: {sentence}"


def _rescaled(poser: Poser) -> Iterator[str]:
    for part in poser.problem.parts:
        box = poser.boxes.get(part.name)
        if box and part.unit and box.label != unit_text(part.unit):
            yield f"{part.name} runs too small for the answer box, so it is asked in {box.label}."


def _own_pictures(poser: Poser) -> Iterator[str]:
    if poser.abilities.picture_folder is None:
        for figure in poser.problem.figures:
            if isinstance(figure, Image) and figure.show is Show.SHEET:
                yield f"{figure.file} is left out. Its `alt` must say all that students need."
