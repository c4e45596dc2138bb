"""Read which options a student chose, by letter, by wording or by value."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from problembank.units.typed.characters import plain_text
from problembank.units.typed.quantities import SLOT, find_quantities
from problembank.units.typed.reading import (
    MAX_LENGTH,
    TOO_LONG,
    Status,
    is_blank,
    message_for,
    read_answer,
)
from problembank.units.typed.refusal import UnreadableError
from problembank.units.typed.wording import DOUBT, worded_as, worded_like
from problembank.units.unit import Kind, parse_unit

_PREAMBLE = re.compile(
    r"(?i)^(?:(?:the|my|final|correct) )*(?:answers?|ans|i (?:choose|chose|pick|think)|it'?s|it is)"
    r"\b(?: is| are)?[ :=]*"
)
_NOUN = r"(?:(?:option|choice|letter)s? )?"
_SEPARATOR = re.compile(r"(?i) ?(?:,? ?\band\b|[,;&+]) ?")
_LETTER_LIST = re.compile(rf"(?i)(?:both )?{_NOUN}(?:\(?[a-z]\b(?:[).,;&+ ]|and\b)*+)+")
_LETTER_FIRST = re.compile(rf"(?i){_NOUN}\(?([a-z])(?:(\)[.:]?|[.:,=]| -| (?=\())|(?= )) ?(.+)")
_LETTER_LAST = re.compile(rf"(?i)(.+) \({_NOUN}([a-z])\)\.?")
_REASON = re.compile(r"(?i)(?:^|,? )(?:because|since|as|due to|so)\b.*| \(.*\)\.?$")
_NOT = re.compile(r"(?i)^(?:it )?(?:does ?|will )?(?:not|n't) ")
_SAME_VALUE = 1e-3


@dataclass(frozen=True)
class Choice:
    """`chosen` holds the options' positions, from 0, in order."""

    status: Status
    chosen: tuple[int, ...] = ()
    reason: str = ""

    @property
    def text(self) -> str:
        return ", ".join(_letter(index) for index in self.chosen)

    @property
    def message(self) -> str:
        return message_for(self.status, self.text, self.reason)


def read_choice(typed: str, options: Sequence[str]) -> Choice:
    """Never raises. The options are lettered A, B, C… in the order given."""
    typed = typed.strip()
    plain = [plain_text(option) for option in options]
    if len(typed) > MAX_LENGTH and typed not in options:
        return Choice(Status.UNREADABLE, reason=TOO_LONG)
    text = plain_text(typed)
    if is_blank(typed) and not (text and worded_as(text, plain)):
        return Choice(Status.BLANK)
    try:
        chosen = _chosen(text, plain) or _chosen(_PREAMBLE.sub("", text), plain)
    except UnreadableError as error:
        return Choice(Status.UNREADABLE, reason=str(error))
    if not chosen:
        last = _letter(len(options) - 1)
        return Choice(
            Status.UNREADABLE, reason=f"it fits no one option; give a letter, A to {last}"
        )
    return Choice(Status.CHOICE, tuple(sorted(chosen)))


def _letter(index: int) -> str:
    return ascii_uppercase[index] if 0 <= index < len(ascii_uppercase) else str(index + 1)


def _chosen(text: str, options: list[str]) -> set[int]:
    if len(text) == 1 and (letter := _letters(text, options)):
        return letter
    return (
        worded_as(text, options)
        or _letters(text, options)
        or _several(text, options)
        or _one(text, options)
    )


def _letters(text: str, options: list[str]) -> set[int]:
    """`b`, `(B)`, `a and c`, `AC`."""
    if _LETTER_LIST.fullmatch(text):
        letters = re.findall(r"\b[A-Z]\b", text.upper())
    else:
        letters = list(text.upper().rstrip("."))
        # A word such as "bad" is not three letters.
        if len(set(letters)) < len(letters) or not (text.isupper() or letters == sorted(letters)):
            return set()
    chosen = {ord(letter) - ord("A") for letter in letters}
    return chosen if all(0 <= index < min(len(options), 26) for index in chosen) else set()


def _several(text: str, options: list[str]) -> set[int]:
    """A list in which every item is an option."""
    items = [item for item in _SEPARATOR.split(text) if item]
    if len(items) < 2 or re.search(r"\d,\d", text):
        return set()
    found = [
        worded_as(item, options) or _letters(item, options) or _one(item, options) for item in items
    ]
    if not all(found):
        return set()
    if len(items) == 2 and len(items[0]) == 1 and len(items[1]) > 3 and found[0] != found[1]:
        return set()  # "B, increases" is a letter and its wording
    return set().union(*found)


def _one(text: str, options: list[str]) -> set[int]:
    """One option, by its wording, or by its letter with its wording or a reason."""
    if first := _LETTER_FIRST.fullmatch(text):
        letter, words = first[1], first[3]
        # The "a" of "a thicker wall" and the "I" of "I think" are not letters.
        is_letter = first[2] or letter not in "aAI" or _REASON.match(words)
    elif last := _LETTER_LAST.fullmatch(text):
        letter, words, is_letter = last[2], last[1], True
    else:
        return _described(text, options)
    lettered = _letters(letter, options)
    if not lettered or not is_letter:
        return _described(text, options) or (lettered & _described(words, options))
    words = words.strip("(). ")
    described = worded_as(words, options) or _described(words, options)
    if described and described != lettered:
        if not first or first[2] or not (whole := _described(text, options)):
            raise UnreadableError("its letter and its words are different options; give only one")
        return whole
    if not described and worded_like(_NOT.sub("", words), options) == lettered:
        return set()  # B) not decrease
    names_another = re.search(r"\b[B-HJ-Z]\b|^[a-zA]$|\b(?:and|not) [a-zA]\b", words)
    unsure = DOUBT.search(words) or (names_another and not _REASON.match(words))
    return lettered if described or not unsure else set()


def _described(text: str, options: list[str]) -> set[int]:
    found = _same_value(text, options) or worded_like(text, options)
    bare = _REASON.sub("", text)
    if not found and bare and not DOUBT.search(text):
        found = _same_value(bare, options) or worded_like(bare, options)
        remark = text[len(bare) :].strip(" ().")
        if worded_as(remark, options) - found:
            return set()
    return found if len(found) == 1 else set()


def _same_value(text: str, options: list[str]) -> set[int]:
    found = set()
    for index, option in enumerate(options):
        try:
            quantities, outline = find_quantities(option, parse_unit(""))
        except UnreadableError:
            continue
        if outline.rstrip(".") != SLOT:
            continue
        number, unit = quantities[0].numbers[0], quantities[0].unit or parse_unit("")
        reading = read_answer(text, unit)
        # A bare number is in the option's own unit; temperatures may be out by the 0.15 of 273.15.
        values = map(unit.to_si, reading.numbers) if reading.unit is None else reading.values
        converted = unit.kind is Kind.TEMPERATURE and reading.unit not in (None, unit)
        slack = 0.2 if converted else _SAME_VALUE * abs(number) * unit.scale
        if any(math.isclose(value, unit.to_si(number), abs_tol=slack) for value in values):
            found.add(index)
    return found
