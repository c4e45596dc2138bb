"""Blackboard's tab-delimited upload files, one for each problem, in a zip."""

import re
from collections.abc import Iterator
from typing import BinaryIO

from problembank.files.names import distinct_stems
from problembank.lms.abilities import Abilities
from problembank.lms.archives import Member, write_zip
from problembank.lms.formats.format import Format
from problembank.lms.prompts import standing_alone
from problembank.lms.questions import Numeric, Question, Quiz, plain_number
from problembank.render.math.typeset import MathStyle

_MOST_LINES = 250  # Blackboard's advice for one upload
_ENDS_A_FIELD = re.compile(r"[\t\r\n\x85\u2028\u2029]+")


def write(quiz: Quiz, stream: BinaryIO) -> None:
    write_zip(_files(quiz), stream)


def _files(quiz: Quiz) -> Iterator[Member]:
    stems = distinct_stems(pool.name for pool in quiz.pools)
    for pool in quiz.pools:
        variants = [[_line(question) for question in questions] for questions in pool.variants]
        # The variants of one part come together, so they can be chosen as one set.
        lines = [line for part in zip(*variants, strict=True) for line in part]
        for number, start in enumerate(range(0, len(lines), _MOST_LINES), start=1):
            name = stems[pool.name] + (f" ({number})" if number > 1 else "")
            yield f"{name}.txt", "\r\n".join(lines[start : start + _MOST_LINES]).encode()


def _line(question: Question) -> str:
    answer = question.parts[0].answer
    if isinstance(answer, Numeric):
        kind, rest = "NUM", [plain_number(answer.key.middle), plain_number(answer.key.margin)]
    else:
        kind, rest = "MA" if answer.several else "MC", []
        for option in answer.options:
            rest += option.text, "correct" if option.right else "incorrect"
    return "\t".join(map(_field, (kind, standing_alone(question), *rest)))


def _field(html: str) -> str:
    # A field that starts with a quotation mark could be read as a quoted one.
    return re.sub('^"', "&quot;", _ENDS_A_FIELD.sub(" ", html))


FORMAT = Format(
    label="Blackboard upload files",
    suffix=".zip",
    abilities=Abilities(
        MathStyle.MATHML,
        picture_folder=None,
        several_parts=False,
        slips=False,
        solutions=False,
        smallest=0.1,
    ),
    write=write,
    losses=(
        "Points: set them in the test.",
        "Worked solutions, feedback, and credit for named mistakes.",
        "One set of numbers for a whole problem: each part is drawn apart, and restates its data.",
    ),
    steps=(
        "Unzip the file. In Ultra, open a test and choose + > Upload questions from file; in "
        "Original, open Course Tools > Tests, Surveys, and Pools > Pools > Upload Questions.",
        "In the test, add a question pool (a question set, in Original) for each part, showing "
        "one question, and set its points. Leave partial credit off.",
    ),
)
