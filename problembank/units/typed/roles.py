"""What each quantity is doing in the answer, judged from the outline round it."""

import re
from enum import Enum, auto
from typing import NamedTuple

from problembank.units.typed.english import is_ordinary
from problembank.units.typed.quantities import SLOT, Quantity
from problembank.units.typed.working import in_working


class Role(Enum):
    STATED = auto()  # Q = #
    ALTERNATIVE = auto()  # or #
    CONDITION = auto()  # at #
    COUNT = auto()  # # walls, Table #
    BOUND = auto()  # less than #
    OPERAND = auto()  # 2 * #, in a sum that was never finished
    WORKING = auto()  # # * # =


_LABEL = r"(?:[^\s=(),;]+(?:\([^()]*\))? ?= ?)"
_LABELLED = re.compile(rf"{_LABEL}$")


class Mention(NamedTuple):
    """`lead` and `tail` are the text on either side, as far as the next quantity."""

    quantity: Quantity
    lead: str
    tail: str
    in_brackets: bool
    role: Role = Role.WORKING

    @property
    def label(self) -> str:
        label = _LABELLED.search(self.lead)
        return label[0].rstrip(" =") if label else ""


_OPERATOR_BEFORE = re.compile(
    rf"""(?ix)
      (?:[*^√] | [\w)][ ]?/ | [\w){SLOT}][ ]?\+ | \bx
        | \b(?:times|plus|twice|half(?:[ ]of)?|double|root[ ]of|(?:divided|multiplied)[ ]by)
      )[ ]?\(*$
    | (?:^|[=( ])-\(+$      # -(630 W)
    | \w\(+$                # f(630 W)
    | \b[^\W\d]\w?-\(*$     # T1-20 °C
    """
)
_OPERATOR_AFTER = re.compile(
    r"(?i)\)* ?(?:[*^]|\+ ?(?:\(|$)|x ?\(*$|(?:times|plus|minus|divided by|multiplied by) $)"
    r"|\)+ ?/|\)\($| ?/ ?\(| (?:e-?\d+|thousand|million)$"
)
_ALTERNATIVE = re.compile(
    rf"(?i)\b(?:or|maybe|perhaps|possibly|either|else|otherwise|vs|versus)\b\W*(?:\w+ )?{_LABEL}?$"
    r"|^ ?[/|] ?$"
)
_LISTED = re.compile(r"(?i) ?(?:[-,;&]|,? ?and|to)? ?")

_ABOUT = r"(?:(?:about|around|roughly|approx\w*\.?|an?|the|only) )*"
_BOUND = re.compile(
    r"(?i)(?:[<>±] ?|(?:\b(?:than|over|under|above|below|least|most|between|not|except|up to"
    rf"|instead of)|n't) ){_ABOUT}$"
)
_BOUND_AFTER = re.compile(
    r"(?i) ?[<>] ?[^\W\d]\w*(?: ?[<>]|$)|,? \(?or (?:more|less|higher|lower|above|below)|\+$"
)

_CUE = (
    r"(?:\b(?:at|for|when|with|if|assuming|using|given|where|since|because|after|per|through"
    r"|across|in|into|from|by|on|within|along|during|taking) |@ ?)"
)
_CONDITION = re.compile(rf"(?i){_CUE}{_ABOUT}(?:{_LABEL}|(?:\w+ ){{1,2}}of )?$")
_SUBJECT = re.compile(rf"(?i)(?:^|[,;] ?)(?!{_CUE})\w[^,;()]*{_CUE}{_ABOUT}{_LABEL}$")
_CIRCUMSTANCE_BEFORE = re.compile(r"(?i)\b(?:ambient|room|surroundings)(?: is|:)? $")
_CIRCUMSTANCE_AFTER = re.compile(r"(?i) (?:ambient|room|surroundings|above|below|each|per)\b")
_PREDICATE = re.compile(r" ?(?:[=:]|is\b)")
_CHANGE = re.compile(r"(?i)\b(?:cool|heat|warm|ris|drop|fall|increas|decreas)\w* (?:\w+ )?from $")

