"""A numeric answer as read, and whether it fits a band with or without its unit."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from problembank.bank.keys import NumberKey
from problembank.units.judging import Verdict, compare
from problembank.units.systems import System, plain_unit
from problembank.units.tolerance import Band
from problembank.units.typed.reading import Reading, Status, read_answer
from problembank.units.unit import Amount, Unit


class Fit(Enum):
    WHOLE = auto()
    NUMBER_ONLY = auto()


@dataclass(frozen=True, slots=True)
class Answer:
    """`plain` is the unit system's unprefixed unit, in which a bare number is also tried.

    `is_unit_printed` says that the sheet printed the asked unit, so that it may be left out.
    """

    reading: Reading
    key: NumberKey
    plain: Unit
    is_unit_printed: bool

    def fit(self, band: Band) -> Fit | None:
        verdict = compare(self.reading, band)
        if verdict is Verdict.CORRECT:
            return Fit.WHOLE
        if verdict is not Verdict.NO_UNIT:
            return None
        if self.is_number_in(self.key.unit, band):
            return Fit.WHOLE if self.is_unit_printed else Fit.NUMBER_ONLY
        return Fit.NUMBER_ONLY if self.is_number_in(self.plain, band) else None

    def is_number_in(self, unit: Unit, band: Band, factor: float = 1.0) -> bool:
        """Whether the typed number, times `factor`, would pass if it were in `unit`."""
        numbers = self.reading.numbers
        return any(band.accepts(number * factor, unit.scale, unit.offset) for number in numbers)

    @property
    def amount(self) -> Amount | None:
        """What the student most likely meant. With no usable unit, the number is in ours."""
        reading = self.reading
        own = reading.unit if reading.status is Status.QUANTITY else None
        units = (own,) if own else (self.key.unit, self.plain)
        meant = [Amount(number, unit) for unit in units for number in reading.numbers]
        return min(meant, key=self._remoteness) if len(meant) > 1 else next(iter(meant), None)

    def _remoteness(self, amount: Amount) -> float:
        smaller, larger = sorted((abs(amount.si), abs(self.key.band.key)))
        return -smaller / larger if larger else 0.0


def read_number(typed: str, key: NumberKey, system: System, *, is_unit_printed: bool) -> Answer:
    return Answer(read_answer(typed, key.unit), key, _plain(key.unit, system), is_unit_printed)


@lru_cache(maxsize=512)
def _plain(unit: Unit, system: System) -> Unit:
    return plain_unit(unit.dimension, system, unit.kind)
