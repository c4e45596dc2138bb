"""Lines of text, each read in the light of those above it."""

import re
from dataclasses import replace

from problembank.files.unreadable import UnreadableError
from problembank.intake.headings import Role, role_of
from problembank.intake.labels import Marker, starts_with_number
from problembank.intake.transcript import MAX_ANSWER_LENGTH, Firmness, Transcript
from problembank.intake.typed_text import (
    answer_in,
    is_unit_alone,
    unit_stated,
    unquoted,
    with_unit,
    without_comment,
    without_markup,
)

MAX_LINES = 10_000

_QUOTED_KEY = re.compile(r"""["']([^"']{1,30})["'](\s*:.*?),?""")
_FIELD = re.compile(r"([^:=：\d]{1,40}?)\s*(?:([:=：]|\s[-–]\s)|\s#?(?=\S*\d))\s*(.*)")
_NEXT_FIELD = re.compile(r"[ ,;|]{1,4}(?=(?:student )?(?:id|name|e-?mail|code|date)\s?:)", re.I)
_NEXT_LABEL = re.compile(
    r"(?<![^ ,;])\(?\d{1,3}\(?[a-z](?:\)| ?[:=])|(?<=[ ,;])\(?[a-z]\)|(?<=[,;] )\d{1,3}[a-z] -?\d",
    re.IGNORECASE,
)
_NUMBERED_TITLE = re.compile(r"#?(\d{1,3})(?: [^\W\d]{3}\D*)?")
_IN_A_SENTENCE = re.compile(r"\D{1,30} (\d{1,3}\(?[a-z]\)?),? (?:is|was|I got|I get) (.+)", re.I)
_QUANTITY = re.compile(r"[:=≈]\s*[-+−]?\.?\d|\d\s?(?:°|%|[kMm]?[WJK]\b)|\b\d[a-z]\b\D+\d")
_VALUE_ALONE = re.compile(r"[-−]?\d+(?:\.\d| \S{1,9}$)")
_CLAIMED_WITHOUT_COLON = (Role.ID, Role.STUDENT, Role.CODE)
_NUMBER_AFTER_SENTENCE = re.compile(r"(?<![\d ])(?<!e\.g)\. ?[-−]?\d")
_LONGEST_WORKING = 200
_SIGN_OFF = re.compile(r"thank|regards|best\b|sent from|sorry", re.IGNORECASE)


