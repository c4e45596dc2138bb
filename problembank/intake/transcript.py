"""One student's file, taken down a line at a time into a `Submission`."""

import re
from enum import IntEnum

from problembank.files.unreadable import UnreadableError
from problembank.intake.headings import Role, role_of
from problembank.intake.labels import Labels, Marker, starts_with_number
from problembank.intake.records import Claims, Stray, Submission
from problembank.intake.typed_text import (
    answer_in,
    unquoted,
    with_unit,
    without_comment,
    without_markup,
)

MAX_ANSWER_LENGTH = 2_000
MAX_LINES = 10_000
_MAX_STRAYS = 50
_MAX_TITLES = 8
_SHOWN_LENGTH = 200

_FIELD = re.compile(r"([^:=：\d]{1,40}?)\s*(?:[:=：]|\s[-–]\s|\s#?(?=\S*\d))\s*(.*)")
_NEXT_FIELD = re.compile(
    r"[\s,;|]+(?=(?:student )?(?:id|name|e-?mail|code|section|date)\s?:)", re.I
)
_NEXT_LABEL = re.compile(r"(?<=[\s,;])(?:\(?\d{1,3}\(?[a-z](?:\)|\s?[:=])|\(?[a-z]\))", re.I)
_QUANTITY = re.compile(r"[:=≈]\s*[-+−]?\.?\d|\d\s?(?:°|%|[kMm]?[WJK]\b)")
_CLAIMED = {
    Role.ID: "student",
    Role.STUDENT: "student",
    Role.USERNAME: "student",
    Role.EMAIL: "email",
    Role.NAME: "name",
    Role.FIRST_NAME: "name",
    Role.LAST_NAME: "name",
    Role.ASSIGNMENT: "assignment",
    Role.CODE: "code",
    Role.VERSION: "version",
}


class _Firmness(IntEnum):
    """Only a part's firmest entries count."""

    COMMENTED_OUT = 0
    HEADING = 1
    BELOW_LABEL = 2
    STATED = 3


