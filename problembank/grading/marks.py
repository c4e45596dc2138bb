"""The mark for one part. It holds nothing of the key, so a student may see all of it."""

from dataclasses import dataclass
from enum import StrEnum

from problembank.units.judging import Verdict
from problembank.units.printing import NO_BREAK


class Doubt(StrEnum):
    """Why a person should look at an answer."""

    UNREADABLE = "could not be read"
    UNIT = "right number, wrong unit"
    NEAR_MISS = "just outside the tolerance"


@dataclass(frozen=True, slots=True)
class PartMark:
    """`label` is as on the student's sheet; `slot` and `name` say which part of which problem.

    `message` is plain text, and `advice` is Markdown. `mistake` names the slip alike for every
    student who made it. `value` is the answer in SI, and `chosen` the options picked. A number
    that is not the key's has `missed`, whatever credit it then earned.
    """

    label: str
    slot: int
    name: str
    typed: str
    verdict: Verdict
    score: float
    points: float
    message: str
    advice: str = ""
    mistake: str = ""
    value: float | None = None
    chosen: tuple[int, ...] = ()
    missed: bool = False
    doubt: Doubt | None = None
    comment: str = ""
    by_hand: bool = False
    dropped: bool = False

    @property
    def is_read_as_typed(self) -> bool:
        """Whether the message already quotes the answer exactly."""
        message = self.message.replace(NO_BREAK, " ") + " "
        return message.startswith((f"Read as {self.typed}. ", f"You chose {self.typed}. "))

    @property
    def feedback(self) -> str:
        return f"{self.message} {self.advice}".strip()
