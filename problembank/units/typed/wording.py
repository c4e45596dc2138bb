"""Match a student's words to the wording of a choice part's options."""

import re

DOUBT = re.compile(r"(?i)\b(?:or|maybe|either|perhaps)\b")

_TOKEN = re.compile(r"\d*[.,]\d+|\d+|[^\W\d_]+|[<>=+/^%]|(?<!\w)-(?=\.?\d)")
_FILLER = re.compile(r"an?|the|its?|s|is|are|be|will|would|should|gets?|becomes?|do|does")
_ENDING = re.compile(r"(?<=[a-z]{3})(?:ing|e[sd]?|s)$")
_NEGATIONS = frozenset({"not", "no", "never", "neither", "non", "nor", "without"})
_SHORTEST_ABBREVIATION = 3


def worded_as(text: str, options: list[str]) -> set[int]:
    """The one option that is this text, but for letter case, spaces and punctuation."""
    for fold in (str, str.casefold, _squashed):
        wanted = fold(text)
        found = {index for index, option in enumerate(options) if fold(option) == wanted}
        if wanted and len(found) == 1:
            return found
    return set()


def worded_like(text: str, options: list[str]) -> set[int]:
    """The options that the text rephrases, shortens, or puts in a sentence."""
    typed = _stems(text)
    stems = [_stems(option) for option in options]
    if same := {index for index, option in enumerate(stems) if "".join(option) == "".join(typed)}:
        return same if typed else set()
    # A formula or a number must be given whole: k/h is not short for 2k/h.
    if not "".join(typed).isalpha() or DOUBT.search(text):
        return set()
    alike = {i: option for i, option in enumerate(stems) if _denies(option) == _denies(typed)}
    return _shortened(typed, stems, alike) or _in_a_sentence(typed, stems, alike)


def _shortened(typed: list[str], stems: list[list[str]], alike: dict[int, list[str]]) -> set[int]:
    """`turb` for `Turbulent flow`; `yes` or `y` for `Yes, since it is not thin`."""
    if len(typed) == 1:
        opening = {i for i, option in enumerate(stems) if option[:1] == typed}
        if typed[0] in ("yes", "no") and opening:
            return opening
        if typed[0] in ("y", "n", "t", "f"):
            word = {"y": "yes", "n": "no", "t": "tru", "f": "fals"}[typed[0]]
            return {i for i, option in enumerate(stems) if option[:1] == [word]}
    if max(map(len, typed)) < _SHORTEST_ABBREVIATION:
        return set()
    found = {index for index, option in alike.items() if _is_within(typed, option, abridged=True)}
    if exact := {index for index in found if _is_within(typed, stems[index])}:
        # "flow" does not pick "parallel flow" out from "counterflow".
        ends = {i for i, option in alike.items() if "".join(option).endswith("".join(typed))}
        return exact | (ends if len(typed) == 1 else set())
    return found


def _in_a_sentence(
    typed: list[str], stems: list[list[str]], alike: dict[int, list[str]]
) -> set[int]:
    """`The heat loss decreases` has one option in it, and no word that marks another."""
    found = {index for index, option in alike.items() if option and _is_within(option, typed)}
    if len(found) != 1:
        return set()
    extra = set(typed) - set(stems[min(found)])
    return set() if any(extra.intersection(option) for option in stems) else found


def _tokens(text: str) -> list[str]:
    text = re.sub(r"(?<=n)'t\b|(?<=\bcan)not\b", " not", text.casefold())
    return _TOKEN.findall(re.sub(r"\b(does|do|is|are|would|wo)n(?:t\b| not)", r"\1 not", text))


def _squashed(text: str) -> str:
    return "".join(_tokens(text))


def _stems(text: str) -> list[str]:
    tokens = _tokens(text)
    # The A that ends "Wall A" is a name.
    kept = [t for t in tokens[:-1] if not _FILLER.fullmatch(t)] + [
        t for t in tokens[-1:] if len(t) == 1 or not _FILLER.fullmatch(t)
    ]
    return [_ENDING.sub("", token) for token in kept]


def _denies(stems: list[str]) -> bool:
    return not _NEGATIONS.isdisjoint(stems)


def _is_within(few: list[str], many: list[str], *, abridged: bool = False) -> bool:
    remaining = iter(many)
    return all(
        any(word == stem or (abridged and word.startswith(stem)) for word in remaining)
        for stem in few
    )