_REFERENCE = re.compile(
    r"(?i)\b(?:eqn?|equation|table|fig|figure|chart|page|p|section|chapter|part|step)\.? ?\(?$"
)
_NOUN = r"\b(?!(?i:is|about|around|approx\w*|roughly|so|or|and|to|maybe)\b)[^\W\d]\w*"
_NOUN_BEFORE = re.compile(rf"{_NOUN} #?$")
_NOUN_AFTER = re.compile(rf"[ -]?{_NOUN}")
_LINK = re.compile(r" ?([^\W\d]+) ")
_LARGEST_COUNT = 99


def mentions(quantities: list[Quantity], outline: str) -> list[Mention]:
    gaps = outline.split(SLOT)
    working = in_working(quantities, outline)
    found: list[Mention] = []
    depth = 0
    for index, quantity in enumerate(quantities):
        lead, tail = gaps[index : index + 2]
        depth = max(0, depth + lead.count("(") - lead.count(")"))
        mention = Mention(quantity, lead, tail, depth > 0)
        if index not in working:
            mention = mention._replace(role=_role(mention, found[-1] if found else None))
        found.append(mention)
    return found


def _role(mention: Mention, previous: Mention | None) -> Role:
    lead, tail = mention.lead, mention.tail
    in_place = SLOT + lead if previous else lead
    if _OPERATOR_BEFORE.search(in_place) or _OPERATOR_AFTER.match(tail):
        return Role.OPERAND
    if previous and _ALTERNATIVE.search(lead):
        return Role.ALTERNATIVE
    if _BOUND.search(lead) or _BOUND_AFTER.match(tail):
        return Role.BOUND
    if _is_condition(mention, in_place):
        return Role.CONDITION
    if previous and _continues_a_list(previous, mention):
        # The 6 °C of "between 20 and 6 °C" is whatever the 20 is.
        is_value = previous.role is Role.STATED or (
            previous.role is Role.COUNT and not _is_small_integer(mention.quantity)
        )
        return Role.ALTERNATIVE if is_value else previous.role
    return Role.COUNT if _is_count(mention) else Role.STATED


def _is_condition(mention: Mention, lead: str) -> bool:
    if _CONDITION.search(lead):
        # In "T at the centre = #" the cue is part of the label; in "T at x = # is" it is not.
        return not _SUBJECT.search(lead) or bool(_PREDICATE.match(mention.tail))
    circumstance = _CIRCUMSTANCE_BEFORE.search(lead) or _CIRCUMSTANCE_AFTER.match(mention.tail)
    return mention.in_brackets and bool(circumstance)  # 50 °C (20 °C ambient)


def _continues_a_list(previous: Mention, mention: Mention) -> bool:
    if not _LISTED.fullmatch(mention.lead) or _CHANGE.search(previous.lead):
        return False
    if previous.role is not Role.STATED and mention.lead.strip() in (",", ";", ""):
        return False  # at 20 °C, 50 °C
    one, other = previous.quantity.unit, mention.quantity.unit
    if one and not other:
        return not _NOUN_AFTER.match(mention.tail)  # 630 W, 2 walls
    return one is None or other is None or one.dimension == other.dimension


def _is_count(mention: Mention) -> bool:
    """A bare number that belongs to the prose. Where one is asked for, only a small one can."""
    quantity = mention.quantity
    if quantity.unit:
        return False
    if _REFERENCE.search(mention.lead):
        return True
    link = _LINK.fullmatch(mention.tail)
    may_hedge = link and not is_ordinary(link[1])  # 630 oder 700 W
    counted = _NOUN_AFTER.match(mention.tail) and not may_hedge
    has_noun = bool(counted or _NOUN_BEFORE.search(mention.lead))
    if quantity.fits:
        return has_noun and bool(mention.lead) and _is_small_integer(quantity)
    return has_noun or bool(mention.label)


def _is_small_integer(quantity: Quantity) -> bool:
    whole = quantity.unit is None and quantity.places == (1.0,)
    return whole and 0 < quantity.numbers[0] <= _LARGEST_COUNT
