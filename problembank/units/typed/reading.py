"""Read a typed answer, without knowing the key."""

import math
import re
from dataclasses import dataclass
from enum import StrEnum

from problembank.units.printing import amount_text, number_text
from problembank.units.typed.arithmetic import TOO_LARGE
from problembank.units.typed.characters import plain_text
from problembank.units.typed.hedges import the_answer
from problembank.units.typed.quantities import SLOT, Quantity, find_quantities
from problembank.units.typed.refusal import UnreadableError
from problembank.units.typed.roles import mentions
from problembank.units.typed.units import is_angular, unit_at
from problembank.units.unit import Amount, Kind, Unit, parse_unit

MAX_LENGTH = 500
TOO_LONG = f"it is over {MAX_LENGTH} characters long; give only your final answer"

_BLANK = re.compile(
    r"[\s\-−–—_.…?/\u200b-\u200f\ufeff]*"
    r"|(?i:[(\[]?(?:n[/.]?a|none|blank|no answer|skip(?:ped)?)\.?[)\]]?)"
)
_PART_LABEL = re.compile(
    r"(?:\d{1,2} ?\([a-z]\)[:.]?|\(?\d{1,2}[a-z]?\)|\d{1,2}[a-z][:.]) (?=.*\d)"
)
_BULLET = re.compile(r"\* |#?\d{1,2}(?:: |\. (?=[^\W\d].*=))(?=.*\d)")
_SIMPLE_OUTLINE = re.compile(rf"(?:(?:[^\W\d]\w* ?)?= ?)?{SLOT}\.?")
_UNIT_IN_LABEL = re.compile(rf"(?: \(| in )([^=:{SLOT}]+?)\)? ?[=:] ?{SLOT}\.?$")
_ZERO = re.compile(r"(?i)^zero\b")
_SHOWN_FIGURES = 12


class Status(StrEnum):
    BLANK = "blank"
    UNREADABLE = "unreadable"
    NO_UNIT = "no-unit"
    WRONG_UNIT = "wrong-unit"
    QUANTITY = "quantity"
    CHOICE = "choice"


@dataclass(frozen=True, slots=True)
class Reading:
    """`numbers` are as typed, in `unit`. There are two only for the likes of `1,940`."""

    status: Status
    asked: Unit
    numbers: tuple[float, ...] = ()
    unit: Unit | None = None
    reason: str = ""

    @property
    def values(self) -> tuple[float, ...]:
        """The numbers in SI, if they measure what was asked."""
        if self.status is not Status.QUANTITY or self.unit is None:
            return ()
        return tuple(map(self.unit.to_si, self.numbers))

    @property
    def text(self) -> str:
        """How the answer was read: `0.63 kW`."""
        numbers = (float(f"{number:.{_SHOWN_FIGURES}g}") for number in self.numbers)
        return " or ".join(
            amount_text(Amount(number, self.unit)) if self.unit else number_text(number)
            for number in numbers
        )

    @property
    def message(self) -> str:
        """What to tell the student. It gives nothing of the key away."""
        ending = {
            Status.NO_UNIT: ", with no unit",
            Status.WRONG_UNIT: ", but that unit does not measure what is asked for",
        }
        return message_for(self.status, self.text + ending.get(self.status, ""), self.reason)


def message_for(status: Status, text: str, reason: str) -> str:
    if status is Status.BLANK:
        return "No answer was given."
    if status is Status.UNREADABLE:
        return f"This could not be read: {reason}."
    return f"Read as {text}."


def is_blank(typed: str) -> bool:
    return bool(_BLANK.fullmatch(typed))


def read_answer(typed: str, asked: Unit) -> Reading:
    """Never raises. `asked` settles spellings, and whether a degree is a difference."""
    typed = typed.strip()
    if len(typed) > MAX_LENGTH:
        return Reading(Status.UNREADABLE, asked, reason=TOO_LONG)
    if is_blank(typed):
        return Reading(Status.BLANK, asked)
    try:
        return _classified(_quantity_in(plain_text(typed), asked), asked)
    except UnreadableError as error:
        return Reading(Status.UNREADABLE, asked, reason=str(error))


def _quantity_in(text: str, asked: Unit) -> Quantity:
    if len(text) > 2 * MAX_LENGTH:  # some single characters stand for whole words
        raise UnreadableError(TOO_LONG)
    if label := _PART_LABEL.match(text) or _BULLET.match(text):
        text = text[label.end() :]
    if text[:1] in "zZ":
        text = _ZERO.sub("0", text)
    quantities, outline = find_quantities(text, asked)
    if not quantities:
        raise UnreadableError("it has no number; give a number in digits, then its unit")
    if _SIMPLE_OUTLINE.fullmatch(outline):
        return quantities[0]
    answer = the_answer(mentions(quantities, outline), asked)
    if answer.unit is None and (heading := _UNIT_IN_LABEL.search(outline)):  # Q (W) = 630
        typed = unit_at(heading[1], asked)
        if typed and typed.fits and typed.length >= len(heading[1]):
            return answer._replace(unit=typed.unit, fits=True)
    return answer


def _classified(quantity: Quantity, asked: Unit) -> Reading:
    numbers, unit = quantity.numbers, quantity.unit
    if unit is None:
        # Asked for a percentage, 0.5 is a fraction, but 50 has most likely lost its sign.
        is_fraction = asked.text == "percent" and min(map(abs, numbers)) <= 1
        if asked.factors and not is_fraction and not _is_ratio(asked):
            return Reading(Status.NO_UNIT, asked, numbers)
        unit = parse_unit("")
    elif not quantity.fits:
        if unit.text == "degree" and asked.kind is not Kind.PLAIN:  # 50°, but on which scale?
            return Reading(Status.NO_UNIT, asked, numbers)
        return Reading(Status.WRONG_UNIT, asked, numbers, unit)
    if not math.isfinite(numbers[0] * unit.scale):
        raise UnreadableError(TOO_LARGE)
    return Reading(Status.QUANTITY, asked, numbers, unit)


def _is_ratio(unit: Unit) -> bool:
    """Like m/m, which says no more than a bare number does."""
    return unit.scale == 1 and not any(unit.dimension.powers) and not is_angular(unit)
