"""What has been found so far in one student's work, settled at the end into a `Submission`."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum

from problembank.files.unreadable import UnreadableError
from problembank.intake.headings import Role
from problembank.intake.labels import Labels, starts_with_number
from problembank.intake.records import Claims, Stray, Submission
from problembank.intake.typed_text import answer_in, with_unit

MAX_ANSWER_LENGTH = 2_000
_MAX_STRAYS = 50
_MAX_CLAIMS = 8
_CLAIM_LENGTH = 300  # More than any cell of a roster.
_SHOWN_LENGTH = 200

_RULED_BLANK = re.compile(r"^_{2,}|_{2,}$")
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


class Firmness(IntEnum):
    """How surely some text is a part's answer. Only a part's firmest entries count."""

    COMMENTED_OUT = 0
    MAYBE_A_HEADING = 1
    MAYBE_A_SYMBOL = 2
    BELOW_ITS_LABEL = 3
    STATED = 4


@dataclass(frozen=True)
class _Entry:
    line: int | None
    text: str
    firmness: Firmness


class Transcript:
    def __init__(self, labels: Labels) -> None:
        self.labels = labels
        self.notes: list[str] = []
        self._claims: dict[str, list[str]] = {}
        self._titles: list[str] = []
        self._entries: dict[str, list[_Entry]] = {}
        self._strays: list[Stray] = []

    @property
    def has_labels(self) -> bool:
        return bool(self._entries)

    def has_answer(self, label: str) -> bool:
        return any(entry.text for entry in self._entries.get(label, [])[-2:])

    def claim(self, role: Role, value: str) -> None:
        if role in _CLAIMED and (value := _RULED_BLANK.sub("", value[:_CLAIM_LENGTH]).strip()):
            values = self._claims.setdefault(_CLAIMED[role], [])
            if value not in values and len(values) < _MAX_CLAIMS:
                values.append(value)

    def title(self, text: str) -> None:
        if len(self._titles) < _MAX_CLAIMS:
            self._titles.append(text[:_SHOWN_LENGTH])

    def answer(
        self, line: int | None, label: str, text: str, firmness: Firmness = Firmness.STATED
    ) -> None:
        if len(text := " ".join(text.split())) > MAX_ANSWER_LENGTH:
            raise UnreadableError(
                f"the answer to {label} is over the limit of {MAX_ANSWER_LENGTH:,} characters; "
                "shorten it"
            )
        self._entries.setdefault(label, []).append(_Entry(line, text, firmness))

    def add_unit(self, label: str, unit: str) -> None:
        if entries := self._entries.get(label):
            self.amend(label, with_unit(entries[-1].text, unit[:100]))

    def amend(self, label: str, text: str) -> None:
        """Reword the last answer taken down for a part."""
        entries = self._entries[label]
        entries[-1] = replace(entries[-1], text=text)

    def stray(self, line: int | None, text: str) -> None:
        self._strays.append(Stray(line, text[:_SHOWN_LENGTH]))

    def submission(self, file: str) -> Submission:
        """Call it once. Raises `UnreadableError` if nothing was labelled as a part."""
        if not self._entries:
            self._settle_unlabelled()
        answers = {label: texts for label in self.labels.all if (texts := self._settle(label))}
        strays = sorted(dict.fromkeys(self._strays), key=lambda stray: stray.line or 0)
        notes = self.notes[:_MAX_STRAYS]
        if len(strays) > _MAX_STRAYS:
            notes.append(f"{len(strays) - _MAX_STRAYS} more lines match no part.")
        claims = {key: " ".join(values) for key, values in self._claims.items()}
        return Submission(
            file,
            Claims(**claims, titles=tuple(self._titles)),
            {label: " or ".join(texts[:_MAX_CLAIMS]) for label, texts in answers.items()},
            repeated=tuple(label for label, texts in answers.items() if len(texts) > 1),
            strays=tuple(strays[:_MAX_STRAYS]),
            notes=tuple(notes),
        )

    def _settle(self, label: str) -> list[str]:
        """A part's different answers. Any other number that was given for it is reported."""
        entries = self._entries.get(label, [])
        if len(entries) == 1:
            return [entries[0].text] if entries[0].text else []
        # A comment counts only where the part has no line of its own.
        live = [entry for entry in entries if entry.firmness] or entries
        firmest = max((entry.firmness for entry in live if entry.text), default=None)
        texts = {e.text.replace(" ", ""): e.text for e in live if e.text and e.firmness is firmest}
        for entry in live if texts else entries:
            if starts_with_number(entry.text) and entry.text.replace(" ", "") not in texts:
                self.stray(entry.line, entry.text if entry.firmness else f"# {label}: {entry.text}")
        return list(texts.values())

    def _settle_unlabelled(self) -> None:
        is_plain = len(self.labels.all) == 1 == len(self._strays)
        if is_plain and not self.labels.marker(self._strays[0].text):
            only = self._strays.pop()
            self.answer(only.line, self.labels.all[0], answer_in(only.text))
        elif self._strays or self._titles or not self._claims:
            example = self.labels.all[0] if self.labels.all else "1a"
            seen = f" (it has “{self._strays[0].text[:60]}”)" if self._strays else ""
            raise UnreadableError(
                f"nothing in this file is labelled as a part of this assignment{seen}; "
                f"start each answer, or the title of its column, with a label such as {example}"
            )
