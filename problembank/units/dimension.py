"""Dimensions, as powers of the SI base units."""

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol", "cd")


@dataclass(frozen=True)
class Dimension:
    powers: tuple[Fraction, ...] = (Fraction(0),) * len(BASE_UNITS)

    @classmethod
    def of(cls, **powers: float) -> "Dimension":
        """`Dimension.of(m=1, s=-1)` is a speed."""
        return cls(tuple(Fraction(powers.get(b, 0)).limit_denominator(1000) for b in BASE_UNITS))

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(a * power for a in self.powers))


PURE = Dimension()
TEMPERATURE = Dimension.of(K=1)
