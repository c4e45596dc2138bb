"""Find the quantities in an answer, and leave an outline of the words and signs round them.

    quantity = number [multiplier] [unit {number smaller-unit}] ["±" number [unit]]

The outline of `Q = 630 W at 20 °C` is `Q = # at #`, where # stands for `SLOT`.
"""

import math
import re
from typing import NamedTuple

from problembank.units.typed.arithmetic import OPENING, Number, number_at
from problembank.units.typed.units import TypedUnit, unit_at
from problembank.units.unit import Kind, Unit, parse_unit

SLOT = "\0"  # plain text holds no control characters

# Digits that end a name, as in T1 or R_12, start no number.
_START = re.compile(
    rf"(?<![\w.])(?:(?:[-+] ?|(?i:minus|negative) )?(?:\.?\d|\(|{OPENING})|(?<![^ =]),\d)"
    r"|(?<=[^\W\d]\.)\d"
)
_DASH_AFTER_A_TERM = re.compile(
    rf"[{SLOT})] ?$"
    r"|\b(?!(?:is|was|be|of|at|to|or|and|about|around|approx\w*|roughly|equals) $)\w+ $"
)
_SUBSCRIPT = re.compile(r"_\w+,$")
_PRECISION = re.compile(
    r"\d+ ?(?:s\.? ?f|d\.? ?p|sig\w*\.? ?(?:fig|dig)\w*|decimals?|figures|digits)\b"
    r"|\d+(?:st|nd|rd|th)\b|[123]-?D\b|(?<=\()1(?=\)$)"
)
_MULTIPLIERS = {"hundred": 1e2, "thousand": 1e3, "million": 1e6, "billion": 1e9, "k": 1e3}
_MULTIPLIER = re.compile(r" ?(hundred|thousand|million|billion)\b|(k)(?![\w/^*])")
_SUBDIVISIONS = (
    {"hr": "h|hrs?|hours?", "min": "m|mins?|minutes?", "s": "s|secs?|seconds?"},
    {"ft": "'|ft|feet|foot", "inch": '"|in|inch|inches'},
    {"lb": "lbs?|pounds?", "oz": "oz|ounces?"},
    {"degree": "°|deg", "arcminute": "'", "arcsecond": '"'},
    {"day": "d|days?", "hr": "h|hrs?|hours?", "min": "mins?|minutes?"},
    {"m": "m", "cm": "cm"},
)
_NEXT_AMOUNT = r"(?:\.?,? (?:and )?|-)?(\d+(?:\.\d+)?)(?: (\d+)/([1-9]\d*))?"
_MAY_BE_SUBDIVIDED = re.compile(rf" ?[A-Za-z'°]+{_NEXT_AMOUNT}")
_PLUS_OR_MINUS = re.compile(r" ?± ?")
_BELOW_ZERO = re.compile(r" below zero\b")
_OTHER_UNIT = re.compile(r" ?\((?:or )?|,? or ")
_PHRASE_END = re.compile(r" ?(?:[).,;?]|$)")


class Quantity(NamedTuple):
    """A `Number` and its unit, if one follows. It `fits` if it measures what was asked."""

    numbers: tuple[float, ...]
    places: tuple[float, ...]
    computed: bool
    unit: Unit | None
    fits: bool


def find_quantities(text: str, asked: Unit) -> tuple[list[Quantity], str]:
    found: list[Quantity] = []
    outline, copied, at = "", 0, 0
    while at < len(text) and (start := _START.search(text, at)):
        begin = start.start()
        before = outline + text[copied:begin]
        number = None if begin and _is_prose(text, begin, before) else number_at(text, begin)
        if number is None:
            precision = _PRECISION.match(text, begin)
            at = precision.end() if precision else begin + 1
            continue
        quantity, at = _quantity(text, number, asked)
        found.append(quantity)
        outline = before + SLOT
        if at < len(text) and (other := _in_another_unit(text, at, quantity, asked)):
            found.append(other[0])
            outline += f" (or {SLOT}" if "(" in text[at : at + 2] else f" or {SLOT}"
            at = other[1]
        copied = at
    return found, outline + text[copied:]


