"""An assignment's settings: everything in its file but the seed and the problems."""

import math
import re
from datetime import datetime, time, timedelta
from enum import StrEnum
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, field_validator

from problembank.files.schema import Spec
from problembank.units.dimension import Dimension
from problembank.units.systems import System
from problembank.units.unit import parse_amount, parse_share

_SHARE_WORDS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
_PENALTY = re.compile(r"(?P<share>.+?)(?:\s*(?:per |an? |/)\s*(?P<period>day|hour))?")
_PERIODS = {"day": timedelta(days=1), "hour": timedelta(hours=1)}


class When(StrEnum):
    AT_ONCE = "at once"
    AFTER_DUE = "after due"
    ON_RELEASE = "on release"


def parse_time(text: str, zone: str | None) -> datetime:
    """`2027-02-01 17:00`, in `zone` or this computer's unless it has an offset. Raises ValueError.

    A date alone means the end of that day.
    """
    try:
        moment = datetime.fromisoformat(re.sub(r"\s+(\d:)", r" 0\1", text.strip()))
        if ":" not in text:
            moment = datetime.combine(moment.date(), time(23, 59))
        if moment.tzinfo is None and zone:
            moment = moment.replace(tzinfo=ZoneInfo(zone))
        return moment.astimezone(ZoneInfo(zone) if zone else moment.tzinfo)
    except (ValueError, OverflowError):
        raise ValueError(f"cannot read the time {text}; write it as 2027-02-01 17:00") from None


def _plain_words(value: Any) -> Any:
    return re.sub(r"[-_\s]+", " ", value).strip().lower() if isinstance(value, str) else value


def _zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(f"{name} is not a time zone; name one such as Europe/Paris") from None
    return name


def _penalty(text: str) -> str:
    match = _PENALTY.fullmatch(text.strip().lower())
    try:
        parse_share(match["share"] if match else "")
    except ValueError:
        raise ValueError(f"cannot read {text}; write 20%, or 10% per day") from None
    return text.strip().lower()


def _millimetres(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    amount = parse_amount(value)
    if amount.unit.dimension != Dimension.of(m=1) or not 0 <= amount.si <= 0.2:
        raise ValueError(f"{value} is not a height up to 20 cm; write one such as 5 cm")
    return round(amount.si * 1000, 3)


def _share(value: Any) -> float:
    word = _plain_words(str(value))
    if word in _SHARE_WORDS:
        return _SHARE_WORDS[word]
    try:
        return parse_share(str(value))
    except ValueError:
        raise ValueError(f"cannot read {value!s:.60}; write a share from 0% to 100%") from None


Words = BeforeValidator(_plain_words)
Share = Annotated[float, BeforeValidator(_share, json_schema_input_type=str)]


class Settings(Spec):
    title: Annotated[str, AfterValidator(lambda t: " ".join(t.split()))] = Field(min_length=1)
    course: str = ""
    """The course's name, for the head of each sheet."""
    instructions: str = ""
    """Markdown, printed above the first problem."""
    language: str = Field("en", pattern=r"^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*$")
    """The language of the problems, such as `en` or `fr-CA`, for screen readers."""
    paper: Annotated[Literal["a4", "letter"], Words] = "a4"
    working_space: Annotated[float, BeforeValidator(_millimetres, json_schema_input_type=str)] = 0
    """Blank space under each problem, such as `5 cm`. Held in millimetres."""
    shuffle: bool = False
    """Give each sheet its own order of problems."""
    unit_system: Annotated[System | None, Words] = None
    """Reissue every problem in `si` or `us` units."""
    units: Annotated[Literal["required", "optional"], Words] = "required"
    """With `optional`, the sheet prints each unit and a bare number earns full credit."""
    no_unit_credit: Share = 0.5
    """What a right number with no unit earns."""
    carry_forward: Share = 1.0
    """What an answer earns that follows correctly from the student's own earlier error."""
    time_zone: Annotated[str, AfterValidator(_zone)] | None = None
    """Such as `America/Chicago`. By default, that of the computer that builds."""
    due: datetime | None = None
    """Such as `2027-02-01 17:00`. A date alone means the end of that day."""
    late_penalty: Annotated[str, AfterValidator(_penalty)] = "0%"
    """The share of a late score that is lost: `20%`, `10% per day` or `1% per hour`."""
    attempts: int | None = Field(None, ge=1)
    """How many hand-ins the server accepts from each student. By default, any number."""
    counts: Annotated[Literal["last", "best"], Words] = "last"
    """Which attempt counts."""
    show_marks: Annotated[When, Words] = When.ON_RELEASE
    """When the server shows a student their marks."""
    show_solutions: Annotated[When, Words] = When.ON_RELEASE
    """When the server shows a student the worked solution."""

    @field_validator("due", mode="before", json_schema_input_type=str)
    @classmethod
    def _in_zone(cls, value: Any, info: ValidationInfo) -> Any:
        return parse_time(value, info.data.get("time_zone")) if isinstance(value, str) else value

    def lateness(self, handed_in: datetime, due: datetime | None = None) -> timedelta:
        """How late a hand-in is against `due`, an extension, or else the assignment's due time.

        The minute named is still on time: 17:00:40 is not late for 17:00.
        """
        deadline = due or self.due
        if deadline is None:
            return timedelta()
        closes = deadline.replace(second=0, microsecond=0).timestamp() + 60
        return timedelta(seconds=max(handed_in.timestamp() - closes, 0))

    def penalty(self, late_by: timedelta) -> float:
        """The share of a score that is lost. Any part of a day or hour counts as a whole one."""
        match = _PENALTY.fullmatch(self.late_penalty)
        assert match
        periods = math.ceil(late_by / _PERIODS[match["period"]]) if match["period"] else 1
        return min(1.0, parse_share(match["share"]) * periods) if late_by else 0.0
