"""The times that forms and LMSs write, in whatever local style."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NUMERIC_DATE = re.compile(r"(\d{1,4})([/.-]) ?(\d{1,2})[/.-] ?(\d{1,4})")
_WORDED_DATE = re.compile(
    rf"(?:(\d\d?)[ -])?({'|'.join(_MONTHS)})[a-z]*\.?(?: (\d\d?))?,?[ -](\d{{4}})", re.IGNORECASE
)
_SPREADSHEET_DAYS = re.compile(r"[4-7][0-9]{4}(?:[.,][0-9]+)?")
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)[:._-]?(?P<minute>\d\d)(?:[:._-](?P<second>\d\d)(?:\.\d+)?)?"
    r"\s*(?:(?P<half>[ap])\.? ?m\.?)?\s*(?P<utc>Z|GMT|UTC)?"
    r"(?:(?P<sign>[+-])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?)?",
    re.IGNORECASE,
)


def read_time(text: str, *, day_first: bool = False) -> datetime | None:
    """A time with no zone in the text has none in the result."""
    if not (text := " ".join(text[:100].split())):
        return None
    with suppress(ValueError, OverflowError):
        if _SPREADSHEET_DAYS.fullmatch(text):
            seconds = round(float(text.replace(",", ".")) * 86_400)
            return datetime(1899, 12, 30) + timedelta(seconds=seconds)
        if found := _WORDED_DATE.search(text):
            month = _MONTHS.index(found[2].lower()) + 1
            day = datetime(int(found[4]), month, int(found[1] or found[3] or 0))
        elif found := _NUMERIC_DATE.search(text):
            day = _numeric_date(found, day_first)
        else:
            return None
        clock = _CLOCK.search(text, found.end())
        time = _at(day, clock) if clock else day
        return time if 1990 < time.year < 2200 else None
    return None


def read_times(cells: Sequence[str], due: datetime | None) -> tuple[list[datetime | None], str]:
    """A column of times, and a note if it could not show whether the day or month comes first."""
    readings = [[read_time(cell, day_first=first) for cell in cells] for first in (False, True)]
    unread = [reading.count(None) for reading in readings]
    if readings[0] == readings[1] or unread[0] != unread[1]:
        return readings[unread[1] < unread[0]], ""
    day_first = _scatter(readings[1], due) < _scatter(readings[0], due)
    order = "day/month" if day_first else "month/day"
    note = f"The form's dates could be read two ways; they are read as {order}."
    return readings[day_first], note


def _scatter(times: Sequence[datetime | None], due: datetime | None) -> int:
    """Hand-ins gather round the due date; with day and month swapped they lie months apart."""
    days = [time.toordinal() for time in (*times, due) if time]
    return max(days) - min(days)


def _numeric_date(found: re.Match[str], day_first: bool) -> datetime:
    first, second, third = int(found[1]), int(found[3]), int(found[4])
    if len(found[1]) == 4:
        return datetime(first, second, third)
    month, day = (second, first) if day_first or found[2] == "." else (first, second)
    return datetime(third + 2000 if third < 100 else third, month, day)


def _at(day: datetime, clock: re.Match[str]) -> datetime:
    hour = int(clock["hour"])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"].lower() == "p" else 0)
    zone = UTC if clock["utc"] else None
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        zone = timezone(-offset if clock["sign"] == "-" else offset)
    minute, second = int(clock["minute"]), int(clock["second"] or 0)
    return day.replace(hour=hour, minute=minute, second=second, tzinfo=zone)
