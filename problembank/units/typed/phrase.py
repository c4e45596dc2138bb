"""The shape of a typed unit: which words it has, and to what powers.

    product = [joint] factor {joint factor}
    joint   = "/" | "per" | "*" | "." | "-" | " " | nothing
    factor  = ["square" | "cubic"] (word | "(" product ")") [power]

Everything after a slash is the denominator, as far as the end of its bracket.
"""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from problembank.units.typed.spelling import Meaning, named
from problembank.units.typed.vocabulary import PREFIX_NAMES, SYMBOLS
from problembank.units.unit import parse_unit

_MOST_TERMS = 10
_MOST_BRACKETS = 4
_ONE = Fraction(1)

# What may come between a unit and its "per": 55 W lost per metre.
_FLOW = r"(?: (?:of|heat|lost|loss|gain|gained|transferred|generated))"
_JOINT = re.compile(
    rf"(?P<over>\.? ?/ ?|{_FLOW}* ?-?(?i:per)(?! ?cent\b)[ -]"
    r"| an? (?=(?:second|minute|hour|day)$))"
    r"|(?P<aside> ?(?=\((?i:per) ))"
    r"|(?P<times> ?\* ?|[.-](?! )| [.x] | \.)|(?P<space>\. | - |- | )|"
)
_SCALE = r"(?i:cel[sc]ius|centigrade|fah?renheigh?t|fahrenheit|kelvins?|rankine)"
_DEGREE = r"(?:°|(?i:deg(?:ree)?s?)\.?)"
_TEMPERATURE = re.compile(
    rf"(?:delta[_ ]?|Δ ?)?(?:{_DEGREE}[ _-]?(?:({_SCALE})|([CFKRcfkr])(?![^\W\d]))|°([CFKR]))"
    rf"|(?:delta[_ ]?|Δ ?|['\"]|o |(?<=^ )0)([CFK])\b"
    rf"|(?:({_SCALE})|([CFK])) ?{_DEGREE}(?! ?[CFK]|\w)"
)
_WORD = re.compile(r"[^\W\d]+(?:2O)?|[°%‰]")
_SEVERAL_WORDS = re.compile(
    rf"(?i:(?:{'|'.join(PREFIX_NAMES)})[ -]+[a-z]+|pounds?[ -](?:force|mass)|per cent"
    r"|metric tons?|horse power|british thermal units?|(?:mm|cm|in) hg|b\.t\.u)\b"
)
_DETACHED_PREFIX = re.compile(r"(μ|micro|kilo|[kKM]) ([^\W\d]+)(?![-^\w])")
_BEFORE = re.compile(r"(?i:(square|sq)|(cubic|cu)|(inverse|reciprocal))(?:\. ?|[ -])")
_POWER = re.compile(
    r" ?\^ ?(?:\( ?(?P<bracketed>[-+]? ?\d{1,2}(?:\.\d{1,6}|/[1-9]\d{0,2})?) ?\)"
    r"|(?P<raised>[-+]? ?\d{1,2}(?:\.\d{1,6})?)(?!\d))"
    r"|(?P<flat>-[1-4]|[2-4])(?![.,]?\d)"
    r"|(?: (?P<spaced>-[1-4])|(?<=[mt]) (?P<apart>[23]))(?=$|[*/)]|\.\D| ?°| (?:K|C|F|s|m|kg)\b)"
    r"|[ -](?i:(?P<squared>squared?|sq)(?! (?:met|f[eo]|ft|m\b))|(?P<cubed>cubed))\b"
)
# After a space these may be English, or may be a unit.
_DOUBTFUL = re.compile(r"(?i:in|min|us|pm|as)\b(?![/*^])|[aA] [a-z]{2}")
_ENGLISH = re.compile(r"(?i:in (?:total|all|the|an?|each|this|that|\d))\b|w/o?\s|[^\W\d]'[a-z]")
_REPEATED_PER = re.compile(rf" ?\(per |{_FLOW}+ per | per \w+ (?:of|length)\b")


class Term(NamedTuple):
    """`power` is on the last unit run together in the word; `outer` is on all of them."""

    word: str
    meanings: tuple[Meaning, ...]
    power: Fraction = _ONE
    outer: Fraction = _ONE


class Phrase(NamedTuple):
    terms: tuple[Term, ...]
    end: int


Lookup = Callable[[str, bool], tuple[Meaning, ...]]


def phrases(text: str, lookup: Lookup) -> list[Phrase]:
    """The unit at the start of `text`. There are several if a remark may start within it."""
    return _Parser(text, lookup).product(0, 0)


