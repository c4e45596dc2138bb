"""Part labels as people write them: `1a:`, `1(a)`, `Q1A =`, `1.a`, or `a)` under `Problem 1`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_letters

_WORD = (
    r"(?:(?:answers?|ans)[.\s_]*(?:to|for)?\s*)?"
    r"(?P<word>problema?|prob|question|exerci[sc]e|ejercicio|aufgabe|task|part|no|q|p)?[.\s_#]*"
)
_SEPARATOR = (
    r"(?P<separator>\s*(?:->|=>|[:=→：])+|\.(?!\d)|(?<=\d[a-z])\.|\s+[-–—](?=\s)|[-–—](?=\s)|[,;])?"
)
_LETTER = r"(?:part[\s_]*)?(?P<open>[(\[]\s?)?(?P<part>[a-z])(?P<close>\s?[)\]]\.?)?"
_NOT_A_UNIT = r"(?(close)|(?![\w°/^*·'’])(?!(?<=e)[-+−]\d))"
_WHOLE = re.compile(
    rf"{_WORD}[(\[]?(?P<problem>[0-9]{{1,3}})(?P<gap>[.\-_,:)]{{0,2}}\s*(?:[-–]\s)?)"
    rf"{_LETTER}{_NOT_A_UNIT}[)\]]?{_SEPARATOR}",
    re.IGNORECASE,
)
_PROBLEM = re.compile(
    rf"{_WORD}[(\[]?(?P<problem>[0-9]{{1,3}})(?![\w/]|[.,]\d)(?P<close>[)\]])?{_SEPARATOR}",
    re.IGNORECASE,
)
_PART = re.compile(rf"{_LETTER}{_NOT_A_UNIT}{_SEPARATOR}", re.IGNORECASE)
_NUMBER = re.compile(r"(?:[^\s=≈]{1,20}\s*[=≈]\s*)?[~≈$(]*\s*[-+−–]?\s*[.,]?\d")


def starts_with_number(text: str) -> bool:
    """Whether text begins as a numeric answer does: `871 W`, `−.5`, `Q = 871`."""
    return _NUMBER.match(text) is not None


@dataclass(frozen=True)
class Marker:
    """A label at the start of some text. Either half may be missing; `rest` is what follows.

    A `loose` one is a bare letter, as in `c = 900`, which may be a symbol in some working.
    """

    problem: str
    part: str
    rest: str
    loose: bool = False


class Labels:
    """An assignment's part labels, which settle whether `2 A` is a label or a current."""

    def __init__(self, labels: Iterable[str]) -> None:
        self.all = tuple(labels)
        self._by_folded = {label.lower(): label for label in self.all}
        self._next = dict(pairwise(self.all))
        self._as_printed: dict[str, tuple[str, str]] = {}
        self._by_problem: dict[str, list[str]] = {}
        for label in self.all:
            problem = label.rstrip(ascii_letters)
            self._as_printed[label] = problem, label[len(problem) :].lower()
            self._by_problem.setdefault(problem, []).append(label)

    def find(self, marker: Marker, under: str = "") -> str | None:
        """The part that a marker means, `under` the last problem named above it."""
        problem = marker.problem or under
        if not problem and len(self._by_problem) == 1:
            problem = next(iter(self._by_problem))
        if marker.part:
            return self._by_folded.get(problem + marker.part)
        parts = self._by_problem.get(problem, [])
        return parts[0] if len(parts) == 1 else None

    def after(self, label: str) -> str | None:
        return self._next.get(label)

    def marker(self, text: str) -> Marker | None:
        """The label that a line starts with, whether or not this assignment has such a part."""
        head, colon, rest = text.partition(":")
        if colon and head in self._as_printed and not rest.startswith("="):
            return Marker(*self._as_printed[head], rest.strip())
        if marker := self._whole(text):
            return marker
        marker = self._problem(text) or self._part(text)
        # An editor's own list numbers may stand before the real label: "2. 1b: 74 °C".
        inner = _WHOLE.match(marker.rest) if marker else None
        if marker and inner and (inner["separator"] or inner["close"]) and not inner["gap"].strip():
            return self._whole(marker.rest) or marker
        return marker

    def alone(self, cell: str) -> Marker | None:
        """The label that is all of a cell or a key, where no separator is needed."""
        marker = self.marker(cell.rstrip(":=. ") + ":") if len(cell) < 40 else None
        return marker if marker and not marker.rest else None

    def _whole(self, text: str) -> Marker | None:
        if not (found := _WHOLE.match(text)):
            return None
        marker = Marker(str(int(found["problem"])), found["part"].lower(), _rest(found))
        if re.search(r"[\s:)]", found["gap"]):
            return marker if self._is_label_despite_gap(found, marker) else None
        is_marked = found["separator"] or found["close"] or found["word"]
        return marker if is_marked or self.find(marker) else None

    def _is_label_despite_gap(self, found: re.Match[str], marker: Marker) -> bool:
        """Apart from its number, a letter may be a choice (`3: A`), a symbol or a unit (`2 A`)."""
        is_part = self.find(marker) is not None
        has_one_part = self.find(Marker(marker.problem, "", "")) is not None
        separator = (found["separator"] or "").strip()
        if is_part and (separator == ":" or starts_with_number(marker.rest)):
            return True
        if found["close"] or "part" in found[0].lower():
            is_set_off = ":" in found["gap"] or (found["open"] and found["gap"].strip())
            return not (has_one_part and is_set_off and not re.search(r"\d", marker.rest))
        if has_one_part:
            return separator == ":" and not found["gap"].strip()
        return separator == ":" or (is_part and bool(found["word"] or separator in (".", "=")))

    def _problem(self, text: str) -> Marker | None:
        found = _PROBLEM.match(text)
        if not found:
            return None
        marker = Marker(str(int(found["problem"])), "", _rest(found))
        if found["word"]:
            return marker
        is_marked = found["close"] or (found["separator"] or ",").strip() != ","
        return marker if is_marked and marker.problem in self._by_problem else None

    def _part(self, text: str) -> Marker | None:
        found = _PART.match(text)
        if not found:
            return None
        part, separator = found["part"].lower(), (found["separator"] or "").strip()
        is_firm = bool(found["close"]) or text[:4].lower() == "part"
        is_loose = separator in (":", ".") or (separator in ("=", "-", "–") and part in "abcdef")
        return Marker("", part, _rest(found), not is_firm) if is_firm or is_loose else None


def _rest(found: re.Match[str]) -> str:
    return found.string[found.end() :].strip()
