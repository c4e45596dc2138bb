"""Pick the one quantity that an answer gives. Others must restate it, or be part of a remark."""

import math
import re

from problembank.units.rounding import figures_in
from problembank.units.tolerance import half_unit
from problembank.units.typed.arithmetic import RANGE
from problembank.units.typed.english import is_ordinary
from problembank.units.typed.quantities import Quantity
from problembank.units.typed.refusal import UnreadableError
from problembank.units.typed.roles import Mention, Role, label_of
from problembank.units.unit import Kind, Unit, parse_unit

_HEDGE = "it gives more than one value; give only your final answer"
_UNFINISHED = "it is a calculation with no result; end with = and the number and its unit"
_BOUND = "it gives a limit or a range, not a value; give one value"

# A restated value may have been converted with a short factor, or with 273 for 273.15.
_CONVERSION_SHARE = 0.004
_CONVERSION_KELVIN = 0.2
_COARSEST_ROUNDING = 0.05
_MUCH_FINER = 5

_WORD_AFTER = re.compile(r"(?: ?/ ?| per |[.-]?)([^\W\d]\w*)")
_WORD_AFTER_NUMBER = re.compile(r" ?(?:/ ?|per |[.-])?([^\W\d]\w*|[^\w\s.,;:!?()=<>/*'\"|&@-])")
_NEIGHBOUR = re.compile(r"(?i)\b(?!(?:is|about|around|approx\w*|roughly|so|or|and|to)\b)[^\W\d]\w*")
_REFERENCE = re.compile(
    r"(?i)\b(?:eqn?|equation|table|fig|figure|chart|page|p|section|chapter|part|step)\.? ?\(?$"
)


def the_answer(mentions: list[Mention], asked: Unit) -> Quantity:
    main = _main(mentions, asked)
    _check_unit_is_whole(main)
    answer = main.quantity
    for index, other in enumerate(mentions):
        offered = index + 1 < len(mentions) and mentions[index + 1].role is Role.ALTERNATIVE
        if other is not main and _competes(other, main, asked, offered):
            answer = _reconciled(
                answer, other, asked, exactly=Role.ALTERNATIVE in (main.role, other.role)
            )
        elif other.role is Role.CONDITION is main.role and other.lead.strip() in ("to", "and", "-"):
            raise UnreadableError(RANGE)
    return answer


def _main(mentions: list[Mention], asked: Unit) -> Mention:
    offered = [m for m in mentions if m.role in (Role.STATED, Role.ALTERNATIVE)]
    roles = {mention.role for mention in mentions}
    if not any(m.quantity.unit or not _is_count(m, asked) for m in offered):
        if Role.OPERAND in roles:
            raise UnreadableError(_UNFINISHED)
        if Role.BOUND in roles and not offered:
            raise UnreadableError(_BOUND)
        offered = offered or [m for m in mentions if m.role is Role.CONDITION][:1]
    if not offered:
        raise UnreadableError(_UNFINISHED)
    if mentions[0].role is Role.OPERAND and all(m.in_brackets for m in offered):
        raise UnreadableError(_UNFINISHED)

    def rank(mention: Mention) -> tuple[bool, ...]:
        quantity = mention.quantity
        fits = _fits(quantity, asked)
        unusable = quantity.unit is None and not fits
        return unusable, mention.in_brackets, not fits, _is_count(mention, asked), quantity.computed

    return min(offered, key=rank)


def _check_unit_is_whole(mention: Mention) -> None:
    """A word where a unit should be is a slip, unless it is plain English."""
    has_unit = mention.quantity.unit is not None
    word = (_WORD_AFTER if has_unit else _WORD_AFTER_NUMBER).match(mention.tail)
    if word and not is_ordinary(word[1]):
        raise UnreadableError(
            f"“{word[1][:30]}” is not a known unit; check its spelling, and put any remark in brackets"
        )
    if re.match(r" ?/ ?$", mention.tail) and mention.tail == "/" and not has_unit:
        raise UnreadableError(_UNFINISHED)


def _fits(quantity: Quantity, asked: Unit) -> bool:
    return quantity.fits if quantity.unit else asked.text in ("", "percent")