class Transcript:
    def __init__(self, labels: Labels) -> None:
        self.labels = labels
        self.notes: list[str] = []
        self._claims: dict[str, list[str]] = {}
        self._titles: list[str] = []
        self._entries: dict[str, list[tuple[_Firmness, Stray]]] = {}
        self._strays: list[Stray] = []
        self._problem = ""  # The last problem named, for a bare "a)".
        self._last: str | None = None  # The last part named, for "Answer:" and "Unit:".
        self._waiting = False  # Whether that part's answer is still to come.
        self._lines = 0

    def claim(self, role: Role, value: str) -> None:
        value = value.strip(" _")[:_SHOWN_LENGTH]
        if value and role in _CLAIMED:
            values = self._claims.setdefault(_CLAIMED[role], [])
            if value not in values and len(values) < _MAX_TITLES:
                values.append(value)

    def answer(self, line: int | None, label: str, text: str) -> None:
        """An answer whose part is beyond doubt, as in a form's field."""
        self._enter(line, label, " ".join(text.split()), _Firmness.STATED)

    def stray(self, line: int | None, text: str) -> None:
        self._strays.append(Stray(line, text[:_SHOWN_LENGTH]))

    def line(self, line: int | None, text: str) -> None:
        self._lines += 1
        if self._lines > MAX_LINES:
            raise UnreadableError(f"this file is over the limit of {MAX_LINES:,} lines; shorten it")
        text = without_markup(text[: 2 * MAX_ANSWER_LENGTH])
        if text.startswith("#") and not text.startswith("##"):
            self._comment(line, text[1:].strip())
        elif text := without_markup(text.lstrip("#")):
            self._content(line, re.sub(r"""^["']([^"']{1,30})["'](?=\s*:)""", r"\1", text))

    def submission(self, file: str) -> Submission:
        """Raises `UnreadableError` if nothing in the file was labelled as a part."""
        if not self._entries:
            self._settle_unlabelled()
        answers = {label: texts for label in self.labels.all if (texts := self._texts(label))}
        strays = sorted(self._strays, key=lambda stray: stray.line or 0)
        if len(strays) > _MAX_STRAYS:
            self.notes.append(f"{len(strays) - _MAX_STRAYS} more lines match no part.")
        claims = {key: " ".join(values) for key, values in self._claims.items()}
        return Submission(
            file,
            Claims(**claims, titles=tuple(self._titles)),
            {label: " or ".join(texts) for label, texts in answers.items()},
            repeated=tuple(label for label, texts in answers.items() if len(texts) > 1),
            strays=tuple(strays[:_MAX_STRAYS]),
            notes=tuple(self.notes),
        )

    def _content(self, line: int | None, text: str) -> None:
        marker = self.labels.marker(text)
        if marker and self._waiting and self._is_answer_below(marker, text):
            marker = None
        if marker is None:
            if not self._field(line, text):
                self._unlabelled(line, text)
            return
        while marker:
            marker = self._labelled(line, marker, text)

    def _is_answer_below(self, marker: Marker, text: str) -> bool:
        """Under a waiting label, `(B)` is a choice and `2.` a number, if no such part follows."""
        if marker.part and not marker.problem:
            follows = self._last and self.labels.after(self._last)
            is_choice = not marker.rest and self.labels.find(marker, self._problem) != follows
            return is_choice and self.labels.find(marker, self._problem) != self._last
        return False

    def _labelled(self, line: int | None, marker: Marker, text: str) -> Marker | None:
        """Take down one labelled answer. Returns the next one, if it shares the line."""
        self._problem = marker.problem or self._problem
        label = self._last = self.labels.find(marker, self._problem)
        rest, following = self._split(marker.rest, label)
        answer = answer_in(rest)
        is_numeric = starts_with_number(answer)
        self._waiting = label is not None and (not answer or not (marker.part or is_numeric))
        if label:
            is_heading = not marker.part and not is_numeric
            self._enter(line, label, answer, _Firmness.HEADING if is_heading else _Firmness.STATED)
        elif answer and (marker.part or is_numeric or _QUANTITY.search(answer)):
            self.stray(line, text)
        return following

    def _split(self, rest: str, label: str | None) -> tuple[str, Marker | None]:
        """`871 W; 1b: 74 °C` holds the next part too, but `74 °C (from 1a)` does not."""
        expected = label and self.labels.after(label)
        for found in _NEXT_LABEL.finditer(rest) if expected else ():
            before, marker = rest[: found.start()], self.labels.marker(rest[found.start() :])
            is_next = marker and marker.rest and self.labels.find(marker, self._problem) == expected
            if is_next and before.count("(") == before.count(")") and "#" not in before:
                return before.strip(" ,;"), marker
        return rest, None

    def _field(self, line: int | None, text: str) -> bool:
        """Take down `student: 007` or the like. Returns whether the line was one."""
        found = _FIELD.fullmatch(text)
        role = role_of(found[1]) if found else None
        if not found or role in (None, Role.PROBLEM, Role.PART):
            return False
        if not re.match(r"\s*[:=：]", text[found.end(1) :]) and not self._is_bare_claim(role, text):
            return False
        value, *others = _NEXT_FIELD.split(found[2], maxsplit=4)
        if role is Role.ANSWER:
            self._stated_below(line, answer_in(found[2]), text)
        elif role is Role.UNIT:
            self._add_unit(without_comment(found[2]))
        elif role is Role.ASSIGNMENT:
            is_own_word = found[1].lower().startswith(("homework", "quiz"))
            self.claim(role, text if is_own_word and value.isdecimal() else unquoted(value))
        elif role is not None:
            self.claim(role, without_comment(value))
        for other in others:
            self._field(line, other)
        return True

    def _is_bare_claim(self, role: Role | None, text: str) -> bool:
        """With no colon, only `ID 007` or `Student ID #007` above the answers is a claim."""
        return role in (Role.ID, Role.CODE, Role.EMAIL) and not self._entries and len(text) < 80

    def _stated_below(self, line: int | None, answer: str, text: str) -> None:
        if self._last:
            self._enter(line, self._last, answer, _Firmness.STATED)
            self._waiting = not answer
        elif answer:
            self.stray(line, text)

    def _add_unit(self, unit: str) -> None:
        if entries := self._entries.get(self._last or ""):
            firmness, entry = entries[-1]
            entries[-1] = firmness, Stray(entry.line, with_unit(entry.text, unit))

    def _unlabelled(self, line: int | None, text: str) -> None:
        if not any(map(str.isalnum, text)):
            return
        if self._waiting and self._last and self._take_below(line, self._last, answer_in(text)):
            return
        if not self._entries and not self._problem and len(self._titles) < _MAX_TITLES:
            self._titles.append(text[:_SHOWN_LENGTH])
            is_answer_like = _QUANTITY.search(text) or re.match(r"[-−]?\d+(?:\.\d| \S{1,9}$)", text)
        else:
            is_answer_like = re.search(r"\d", text) if len(text) < 80 else _QUANTITY.search(text)
        if is_answer_like:
            self.stray(line, text)

    def _take_below(self, line: int | None, label: str, answer: str) -> bool:
        if starts_with_number(answer):
            self._enter(line, label, answer, _Firmness.BELOW_LABEL)
            self._waiting = False
            return True
        # A word may be a choice, but a formula or a sentence is on the way to the answer.
        is_word = 0 < len(answer.split()) <= 6 and "=" not in answer and not self._texts(label)
        if is_word and not re.match(r"thank|regards|best|sent from|sorry", answer, re.IGNORECASE):
            self._enter(line, label, answer, _Firmness.HEADING)
            return True
        return False

    def _comment(self, line: int | None, text: str) -> None:
        """A single `#` also begins a Markdown heading, and stands for "number" in `#1a`."""
        marker = self.labels.marker(text)
        if marker is None:
            return
        if not marker.rest or (marker.problem and not marker.part and text[0].isalpha()):
            self._labelled(line, marker, text)
        elif marker.problem and (label := self.labels.find(marker)):
            self._enter(line, label, answer_in(marker.rest), _Firmness.COMMENTED_OUT)

    def _enter(self, line: int | None, label: str, text: str, firmness: _Firmness) -> None:
        if len(text) > MAX_ANSWER_LENGTH:
            raise UnreadableError(
                f"the answer to {label} is over the limit of {MAX_ANSWER_LENGTH:,} characters; "
                "shorten it"
            )
        self._entries.setdefault(label, []).append((firmness, Stray(line, text)))

    def _texts(self, label: str) -> list[str]:
        """A part's different answers. One in a comment counts only if it is the sole mention."""
        entries = self._entries.get(label, [])
        if len(entries) == 1:
            return [entries[0][1].text] if entries[0][1].text else []
        filled = [(firmness, entry) for firmness, entry in entries if entry.text]
        firmest = max((firmness for firmness, _ in filled), default=None)
        if firmest is _Firmness.COMMENTED_OUT and any(firmness for firmness, _ in entries):
            for _, entry in filled:
                stray = Stray(entry.line, f"# {label}: {entry.text}"[:_SHOWN_LENGTH])
                self._strays += [] if stray in self._strays else [stray]
            return []
        texts = (entry.text for firmness, entry in filled if firmness is firmest)
        return list({text.replace(" ", ""): text for text in texts}.values())

    def _settle_unlabelled(self) -> None:
        if len(self.labels.all) == 1 and len(self._strays) == 1:
            only = self._strays[0]
            if not self.labels.marker(only.text):
                self._strays.clear()
                self.answer(only.line, self.labels.all[0], answer_in(only.text))
                return
        if self._strays or not self._claims:
            example = self.labels.all[0] if self.labels.all else "1a"
            seen = "".join(f" (it has “{stray.text[:60]}”)" for stray in self._strays[:1])
            raise UnreadableError(
                f"nothing in this file is labelled as a part of this assignment{seen}; "
                f"start each answer with its label, as in “{example}: 871 W”"
            )
