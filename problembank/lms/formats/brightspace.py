"""Brightspace's question CSV. It has no numeric type, so every question is a choice."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from problembank.files.csvfile import csv_bytes
from problembank.lms.abilities import Abilities
from problembank.lms.formats.format import Format
from problembank.lms.prompts import standing_alone
from problembank.lms.questions import Choice, Question, Quiz, plain_number
from problembank.render.math.typeset import MathStyle

_COLUMNS = 5


def write(quiz: Quiz, stream: BinaryIO) -> None:
    # A comment comes first, so the byte-order mark is never read as part of a keyword.
    stream.write(csv_bytes(_padded([[f"//{quiz.title}"]])))
    for pool in quiz.pools:
        variants = [
            [csv_bytes(_padded(_rows(question)), mark=False) for question in questions]
            for questions in pool.variants
        ]
        # The variants of one part come together, so they can be chosen as one pool.
        for part in zip(*variants, strict=True):
            stream.writelines(part)


def _rows(question: Question) -> Iterator[list[str]]:
    answer = question.parts[0].answer
    assert isinstance(answer, Choice)
    yield ["NewQuestion", "MS" if answer.several else "MC"]
    yield ["Title", question.name]
    yield ["QuestionText", _one_line(standing_alone(question)), "HTML"]
    yield ["Points", plain_number(question.points)]
    if answer.several:
        yield ["Scoring", "AllOrNothing"]
    for option in answer.options:
        weight = ("1" if answer.several else "100") if option.right else "0"
        feedback = [_paragraph(option.feedback), "HTML"] if option.feedback else []
        yield ["Option", weight, _paragraph(option.text), "HTML", *feedback]
    yield ["Feedback", _one_line(question.solution.html), "HTML"]
    yield []


def _paragraph(html: str) -> str:
    """With a tag in front, a spreadsheet cannot take the text for a formula."""
    return f"<p>{_one_line(html)}</p>"


def _one_line(html: str) -> str:
    return " ".join(html.splitlines())


def _padded(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    return (row + [""] * (_COLUMNS - len(row)) for row in rows)


FORMAT = Format(
    label="Brightspace CSV",
    suffix=".csv",
    abilities=Abilities(
        MathStyle.MATHML, picture_folder=None, several_parts=False, slips=False, choices=5
    ),
    write=write,
    losses=(
        "Typed numbers: each numeric part is multiple choice, with named mistakes among its "
        "options. They get their feedback, and no credit.",
        "One set of numbers for a whole problem: each part is drawn apart, and restates its data.",
    ),
    steps=(
        "Open Quizzes > Question Library > Import > Upload a File.",
        "In a quiz, choose Create New > Question Pool for each part. Browse to that part's "
        "variants, and have it select one.",
    ),
)
