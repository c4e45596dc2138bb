"""Whether a file belongs to this assignment, by the title and the code that it carries."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import pairwise

from problembank.intake.headings import words
from problembank.intake.records import Claims

_LOOKALIKES = str.maketrans("OIL", "011")
_HOMEWORK = re.compile(r"\b(?:home ?work|h ?w|hmwk|assignment|problem set|p ?set|ps)\b")
_KINDS = ("homework", "quiz", "exam", "test", "lab", "midterm", "worksheet")
# "I used the method from Homework 1" is not the file's heading.
_MENTION = re.compile(rf"\b(?:from|in|see|like|unlike|than) (?:{'|'.join(_KINDS)}) \d")
_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def assignment_doubt(claims: Claims, title: str, *, code_matched: bool = False) -> str:
    """Why the file is for some other assignment. Empty if nothing says that it is."""
    other = claims.assignment if claims.assignment and not _same(claims.assignment, title) else ""
    if not claims.assignment and not code_matched:
        headings = (line for line in claims.titles if not _MENTION.search(" ".join(_terms(line))))
        other = next((line for line in headings if _numbered_otherwise(line, title)), "")
    return f"this file is for “{other}”, and this assignment is “{title}”" if other else ""


def _same(claimed: str, title: str) -> bool:
    """`HW2`, `homework #02` and `ME 321 Homework 2` all mean `Homework 2`."""
    if claimed == title:
        return True
    if _numbered_otherwise(claimed, title):
        return False
    shorter, longer = sorted((_terms(claimed), _terms(title)), key=len)
    # `Homework 2.1` is not `Homework 1.2`, so the numbers must also come in the same run.
    few, many = ("".join(f" {t} " for t in terms if t.isdecimal()) for terms in (shorter, longer))
    return few in many and all(_is_among(term, longer) for term in shorter)


def _is_among(term: str, terms: Sequence[str]) -> bool:
    """A word may be misspelled, but a number may not."""
    return term in terms or (term.isalpha() and bool(get_close_matches(term, terms, cutoff=0.85)))


def _numbered_otherwise(line: str, title: str) -> bool:
    """Whether a heading says `Homework 3` where the title says `Homework 2`."""
    ours, theirs = _numbers_by_kind(title), _numbers_by_kind(line)
    return any(theirs.get(kind, number) != number for kind, number in ours.items())


def _numbers_by_kind(text: str) -> dict[str, str]:
    terms = _terms(text)
    pairs = pairwise(terms)
    return {kind: n for kind, n in pairs if kind in _KINDS and n.isdecimal() and len(n) < 3}


@lru_cache(maxsize=256)
def _terms(text: str) -> tuple[str, ...]:
    spaced = " ".join(re.findall(r"\d+|[^\W\d]+", " ".join(words(text))))
    terms = _HOMEWORK.sub("homework", spaced).split()
    return tuple(
        str(_NUMBER_WORDS.index(term) + 1) if term in _NUMBER_WORDS else term.lstrip("0") or "0"
        for term in terms
        if term not in ("no", "number")
    )


class Codes:
    """The codes that a build issued, by their owners: students, or a quiz's versions."""

    def __init__(self, codes: Mapping[str, str]) -> None:
        self._codes = {owner: _plain(code) for owner, code in codes.items()}
        self._owners = {code: owner for owner, code in self._codes.items() if code}

    def owner(self, typed: str) -> str | None:
        return self._owners.get(_plain(typed))

    def doubt(self, typed: str, owner: str) -> str:
        """Why a code that nobody was issued rules out its file. Empty for a slip of the hand."""
        code, own = _plain(typed), self._codes.get(owner, "")
        if not own or len(code) != len(own) or _is_slip(code, own):
            return ""
        return (
            f"its code {typed} was not issued for this assignment: the file is from another "
            "assignment, or from an earlier issue of the sheet with other numbers"
        )


def _plain(code: str) -> str:
    return re.sub(r"[\W_]", "", code.upper()).translate(_LOOKALIKES)


def _is_slip(code: str, own: str) -> bool:
    """Up to two wrong characters, or one dropped and one added. Chance alone does neither."""
    if sum(a != b for a, b in zip(code, own, strict=True)) <= 2:
        return True
    shortened = {own[:n] + own[n + 1 :] for n in range(len(own))}
    return any(code[:n] + code[n + 1 :] in shortened for n in range(len(code)))
