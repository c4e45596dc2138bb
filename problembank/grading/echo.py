"""Tell a student how an answer is read. It is given a unit or the options' text, never a key."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from problembank.bank.keys import Key, NumberKey
from problembank.units.printing import unit_text
from problembank.units.typed.choice import read_choice
from problembank.units.typed.reading import Status, read_answer
from problembank.units.unit import Unit


@dataclass(frozen=True)
class Echo:
    """`for_form` is the answer as a form holds it: a choice's letters, or else what was typed."""

    message: str
    is_readable: bool
    for_form: str


def echoes(
    keys: Mapping[str, Key], typed: Mapping[str, str], *, is_unit_printed: bool = False
) -> dict[str, Echo]:
    """How each answer is read, by label."""
    return {
        label: _number(typed[label], key.unit, is_unit_printed)
        if isinstance(key, NumberKey)
        else _choice(typed[label], [option.text for option in key.options])
        for label, key in keys.items()
        if typed.get(label)
    }


def _number(typed: str, asked: Unit, is_unit_printed: bool) -> Echo:
    reading = read_answer(typed, asked)
    if reading.status is Status.WRONG_UNIT:  # to say so would be to mark it
        message = f"Read as {reading.text}."
    elif reading.status is Status.NO_UNIT and is_unit_printed:
        message = f"Read as {reading.text}, in {unit_text(asked)}."
    else:
        message = reading.message
    return Echo(message, reading.status is not Status.UNREADABLE, typed)


def _choice(typed: str, options: Sequence[str]) -> Echo:
    choice = read_choice(typed, options)
    return Echo(choice.message, choice.status is not Status.UNREADABLE, choice.text)
