"""How much each link may ask for. A whole class may share one address, so none is counted."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Rate:
    """`amount` may be spent at once, and comes back evenly over `seconds`."""

    amount: int
    seconds: int
    text: str


PAGES = Rate(120, 60, "120 pages a minute")
READINGS = Rate(600, 60, "600 readings a minute")
HAND_INS = Rate(60, 60, "60 hand-ins a minute")
UPLOADED = Rate(100_000_000, 3600, "100 MB of uploads an hour")
PROCESSING = Rate(30_000, 3600, "30 s of processor time an hour to read its files")  # in ms


class Meter:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._repaid_at: dict[tuple[str, Rate], float] = {}
        self._turn = threading.Lock()

    def wait(self, link: str, rate: Rate, cost: int = 1) -> int:
        """Spend `cost` and return 0, or else return the seconds until it can be spent."""
        with self._turn:
            now = self._clock()
            owed = self._owed(link, rate, cost, now)
            if (excess := round(owed - rate.seconds, 6)) > 0:
                return math.ceil(excess)
            self._repaid_at[link, rate] = now + owed
            return 0

    def charge(self, link: str, rate: Rate, cost: float) -> None:
        """Spend a cost that is known only afterwards, even into debt."""
        with self._turn:
            now = self._clock()
            self._repaid_at[link, rate] = now + self._owed(link, rate, cost, now)

    def _owed(self, link: str, rate: Rate, cost: float, now: float) -> float:
        before = max(self._repaid_at.get((link, rate), now) - now, 0)
        return before + cost * rate.seconds / rate.amount
