"""The unit that follows a number. The asked dimension settles its spelling; the key never does."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from problembank.units.dimension import PURE
from problembank.units.printing import unit_text
from problembank.units.registry import define
from problembank.units.typed.characters import plain_text
from problembank.units.typed.phrase import Term, phrases
from problembank.units.typed.refusal import UnreadableError
from problembank.units.typed.spelling import Meaning, meanings
from problembank.units.typed.vocabulary import ALONE
from problembank.units.unit import Factors, Kind, Unit, parse_unit, unit_from

_MOST_COMBINATIONS = 256
_HIGHEST_POWER = 12
_ANGLES = ("radian", "degree", "arcminute", "arcsecond", "turn", "revolutions_per_minute")


class TypedUnit(NamedTuple):
    """`length` is how much text it took. It `fits` if it measures what was asked."""

    unit: Unit
    length: int
    fits: bool


@lru_cache(maxsize=4096)
def unit_at(text: str, asked: Unit) -> TypedUnit | None:
    """The unit at the start of `text`, if there is one."""
    own = _own_words(asked)

    def lookup(word: str, in_prose: bool) -> tuple[Meaning, ...]:
        usual = meanings(word, in_prose=in_prose)
        return ((own[word],), *usual) if word in own else usual

    found = [(_settle(phrase.terms, asked), phrase.end) for phrase in phrases(text, lookup)]
    readings = [TypedUnit(unit, end, measures(unit, asked)) for unit, end in found]
    return next((reading for reading in readings if reading.fits), readings[0] if found else None)


def measures(unit: Unit, asked: Unit) -> bool:
    """An angle has no dimension, but it is not a ratio."""
    if unit.dimension != asked.dimension:
        return False
    if not asked.factors and unit.scale == 1 and is_angular(unit):
        return True  # A pure number that goes into a sine, such as an eigenvalue, is in radians.
    return unit.dimension != PURE or is_angular(unit) == is_angular(asked)


@lru_cache(maxsize=1024)
def is_angular(unit: Unit) -> bool:
    return _mentions(unit, _ANGLES)


@lru_cache(maxsize=4096)
def _settle(terms: tuple[Term, ...], asked: Unit) -> Unit:
    if len(terms) == 1 and terms[0].word in ALONE:
        terms = (terms[0]._replace(meanings=((ALONE[terms[0].word],),)),)
    target = [float(power) for power in asked.dimension.powers]
    choices = list(_choices(terms))
    fitting = (factors for factors in choices if _has_powers(factors, target))
    factors = next(fitting, choices[0])
    try:
        unit = unit_from(factors, difference=asked.kind is Kind.DIFFERENCE)
    except OverflowError:
        unit = None
    if unit is None or not 0 < unit.scale < math.inf or _has_wild_power(factors):
        raise UnreadableError("the unit's powers are too large; check its exponents")
    return _counting_turns(unit, asked)


def _choices(terms: tuple[Term, ...]) -> Iterator[Factors]:
    """Every way to take one meaning for each word, likeliest first."""
    options = [[_factors(term, meaning) for meaning in term.meanings] for term in terms]
    ranks = islice(product(*(range(len(option)) for option in options)), _MOST_COMBINATIONS)
    for chosen in sorted(ranks, key=sum):
        yield tuple(f for option, rank in zip(options, chosen, strict=True) for f in option[rank])


def _factors(term: Term, meaning: Meaning) -> Factors:
    powers = [Fraction(1)] * (len(meaning) - 1) + [term.power]
    return tuple(
        (name, inner * power * term.outer)
        for piece, power in zip(meaning, powers, strict=True)
        for name, inner in parse_unit(piece).factors
        if power * term.outer
    )


def _has_powers(factors: Factors, target: list[float]) -> bool:
    # In floats, because adding Fractions for every combination is slow.
    left = target
    for name, power in factors:
        times = float(power)
        left = [rest - times * base for rest, base in zip(left, _powers(name), strict=True)]
    return all(abs(rest) < 1e-9 for rest in left)


@lru_cache(maxsize=1024)
def _powers(name: str) -> tuple[float, ...]:
    return tuple(map(float, unit_from(((name, Fraction(1)),)).dimension.powers))


def _has_wild_power(factors: Factors) -> bool:
    return any(abs(power) > _HIGHEST_POWER for _, power in factors)


def _counting_turns(unit: Unit, asked: Unit) -> Unit:
    """A hertz is one turn a second, where plain SI would make it one radian a second."""
    if is_angular(unit) == is_angular(asked):
        return unit
    if is_angular(unit) and _mentions(asked, ("hertz",)):
        return replace(unit, scale=unit.scale / math.tau)
    if is_angular(asked) and _mentions(unit, ("hertz",)):
        return replace(unit, scale=unit.scale * math.tau)
    return unit


def _mentions(unit: Unit, names: tuple[str, ...]) -> bool:
    definitions = (define(name) for name, _ in unit.factors)
    return any(definition and definition.name.endswith(names) for definition in definitions)


@lru_cache(maxsize=1024)
def _own_words(asked: Unit) -> dict[str, str]:
    """However rare the asked unit is, it can be typed as the author wrote it or as it prints."""
    words = {name: name for name, _ in asked.factors}
    printed = {plain_text(unit_text(unit_from(((n, Fraction(1)),)))): n for n in words}
    return words | printed
