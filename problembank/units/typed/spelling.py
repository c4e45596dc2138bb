"""The units that one word could mean. Which of them is meant is settled later, by dimension."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache

from problembank.units.dimension import PURE
from problembank.units.registry import define
from problembank.units.typed.english import is_ordinary, looks_like_a_word
from problembank.units.typed.vocabulary import (
    CAPITALS,
    NAMES,
    PREFIX_NAMES,
    RUN_TOGETHER,
    SYMBOLS,
)
from problembank.units.unit import parse_unit

# The units run together in one word, each spelled for `parse_unit`: mK may be ("m", "K").
Meaning = tuple[str, ...]

_MOST_PIECES = 4
_NEVER_FOLDED = ("of", "or", "ok", "as")  # into oF, oR, oK and As
_NAME = re.compile(rf"({'|'.join(PREFIX_NAMES)})?(.+)")
_PREFIXABLE = re.compile(r"[a-z]+|Wh|eV")


@lru_cache(maxsize=4096)
def meanings(word: str, *, in_prose: bool = False) -> tuple[Meaning, ...]:
    """Likeliest first. `in_prose` is for a word after a space, where a remark could start."""
    whole: list[Meaning] = [(unit,) for unit in _whole(word)]
    if not whole and (is_ordinary(word) or (in_prose and looks_like_a_word(word))):
        return ()
    # kg is never K·g, nor a remark's "vs" V·s, but mk may be m·K and nm may be N·m.
    any_case = not (whole or in_prose) or word[0] in "mMnN"
    split = [pieces for pieces in _splits(word, any_case, _MOST_PIECES) if _is_product(pieces)]
    split.sort(key=len)
    found = split + whole if word in ("mK", "mk", "MK") else whole + split
    return tuple(dict.fromkeys(found)) or (() if in_prose else _rare(word))


def named(word: str) -> tuple[str, ...]:
    """The meanings of a unit's name in full, such as `Kilowatts`."""
    word = re.sub("^mili", "milli", word.lower())
    for singular in (word, word.removesuffix("s")):
        if singular in NAMES:
            return NAMES[singular]
        parts = _NAME.fullmatch(singular)
        if parts and parts[1] and _PREFIXABLE.fullmatch(base := NAMES.get(parts[2], ("",))[0]):
            return (parts[1] + base,) if define(parts[1] + base) else ()
    return ()


def _whole(word: str) -> tuple[str, ...]:
    if word in CAPITALS:
        return (CAPITALS[word],)
    exact = SYMBOLS.get(word, ())
    if (exact and not word.isupper()) or word.lower() in _NEVER_FOLDED:
        return exact
    # The variant that keeps the first letter comes first, so that mw is not megawatts.
    variants = sorted(_by_lower_case().get(word.lower(), ()), key=lambda s: s[0] != word[0])
    return exact + named(word) + tuple(unit for symbol in variants for unit in SYMBOLS[symbol])


@cache
def _by_lower_case() -> dict[str, list[str]]:
    symbols = defaultdict(list)
    for symbol in SYMBOLS:
        symbols[symbol.lower()].append(symbol)
    return symbols


def _splits(word: str, any_case: bool, most: int) -> Iterator[Meaning]:
    if not word:
        yield ()
    if not word or not most:
        return
    for length in range(min(len(word), 4), 0, -1):
        for unit in _piece(word[:length], any_case):
            for rest in _splits(word[length:], any_case, most - 1):
                yield (unit, *rest)


def _piece(letters: str, any_case: bool) -> tuple[str, ...]:
    if letters in RUN_TOGETHER:
        return SYMBOLS[letters]
    variants = _by_lower_case().get(letters.lower(), ()) if any_case and letters != "a" else ()
    usable = sorted((s for s in variants if s in RUN_TOGETHER), key=lambda s: s[0] != letters[0])
    return SYMBOLS[usable[0]] if usable else ()


def _is_product(pieces: Meaning) -> bool:
    """Nobody writes mm for m·m, or Kg for K·g."""
    dimensions = {parse_unit(piece).dimension for piece in pieces}
    return len(pieces) == len(dimensions) > 1 and "g" not in pieces[1:]


def _rare(word: str) -> tuple[Meaning, ...]:
    """A unit that Pint knows by its full name, such as `furlongs`."""
    definition = define(word.lower()) if re.fullmatch(r"[A-Za-z_]{5,40}", word) else None
    return ((word.lower(),),) if definition and definition.dimension != PURE else ()