def _is_prose(text: str, at: int, before: str) -> bool:
    """A dash between two things is not a sign; `3 s.f.` and `T_s,1` hold no quantity."""
    if _SUBSCRIPT.search(before[-20:]):
        return True
    if text[at] in "+-":
        spaced = text.startswith(" ", at + 1) or before.rstrip()[-1:] == SLOT or before[-1] == ")"
        return spaced and bool(_DASH_AFTER_A_TERM.search(before[-20:]))
    return bool(_PRECISION.match(text, at + text.startswith("(1)", at)))


def _quantity(text: str, number: Number, asked: Unit) -> tuple[Quantity, int]:
    values, places, at, computed = number
    multiplier = _MULTIPLIER.match(text, at)
    if multiplier and (multiplier[1] or not asked.factors):
        size = _MULTIPLIERS[multiplier[1] or multiplier[2]]
        values, places = tuple(v * size for v in values), tuple(p * size for p in places)
        at = multiplier.end()
    if _MAY_BE_SUBDIVIDED.match(text, at) and (whole := _subdivided(text, at, values[0], asked)):
        return whole
    typed = _unit(text, at, asked)
    if typed is None:
        return Quantity(values, places, computed, None, asked.text in ("", "percent")), at
    at += typed.length
    if at < len(text):
        at = _past_uncertainty(text, at, asked)
        if asked.kind is Kind.TEMPERATURE and (below := _BELOW_ZERO.match(text, at)):
            values, at = tuple(-abs(value) for value in values), below.end()
    return Quantity(values, places, computed, typed.unit, typed.fits), at


def _unit(text: str, at: int, asked: Unit) -> TypedUnit | None:
    return unit_at(text[at:], asked) if at < len(text) else None


def _subdivided(text: str, at: int, first: float, asked: Unit) -> tuple[Quantity, int] | None:
    """`5 ft 3 in` or `2 min 30 s`, as so many of the first unit."""
    for ladder in _SUBDIVISIONS:
        units: list[Unit] = []
        total, end = abs(first), at
        for name, spellings in ladder.items():
            amount = _NEXT_AMOUNT if units else ""
            step = re.compile(rf"(?i){amount} ?(?:{spellings})(?![^\W\d]|[/^*])").match(text, end)
            if not step:
                continue
            unit = parse_unit(name)
            if units:
                part = (float(step[1]) + float(step[2] or 0) / float(step[3] or 1)) * unit.scale
                if part >= units[-1].scale or part >= total * units[0].scale > 0:
                    break  # 2 min, 120 s says one thing twice
                total += part / units[0].scale
            units.append(unit)
            end = step.end()
        if len(units) > 1 and first.is_integer():
            signed = math.copysign(total, first)
            fits = units[0].dimension == asked.dimension
            return Quantity((signed,), (0.0,), False, units[0], fits), end
    return None


def _past_uncertainty(text: str, at: int, asked: Unit) -> int:
    sign = _PLUS_OR_MINUS.match(text, at)
    number = number_at(text, sign.end()) if sign else None
    if number is None:
        return at
    typed = _unit(text, number.end, asked)
    return number.end + (typed.length if typed else 0)


def _in_another_unit(
    text: str, at: int, quantity: Quantity, asked: Unit
) -> tuple[Quantity, int] | None:
    """`630 W or kW` offers the same number twice."""
    link = _OTHER_UNIT.match(text, at) if quantity.unit else None
    typed = _unit(text, link.end(), asked) if link else None
    if not link or not typed or not _PHRASE_END.match(text, link.end() + typed.length):
        return None
    if "or" not in link[0] and (not typed.fits or text.startswith("in)", link.end())):
        return None
    return quantity._replace(unit=typed.unit, fits=typed.fits), link.end() + typed.length