def _is_count(mention: Mention, asked: Unit) -> bool:
    """A bare number that belongs to the prose: `2 walls`, `Table 4`."""
    quantity = mention.quantity
    if quantity.unit:
        return False
    if _REFERENCE.search(mention.lead):
        return True
    after = _NEIGHBOUR.match(mention.tail.removeprefix(" ").removeprefix("-"))
    before = _NEIGHBOUR.fullmatch(mention.lead.rstrip(" #").rpartition(" ")[2].lstrip("("))
    if not _fits(quantity, asked):
        return bool(after or before or label_of(mention))
    small = quantity.places == (1.0,) and 0 < quantity.numbers[0] < 100
    return small and bool(after or before) and bool(mention.lead)


def _competes(other: Mention, main: Mention, asked: Unit, offered: bool) -> bool:
    """Whether `other` claims to be the answer too. It is `offered` if an alternative follows."""
    if other.role is Role.ALTERNATIVE or (other.role is Role.STATED and offered):
        listed_remark = other.quantity.unit and not other.quantity.fits and other.in_brackets
        return not listed_remark or "or" in other.lead
    if other.role is not Role.STATED or _is_count(other, asked):
        return False
    if other.in_brackets and label_of(other) not in ("", label_of(main)):
        return False  # Nu = 120 (Re = 5e4)
    one, two = main.quantity, other.quantity
    if one.unit is None or two.unit is None:
        if _fits(one, asked):
            return _fits(two, asked) or two.unit is None and not two.computed
        return two.unit is None
    return one.unit.dimension == two.unit.dimension or one.numbers == two.numbers


def _reconciled(answer: Quantity, mention: Mention, asked: Unit, exactly: bool) -> Quantity:
    """The finer of two statements of one value, in the readings on which they agree."""
    other = mention.quantity
    for unit, other_unit in _unit_pairs(answer, other, asked, exactly):
        agreed = [
            (i, j)
            for i in range(len(answer.numbers))
            for j in range(len(other.numbers))
            if _agree(_only(answer, i), unit, _only(other, j), other_unit, exactly)
        ]
        if len(agreed) > 1:
            return answer
        if agreed:
            first, second = _only(answer, agreed[0][0]), _only(other, agreed[0][1])
            finer = second.places[0] * other_unit.scale * _MUCH_FINER < first.places[0] * unit.scale
            return second if finer and not second.computed and _fits(second, asked) else first
    raise UnreadableError(_HEDGE)


def _unit_pairs(
    one: Quantity, two: Quantity, asked: Unit, exactly: bool
) -> list[tuple[Unit, Unit]]:
    """A bare number beside a quantity may be in its unit, or in the asked one."""
    pure = parse_unit("")
    if one.unit and two.unit:
        return [(one.unit, two.unit)] if one.unit.dimension == two.unit.dimension else []
    given = one.unit or two.unit
    if given is None:
        return [(pure, pure)]
    guesses = [given] + [unit for unit in (asked, pure) if unit.dimension == given.dimension]
    return [(one.unit or guess, two.unit or guess) for guess in guesses]


def _only(quantity: Quantity, index: int) -> Quantity:
    return quantity._replace(numbers=(quantity.numbers[index],), places=(quantity.places[index],))


def _agree(one: Quantity, unit: Unit, two: Quantity, other_unit: Unit, exactly: bool) -> bool:
    a, b = unit.to_si(one.numbers[0]), other_unit.to_si(two.numbers[0])
    slack = max(_rounding(one, unit), _rounding(two, other_unit))
    if unit.offset != other_unit.offset:
        slack += _CONVERSION_KELVIN
    elif not math.log10(unit.scale / other_unit.scale).__round__(9).is_integer():
        slack += _CONVERSION_SHARE * abs(a)
    elif exactly and unit.scale == other_unit.scale:
        slack = 0.0
    return abs(a - b) <= slack + 1e-9 * abs(a)


def _rounding(quantity: Quantity, unit: Unit) -> float:
    """How far, in SI, the number may be from what it was rounded from."""
    number, place = quantity.numbers[0], quantity.places[0]
    if unit.kind is Kind.TEMPERATURE:
        return min(place, 1.0) / 2 * unit.scale
    if place >= 1:  # the zeros that end 1900 may only hold its place
        place = max(place, 2 * half_unit(number, max(figures_in(number), 2)))
    return min(place / 2, _COARSEST_ROUNDING * abs(number)) * unit.scale
