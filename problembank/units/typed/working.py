"""Shown working, which is passed over: only the result that it ends in is marked."""

import re

from problembank.units.typed.english import is_ordinary
from problembank.units.typed.quantities import SLOT, Quantity

_EQUALS = re.compile(r"=|:|\b(?:equals|gives)\b")
_FORMULA = re.compile(rf"[-+*/^]|{SLOT} ?[^\W\d]|\w\(")
_TOKEN = re.compile(r"[^\W\d]\w*|[^ ]")


def in_working(quantities: list[Quantity], outline: str) -> set[int]:
    """The positions of the quantities that are in a formula with a result after it."""
    working: set[int] = set()
    for equals in _EQUALS.finditer(outline, 0, outline.rfind(SLOT)):
        side = _last_side(outline[: equals.start()])
        after = outline.count(SLOT, 0, equals.start())
        inside = range(after - side.count(SLOT), after)
        if len(inside) > 1 or any(quantities[i].computed for i in inside) or _FORMULA.search(side):
            working.update(inside)
    return working


def _last_side(outline: str) -> str:
    """One side of an equation starts after a word, a stop or an unclosed bracket."""
    depth = 0
    for token in reversed(list(_TOKEN.finditer(outline))):
        sign = token[0]
        depth += (sign == ")") - (sign == "(")
        is_word = sign.islower() and len(sign) > 1 and is_ordinary(sign)
        if depth < 0 or (depth == 0 and (sign in "=:,;.<>" or is_word)):
            return outline[token.end() :]
    return outline
