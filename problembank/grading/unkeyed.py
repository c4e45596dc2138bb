"""Read an answer file with no build at hand, and so with no labels, units or keys."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from string import ascii_lowercase

from problembank.intake.reading import read_hand_in
from problembank.intake.records import Submission, Unread
from problembank.units.typed.reading import Status, read_answer
from problembank.units.unit import parse_unit

_MOST_PROBLEMS = 99
# The asked unit settles spellings such as W/mK and C, so the usual ones are tried in its place.
_USUAL_UNITS = (
    "1 W degC W/m W/m^2 W/m^3 W/(m*K) W/(m^2*K) K/W m*K/W m^2*K/W W/K J m s kg kg/s m^2 m^3 m/s "
    "m^2/s J/(kg*K) J/kg K/s K/m 1/m Pa N V A ohm"
)
_LETTERS = re.compile(r"(?i)\(?[a-z]\)?(?:(?: ?[,;&] ?| and | )\(?[a-z]\)?)*\.?")
_EMPTY_LINE = re.compile(rb"(?m)^([1-9]\d?[a-z]):[ \t]*\r?$")


class Form(Enum):
    SOUND = auto()
    DOUBTFUL = auto()
    UNREADABLE = auto()


@dataclass(frozen=True)
class Line:
    label: str
    typed: str
    form: Form
    message: str


def read_unkeyed(name: str, data: bytes) -> list[tuple[Submission, list[Line]] | Unread]:
    """Read once to learn which parts there seem to be, then again as the grader would."""
    numbers = range(1, _MOST_PROBLEMS + 1)
    every = [f"{number}{letter}" for number in numbers for letter in ascii_lowercase]
    left_empty = {label.decode() for label in _EMPTY_LINE.findall(data)}
    seen = left_empty | {
        label
        for item in read_hand_in(name, data, every)
        if isinstance(item, Submission)
        for label in item.answers
    }
    # "3: 871 W" is a problem with one part, and "b: 74 °C" a part of the only problem.
    labels = [label for label in every if label in seen or label.endswith("a")]
    read = read_hand_in(name, data, labels)
    if not any(isinstance(item, Submission) and item.answers for item in read):
        labels = labels if seen else every[: len(ascii_lowercase)]
        read = read_hand_in(name, data, labels)
    return [
        item if isinstance(item, Unread) else (item, _lines(item, labels, left_empty))
        for item in read
    ]


def _lines(submission: Submission, labels: list[str], left_empty: set[str]) -> list[Line]:
    present = (label for label in labels if label in submission.answers or label in left_empty)
    typed = {label: submission.answers.get(label, "") for label in present}
    return [Line(label, text, *_how_read(text)) for label, text in typed.items()]


def _how_read(typed: str) -> tuple[Form, str]:
    if _LETTERS.fullmatch(typed):
        letters = re.findall(r"\b[A-Z]\b", typed.upper())
        return Form.SOUND, f"Read as the choice {', '.join(letters)}."
    readings = [read_answer(typed, parse_unit(unit)) for unit in _USUAL_UNITS.split()]
    fitting = [each for each in readings if each.status is Status.QUANTITY]
    numbered = [each for each in readings if each.numbers]
    if reading := next(iter(fitting or numbered), None):
        if reading.unit and reading.unit.factors:
            return Form.SOUND, f"Read as {reading.text}."
        return Form.DOUBTFUL, f"Read as {reading.text}, with no unit. Add one if it has one."
    if readings[0].status is Status.BLANK:
        return Form.DOUBTFUL, readings[0].message
    if not any(map(str.isdigit, typed)):
        return Form.DOUBTFUL, "This has no number, so it can only be the wording of a choice."
    return Form.UNREADABLE, readings[0].message
