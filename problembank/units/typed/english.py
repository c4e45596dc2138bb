"""Ordinary words, which tell a remark from a misspelt unit.

After a unit, any word may start a remark. Straight after a number or a slash, only these may:
`630 total` has no unit, but `630 wats` is a slip worth showing to the student.
"""

import re

_WORDS = """
    a about above absolute across after again all along also an and answer approx approximate
    approximately are around as at average because before below between both but by ca correct
    due each either else eq exact exactly final for from give given good hence here high i ie if
    in inside into is ish it just large less low max maximum maybe mean minimum more much near
    net no none not of off ok okay on only or out outside over overall per perhaps roughly same
    see since small so than that the then there therefore this through thus time to too total
    under unit up valid very via was we when where which while with within without would yes
    assume although however neglect once though unless until use used uses using
    dimensionless unitless nondimensional non pure ratio fraction factor number value constant
    coefficient efficiency efficient effective laminar turbulent flow regime lumped steady
    ntu re nu pr bi fo gr ra reynolds nusselt prandtl biot fourier grashof rayleigh
    heat loss lost gain rise drop cold hot warm air water oil steam thick long wide deep
    wall fin pin tube pipe rod wire plate sheet shield layer pane panel window door side face
    surface row pass passes shell node term chip ball sphere cylinder person people room piece
    item section channel bolt coil module iteration step
"""
_ORDINARY = frozenset(_WORDS.split())
_ORDINARY_ENDING = re.compile(r"[a-z]{3,}(?:ly|ing|ed|tion|ness|ity)")
_WORD_SHAPED = re.compile(r"(?=.*[aeiouyAEIOUY])(?:[A-Z]?[a-z]+|[A-Z]+)")


def is_ordinary(word: str) -> bool:
    word = word.lower()
    listed = word in _ORDINARY or (len(word) > 3 and word.removesuffix("s") in _ORDINARY)
    return listed or bool(_ORDINARY_ENDING.fullmatch(word))


def looks_like_a_word(word: str) -> bool:
    """Whether it could be English: `gain` could, but `kgK` could not."""
    return bool(_WORD_SHAPED.fullmatch(word))