class LineReader:
    def __init__(self, transcript: Transcript) -> None:
        self.transcript = transcript
        self.labels = transcript.labels
        self._lines = 0
        self._problem = ""  # The last problem named, for a bare "a)".
        self._label: str | None = None  # The last part named, for "Answer:" and "Unit:".
        self._waiting: Marker | None = None  # Its label, while its answer is still to come.
        self._above = ""  # Its answer, if that was the line above and may run on.
        self._is_working = False  # Whether that answer began under its label, with an equation.
        self._titled = ""  # The number of a heading such as "2 A window", until "a)" bears it out.

    def read(self, line: int | None, text: str) -> None:
        self._lines += 1
        if self._lines > MAX_LINES:
            raise UnreadableError(f"this file is over the limit of {MAX_LINES:,} lines; shorten it")
        text = without_markup(text[: 2 * MAX_ANSWER_LENGTH])
        if text.startswith("##"):
            heading = without_markup(text.lstrip("#"))
            self._content(line, f"{heading}:" if heading.isdecimal() else heading)
        elif text.startswith("#"):
            self._comment(line, text[1:].strip())
        elif quoted := _QUOTED_KEY.fullmatch(text):
            self._content(line, quoted[1] + quoted[2])
        else:
            self._content(line, text)

    def _content(self, line: int | None, text: str) -> None:
        marker = self.labels.marker(text) or self._in_a_sentence(text)
        above, self._above = self._above, ""
        if marker and not self._is_answer_below(marker):
            while marker:
                marker = self._labelled(line, marker, text)
        elif not (self._field(line, text) or self._runs_on(above, text)):
            self._unlabelled(line, text)

    def _in_a_sentence(self, text: str) -> Marker | None:
        """`My answer for 1a is 871 W`, unless 1a has its answer and this is a remark on it."""
        found = _IN_A_SENTENCE.fullmatch(text)
        marker = found and starts_with_number(found[2]) and self.labels.alone(found[1])
        if found and marker and not self.transcript.has_answer(self.labels.find(marker) or ""):
            return replace(marker, rest=found[2])
        return None

    def _runs_on(self, above: str, text: str) -> bool:
        """Join a unit, or more working, to the answer above. The grader finds the value in it."""
        if not (above and self._label) or len(above) + len(text) > _LONGEST_WORKING:
            return False
        if is_unit_alone(text) and text.strip("*/") and above[-1].isdecimal():
            joined = with_unit(above, text)
        elif text.startswith(("=", "≈")) and text.strip("= "):
            joined = f"{above} {answer_in(text)}"
        elif self._is_working and "=" in text and starts_with_number(text):
            joined = f"{above}, {answer_in(text)}"
        else:
            return False
        self.transcript.amend(self._label, joined)
        self._above = joined
        return True

    def _comment(self, line: int | None, text: str) -> None:
        """A single `#` also begins a Markdown heading, and stands for "number" in `#1a`."""
        marker = self.labels.marker(text)
        if marker is None:
            if title := _NUMBERED_TITLE.fullmatch(text):
                self._titled = str(int(title[1]))
            elif _NUMBER_AFTER_SENTENCE.search(text) and not text.endswith("."):
                self.transcript.stray(line, f"# {text}")
        elif not marker.rest or (marker.problem and not marker.part and text[0].isalpha()):
            self._labelled(line, marker, text)
        elif marker.problem and (label := self.labels.find(marker)):
            self.transcript.answer(line, label, answer_in(marker.rest), Firmness.COMMENTED_OUT)

    def _is_answer_below(self, marker: Marker) -> bool:
        """Under a label with no answer yet, `(B)` is a choice and `A = 2 m²` is an area."""
        if not (self._waiting and self._waiting.part and self._label) or marker.problem:
            return False
        if self._waiting.problem and not marker.rest:
            return True
        label = self.labels.find(marker, self._problem)
        return label != self.labels.after(self._label) and (marker.loose or not label)

    def _labelled(self, line: int | None, marker: Marker, text: str) -> Marker | None:
        """Take down one labelled answer. Returns the next one, if it shares the line."""
        self._problem, self._titled = marker.problem or self._problem_of(marker), ""
        label = self._label = self.labels.find(marker, self._problem)
        rest, following = self._split(marker.rest, label)
        answer = answer_in(rest)
        firmness = Firmness.MAYBE_A_SYMBOL if marker.loose else Firmness.STATED
        if not marker.part and not starts_with_number(answer):
            firmness = Firmness.MAYBE_A_HEADING
        is_open = not answer or firmness is Firmness.MAYBE_A_HEADING
        self._waiting = marker if label and is_open else None
        if label and (unit := unit_stated(answer)):
            self.transcript.add_unit(label, unit)
        elif label:
            self.transcript.answer(line, label, answer, firmness)
            self._above, self._is_working = answer, False
        elif not is_open or _QUANTITY.search(answer):
            self.transcript.stray(line, text)
        return following

    def _problem_of(self, marker: Marker) -> str:
        """A numbered line was a heading if this bare part has no other problem to belong to."""
        label = self.labels.find(marker, self._problem)
        is_homeless = not label or self.transcript.has_answer(label)
        is_next = self._titled == str(int(self._problem or 0) + 1)
        return self._titled if is_homeless and is_next else self._problem

    def _split(self, rest: str, label: str | None) -> tuple[str, Marker | None]:
        """`871 W; 1b: 74 °C` holds the next part too, but `74 °C (from 1a)` does not."""
        for found in _NEXT_LABEL.finditer(rest):
            before = rest[: found.start()]
            if not label or before.count("(") != before.count(")") or "#" in before:
                continue
            marker = self.labels.marker(rest[found.start() :])
            if marker and self._may_follow(label, marker):
                return before.strip(" ,;|/"), marker
        return rest, None

    def _may_follow(self, label: str, marker: Marker) -> bool:
        following, order = self.labels.find(marker, self._problem), self.labels.all
        is_numeric = starts_with_number(marker.rest)
        if following and following == self.labels.after(label):
            # Without a number after it, "(a) or (b)" is a choice.
            return bool(marker.problem) or is_numeric
        is_later = following is not None and order.index(following) > order.index(label)
        return is_later and bool(marker.problem) and is_numeric

    def _field(self, line: int | None, text: str) -> bool:
        """Take down `student: 007` or the like. Returns whether the line was one."""
        found = _FIELD.fullmatch(text)
        if not found or not (role := role_of(found[1])):
            return False
        key, colon, value = found.groups()
        if not colon and (self.transcript.has_labels or role not in _CLAIMED_WITHOUT_COLON):
            return False
        if not colon and role is Role.STUDENT:
            value = text  # "Student 01" may be an id, or all of a name.
        match role:
            case Role.PROBLEM | Role.PART:
                marker = self.labels.alone(value)
                if len(key) < 3 or not marker or (marker.part and " " in value):
                    return False  # "Q = 871 W" is no question.
                self._labelled(line, marker, text)
            case Role.ANSWER:
                self._stated_below(line, answer_in(value), text)
            case Role.UNIT:
                self.transcript.add_unit(self._label or "", without_comment(value))
            case Role.ASSIGNMENT if key.lower().startswith("assignment"):
                self.transcript.claim(role, unquoted(value))
            case Role.ASSIGNMENT:  # "Homework: 2" is a title, and so is "Quiz: Jane Doe".
                self.transcript.title(text)
            case _:
                self._claim(line, role, value)
        return True

    def _claim(self, line: int | None, role: Role, text: str) -> None:
        value, *others = _NEXT_FIELD.split(text, maxsplit=4)
        self.transcript.claim(role, without_comment(value) or answer_in(value))
        for other in others:
            self._field(line, other[:200])

    def _stated_below(self, line: int | None, answer: str, text: str) -> None:
        if self._label:
            self.transcript.answer(line, self._label, answer)
            self._waiting = None if answer else Marker("", self._label[-1], "")
        elif answer:
            self.transcript.stray(line, text)

    def _unlabelled(self, line: int | None, text: str) -> None:
        if not any(map(str.isalnum, text)):
            return
        if self._waiting and self._label and self._take_below(line, self._label, answer_in(text)):
            return
        if title := _NUMBERED_TITLE.fullmatch(text):
            self._titled = str(int(title[1]))
        if not (self.transcript.has_labels or self._problem):
            self.transcript.title(text)
            is_answer_like = _QUANTITY.search(text) or _VALUE_ALONE.match(text)
        else:
            is_answer_like = re.search(r"\d", text) if len(text) < 80 else _QUANTITY.search(text)
        if is_answer_like:
            self.transcript.stray(line, text)

    def _take_below(self, line: int | None, label: str, answer: str) -> bool:
        if starts_with_number(answer.lstrip("= ")):
            self.transcript.answer(line, label, answer, Firmness.BELOW_ITS_LABEL)
            self._waiting, self._above, self._is_working = None, answer, "=" in answer
            return True
        # A few words may be a choice, but a formula or a sentence is on the way to the answer.
        is_short = 0 < len(answer.split()) <= 6 and "=" not in answer
        if is_short and not self.transcript.has_answer(label) and not _SIGN_OFF.match(answer):
            self.transcript.answer(line, label, answer, Firmness.MAYBE_A_HEADING)
            return True
        return False
