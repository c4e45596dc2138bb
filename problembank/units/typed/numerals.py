"""One written number: `630`, `69,2`, `1 940`, `1.234,5`, `2.5e3`, `2.5 x 10^3`, `1 1/2`."""

import re
from typing import NamedTuple

from problembank.units.typed.refusal import UnreadableError

# In order of trial. Each form is named for the mark that is its decimal point.
_DIGITS = r"""
    (?P<either>[1-9]\d{0,2},\d{3})(?![.,]?\d)
  | (?P<point>[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d+)?)(?![,\d]\d|\d)
  | (?P<comma>[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,}))(?!\d)
  | (?P<any>(?:[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d))+|\d+|(?=[.,]\d))
        (?:[.,](?:(?:\d{3}[ ])+\d{1,3}(?![\d/^]|[.,]\d)|\d+)|\.(?=[ ]?[eE][-+]?\d|[ ]?[*x]))?)
"""
_EXPONENT = r"""
    [ ]?[eE][ ^]?(?P<e>[-+]?\d+|\([-+]?\d+\))
  | (?:[ ]?[*xX][ ]?|[ ])10[ ]?\^[ ]?
        (?P<ten>[-+]?[ ]?\d+(?![.,]?\d|[ ]?\^)|\([ ]?[-+]?[ ]?\d+[ ]?\))
  | [ ]?[*xX][ ]?10(?P<lost>-\d\d?)(?![.,]?\d)
  | [ ]?[*xX][ ]?10[eE](?P<slip>[-+]?\d+)
"""
_NUMERAL = re.compile(rf"(?:{_DIGITS})(?:{_EXPONENT})?", re.VERBOSE)
# "1-1/2" is a mixed number only where a carpenter would write one.
_MIXED = re.compile(r"(\d+)(?: |-(?=\d+/\d+ ?(?:in|ft|\"))| and )(\d{1,2})/(\d{1,3})(?![.,]?\d)")
_PLAIN = re.compile(r"\d+(?:\.\d+)?(?![.,'_]?\d|[.xXeE*-]| [\deExX*a])")
_GROUP_MARKS = str.maketrans("", "", " '_")


class Numeral(NamedTuple):
    """`values` has two items only for the likes of `1,940`: the thousands, then the decimal.

    `places` holds the worth of the last digit written, for each value.
    """

    values: tuple[float, ...]
    places: tuple[float, ...]
    end: int


def numeral_at(text: str, start: int) -> Numeral | None:
    if plain := _PLAIN.match(text, start):
        return Numeral((float(plain[0]),), (_place(plain[0], 0),), plain.end())
    mixed = _MIXED.match(text, start)
    if mixed and int(mixed[2]) < int(mixed[3]):
        return Numeral((int(mixed[1]) + int(mixed[2]) / int(mixed[3]),), (0.0,), mixed.end())
    found = _NUMERAL.match(text, start)
    if not found:
        return None
    if re.match(r"[.,]\d", text[found.end() : found.end() + 2]):
        raise UnreadableError("the points and commas do not make one number; write it as in 1234.5")
    written = found["e"] or found["ten"] or found["lost"] or found["slip"] or "0"
    exponent = int(written.strip("()").replace(" ", ""))
    spellings = _spellings(found)
    return Numeral(
        tuple(float(f"{digits}e{exponent}") for digits in spellings),
        tuple(_place(digits, exponent) for digits in spellings),
        found.end(),
    )


def _spellings(found: re.Match[str]) -> tuple[str, ...]:
    """The digits with a decimal point and no other mark."""
    if digits := found["either"]:
        return digits.replace(",", ""), digits.replace(",", ".")
    if digits := found["point"]:
        return (digits.replace(",", ""),)
    if digits := found["comma"]:
        return (digits.replace(".", "").replace(",", "."),)
    return (found["any"].translate(_GROUP_MARKS).replace(",", "."),)


def _place(digits: str, exponent: int) -> float:
    return 10.0 ** (exponent - len(digits.partition(".")[2]))
