"""Pick the one quantity that an answer gives. Others must restate it, or be part of a remark."""

import re

from problembank.units.typed.arithmetic import RANGE
from problembank.units.typed.english import is_ordinary
from problembank.units.typed.quantities import Quantity
from problembank.units.typed.refusal import UnreadableError
from problembank.units.typed.restatement import reconciled
from problembank.units.typed.roles import Mention, Role
from problembank.units.typed.spelling import meanings
from problembank.units.unit import Unit

_HEDGE = "it gives more than one value; give only your final answer"
_UNFINISHED = "it is a calculation with no result; end with = and the number and its unit"
_BOUND = "it gives a limit or a range, not a value; give one value"

_WORD_AFTER_UNIT = re.compile(r"(?: ?/ ?| per |[.-]?)([^\W\d]\w*)")
_WORD_AFTER_NUMBER = re.compile(r" ?(?:/ ?|per |[.-])?([^\W\d]\w*|[^\w\s.,;:!?()=<>/*'\"|&@-])")
_PLURAL = re.compile(r" [a-z]{4,}s")


def the_answer(mentions: list[Mention], asked: Unit) -> Quantity:
    main = min(_candidates(mentions), key=_rank)
    _check_unit_is_whole(main, is_last=main is mentions[-1])
    answer = main.quantity
    for other, following in zip(mentions, [*mentions[1:], None], strict=True):
        offered = Role.ALTERNATIVE in (other.role, following and following.role)
        if other is not main and _competes(other, main, offered):
            exactly = Role.ALTERNATIVE in (main.role, other.role)
            agreed = reconciled(answer, other.quantity, asked, exactly=exactly)
            if agreed is None:
                raise UnreadableError(RANGE if other.lead.strip() in ("to", "-") else _HEDGE)
            answer = agreed
    return answer


def _candidates(mentions: list[Mention]) -> list[Mention]:
    def having(*roles: Role) -> list[Mention]:
        return [mention for mention in mentions if mention.role in roles]

    stated = having(Role.STATED, Role.ALTERNATIVE)
    if any(not mention.in_brackets for mention in stated):
        return stated
    first = next((mention for mention in mentions if mention.role is not Role.WORKING), None)
    if first is None or first.role is Role.OPERAND or (having(Role.OPERAND) and not stated):
        raise UnreadableError(_UNFINISHED)
    if first.role is Role.BOUND:
        raise UnreadableError(_BOUND)
    # With nothing stated outright, "after 90 s" or "12 fins" is the answer.
    return [first, *stated] if first.role is Role.CONDITION else stated + having(Role.COUNT)


def _rank(mention: Mention) -> tuple[bool, ...]:
    quantity = mention.quantity
    lacks_unit = quantity.unit is None and not quantity.fits
    is_aside = mention.in_brackets and lacks_unit
    return is_aside, lacks_unit, mention.in_brackets, not quantity.fits, quantity.computed


def _check_unit_is_whole(mention: Mention, is_last: bool) -> None:
    """A word where a unit should be is a slip, unless it is plain English."""
    pattern = _WORD_AFTER_UNIT if mention.quantity.unit else _WORD_AFTER_NUMBER
    word = pattern.match(mention.tail)
    if word and not _starts_a_remark(word, mention.quantity):
        raise UnreadableError(
            f"“{word[1][:30]}” is not a known unit; "
            "check its spelling, and put any remark in brackets"
        )
    if is_last and re.match(r" ?/ ?(?:$|[^\w /])| per$", mention.tail):
        raise UnreadableError("its unit is unfinished; write it as in W/(m^2*K)")


def _starts_a_remark(word: re.Match[str], quantity: Quantity) -> bool:
    if quantity.unit is None and quantity.fits and _PLURAL.fullmatch(word[0]):
        return quantity.numbers[0].is_integer() or is_ordinary(word[1])  # 12 baffles
    return is_ordinary(word[1]) or (" per " in word[0] and bool(meanings(word[1])))


def _competes(other: Mention, main: Mention, offered: bool) -> bool:
    """Whether `other` claims to be the answer too. It is `offered` if it is one of a list."""
    one, two = main.quantity, other.quantity
    if offered and other.role in (Role.STATED, Role.ALTERNATIVE, Role.COUNT):
        in_a_remark = other.in_brackets and two.unit is not None and not two.fits
        return not in_a_remark or "or" in other.lead
    if other.role is main.role is Role.CONDITION:  # from 600 to 650 W
        return other.lead.strip() in ("to", "and", "-")
    if other.role is not Role.STATED and not (other.role is main.role is Role.COUNT):
        return False
    if other.in_brackets and other.label not in ("", main.label):  # Nu = 120 (Re = 5e4)
        return False
    if one.unit and two.unit:
        return one.unit.dimension == two.unit.dimension or one.numbers == two.numbers
    return two.fits or (two.unit is None and not two.computed)