class _Parser:
    def __init__(self, text: str, lookup: Lookup) -> None:
        self.text, self.lookup = text, lookup

    def product(self, at: int, depth: int) -> list[Phrase]:
        endings: list[Phrase] = []
        terms: tuple[Term, ...] = ()
        below = False
        while len(terms) < _MOST_TERMS and (joint := _JOINT.match(self.text, at)):
            in_prose = bool(terms) and joint.lastgroup == "space"
            factor = self.factor(joint.end(), depth, in_prose, first=not terms)
            if factor is None or (joint.lastgroup == "aside" and not terms):
                break
            if terms and self.may_be_a_remark(joint, terms, factor):
                endings.append(Phrase(terms, at))
            below = below or joint.lastgroup == "over"
            inverted = below and joint.lastgroup != "aside"
            terms += _raised(factor.terms, -_ONE) if inverted else factor.terms
            at = factor.end
        return [*endings, Phrase(terms, at)] if terms else []

    def may_be_a_remark(self, joint: re.Match[str], terms: tuple[Term, ...], new: Phrase) -> bool:
        if not new.terms:
            return False
        repeats = _same_unit(new.terms[0], terms[-1])
        if joint.lastgroup == "space":  # 630 W in, 630 W watts
            spelled_out = repeats and bool(named(new.terms[0].word))
            return spelled_out or bool(_DOUBTFUL.match(self.text, joint.end()))
        # 55 W/m per metre of pipe
        return repeats and bool(_REPEATED_PER.match(self.text, joint.start()))

    def factor(self, at: int, depth: int, in_prose: bool, first: bool) -> Phrase | None:
        if first and re.match(r"1 ?/|\(1\)/", self.text[at : at + 4]):
            return Phrase((), at + (3 if self.text[at] == "(" else 1))
        if self.text.startswith("(", at):
            return self.bracket(at, depth, in_prose)
        before = _BEFORE.match(self.text, at)
        word = self.word(before.end() if before else at, in_prose and not before, first)
        if word is None:
            return None
        power, end = self.power(word.end)
        if before:
            power *= 2 if before[1] else 3 if before[2] else -1
        if in_prose and self.text[end : end + 1].isdigit():
            return None
        return Phrase((word.terms[0]._replace(power=power),), end)

    def bracket(self, at: int, depth: int, in_prose: bool) -> Phrase | None:
        inner = self.product(at + 1, depth + 1) if depth < _MOST_BRACKETS else []
        closing = re.match(r" ?\)", self.text[inner[-1].end :]) if inner else None
        if not closing:
            return None
        closed = inner[-1].end + closing.end()
        power, end = self.power(closed)
        if in_prose and end == closed:  # 630 W (J/s) says the unit twice
            return None
        return Phrase(_raised(inner[-1].terms, power), end)

    def word(self, at: int, in_prose: bool, first: bool) -> Phrase | None:
        if (in_prose or first) and _ENGLISH.match(self.text, at):
            is_inches = first and re.match(r"in \d", self.text[at : at + 4])
            if not is_inches and not (first and self.text.startswith("w/", at)):
                return None
        for spelled, end in self.spellings(at, first):
            if meanings := self.lookup(spelled, in_prose):
                return Phrase((Term(spelled, meanings),), end)
        return None

    def spellings(self, at: int, first: bool) -> list[tuple[str, int]]:
        """The words that may start here, longest first, and where each ends."""
        found = []
        if degree := _TEMPERATURE.match(self.text, at):
            scale = degree[degree.lastindex or 0]
            found.append((scale if len(scale) > 1 else f"°{scale.upper()}", degree.end()))
        if several := _SEVERAL_WORDS.match(self.text, at):
            found.append((re.sub("[ .-]", "", several[0]), several.end()))
        if (prefix := _DETACHED_PREFIX.match(self.text, at)) and (first or prefix[1] == "μ"):
            joined = {"micro": "μ", "kilo": "k", "K": "k"}.get(prefix[1], prefix[1]) + prefix[2]
            if joined in SYMBOLS and (prefix[1] == "μ" or prefix[2] not in ("m", "K", "s")):
                found.append((joined, prefix.end()))
        if word := _WORD.match(self.text, at):
            found.append((word[0], word.end()))
        elif first and self.text.startswith(("'", '"'), at):
            found.append((self.text[at], at + 1))
        return found

    def power(self, at: int) -> tuple[Fraction, int]:
        found = _POWER.match(self.text, at)
        if not found:
            return _ONE, at
        kind = found.lastgroup or ""
        written = {"squared": "2", "cubed": "3"}.get(kind) or found[kind]
        return Fraction(written.replace(" ", "")), found.end()


def _raised(terms: tuple[Term, ...], power: Fraction) -> tuple[Term, ...]:
    return tuple(term._replace(outer=term.outer * power) for term in terms)


def _same_unit(one: Term, other: Term) -> bool:
    a, b = (parse_unit(term.meanings[0][-1]) for term in (one, other))
    return a.dimension == b.dimension and a.scale == b.scale
