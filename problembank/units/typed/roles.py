"""What each quantity is doing in the answer, judged from the outline round it."""

import re
from enum import Enum, auto
from typing import NamedTuple

from problembank.units.typed.english import is_ordinary
from problembank.units.typed.quantities import SLOT, Quantity


class Role(Enum):
    STATED = auto()  # Q = #
    ALTERNATIVE = auto()  # or #
    CONDITION = auto()  # at #
    BOUND = auto()  # less than #
    OPERAND = auto()  # 2 * #, in a sum that was never finished
    WORKING = auto()  # # * # =


class Mention(NamedTuple):
    """`lead` and `tail` are the text on either side, as far as the next quantity."""

    quantity: Quantity
    role: Role
    lead: str
    tail: str
    in_brackets: bool


_LABEL = r"(?:[^\s=(),;]+(?:\([^()]*\))? ?[=:] ?)"
_ABOUT = r"(?:(?:about|around|roughly|approx\w*\.?|an?|the|only) )*"
_CUES = (
    "at|for|when|with|if|assuming|using|given|where|since|because|after|per|through|across|in|"
    "into|from|by|on|within|along|during|taking"
)
_CONDITION = re.compile(rf"(?i)(?:\b(?:{_CUES}) |@ ?){_ABOUT}(?:{_LABEL}|(?:\w+ ){{1,2}}of )?$")
_BOUND = re.compile(
    rf"(?i)(?:[<>±] ?|(?:\b(?:than|over|under|above|below|least|most|between|not|except|up to"
    rf"|instead of)|n't) ){_ABOUT}$"
)
_BOUND_AFTER = re.compile(
    r"(?i) ?[<>] ?(?:[^\W\d]\w* ?[<>]|[^\W\d]\w*$)|,? \(?or (?:more|less|higher|lower|above|below)"
    r"|\+$"
)
_ALTERNATIVE = re.compile(
    rf"(?i)\b(?:or|maybe|perhaps|possibly|either|else|otherwise|vs|versus)\b\W*(?:\w+ )?{_LABEL}?$"
    r"|^ ?[/|] ?$"
)
_LISTED = re.compile(r"(?i) ?(?:[-,;&]|,? ?and|to)? ?")
_OPERATOR_BEFORE = re.compile(
    r"(?i)(?:[*^√]|[\w)] ?/|[\w)\0] ?\+|\bx|\b(?:times|plus|twice|half(?: of)?|double|root of"
    r"|(?:divided|multiplied) by)) ?\(*$|(?:^|[=( ])-\(+$|(?:\w|\b[^\W\d]\w?-)\(+$|\b[^\W\d]\w?-$"
)
_OPERATOR_AFTER = re.compile(
    r"(?i)\)* ?(?:[*^]|\+ ?(?:\(|$)|x ?\(*$|(?:times|plus|minus|divided by|multiplied by) $)"
    r"|\)+ ?/|\)\($| ?/ ?\("
)
_SIGN_OF_WORKING = re.compile(rf"[-+*/^]|{SLOT} ?[^\W\d]|\w\(")
_EQUALS = re.compile(r"=|:|\b(?:equals|gives)\b")
_OUTLINE_TOKEN = re.compile(r"[^\W\d]\w*|[^ ]")
_LABELLED = re.compile(rf"{_LABEL}$")


def mentions(quantities: list[Quantity], outline: str) -> list[Mention]:
    gaps = outline.split(SLOT)
    working = _working(quantities, outline)
    found: list[Mention] = []
    depth = 0
    for index, quantity in enumerate(quantities):
        lead, tail = gaps[index : index + 2]
        depth = max(0, depth + lead.count("(") - lead.count(")"))
        mention = Mention(quantity, Role.WORKING, lead, tail, depth > 0)
        if index not in working:
            mention = mention._replace(role=_role(mention, found[-1] if found else None))
        found.append(mention)
    return found


def label_of(mention: Mention) -> str:
    label = _LABELLED.search(mention.lead)
    return label[0].rstrip(" =:") if label else ""


def _role(mention: Mention, previous: Mention | None) -> Role:
    lead, tail = mention.lead, mention.tail
    if _OPERATOR_BEFORE.search((SLOT if previous else "") + lead) or _OPERATOR_AFTER.match(tail):
        return Role.OPERAND
    if previous and _ALTERNATIVE.search(lead):
        return Role.ALTERNATIVE
    if _BOUND.search(lead) or _BOUND_AFTER.match(tail):
        return Role.BOUND
    if _CONDITION.search(lead):
        return Role.CONDITION
    if previous and _LISTED.fullmatch(lead) and _are_alike(previous, mention):
        # The 6 °C of "between 20 and 6 °C" is whatever the 20 is.
        return Role.ALTERNATIVE if previous.role is Role.STATED else previous.role
    return Role.STATED


def _are_alike(previous: Mention, mention: Mention) -> bool:
    one, other = previous.quantity.unit, mention.quantity.unit
    if previous.role is not Role.STATED and mention.lead.strip() in (",", ";", ""):
        return False  # at 20 °C, 50 °C
    if one and not other:
        return not re.match(r" [^\W\d]", mention.tail)  # 630 W, 2 walls
    return one is None or other is None or one.dimension == other.dimension


def _working(quantities: list[Quantity], outline: str) -> set[int]:
    """Which quantities are in a formula to the left of an equals sign that has a result."""
    working: set[int] = set()
    for equals in _EQUALS.finditer(outline, 0, max(outline.rfind(SLOT), 0)):
        start = _side_start(outline, equals.start())
        side = outline[start : equals.start()]
        first = outline.count(SLOT, 0, start)
        inside = range(first, first + side.count(SLOT))
        computed = any(quantities[index].computed for index in inside)
        if len(inside) > 1 or computed or _SIGN_OF_WORKING.search(side):
            working.update(inside)
    return working


def _side_start(outline: str, end: int) -> int:
    """Where the side of an equation starts: after a word, a stop or an unclosed bracket."""
    depth = 0
    for token in reversed(list(_OUTLINE_TOKEN.finditer(outline, max(0, end - 200), end))):
        sign = token[0]
        depth += (sign == ")") - (sign == "(")
        is_word = sign.islower() and len(sign) > 1 and sign != "pi" and is_ordinary(sign)
        if depth < 0 or (depth == 0 and (sign in "=:,;.<>" or is_word)):
            return token.end()
    return 0
