"""Rounding to significant figures, to the float that the printed digits would be read as."""

from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike, NDArray


def round_figures(numbers: ArrayLike, figures: int) -> NDArray[np.float64]:
    numbers = np.asarray(numbers, dtype=float)
    with np.errstate(all="ignore"):
        usable = np.isfinite(numbers) & (np.abs(numbers) > 1e-290)
        places = figures - 1 - np.floor(np.log10(np.where(usable, np.abs(numbers), 1.0)))
        # Only positive powers of ten are exact floats, so multiply or divide as the sign asks.
        ten = 10.0 ** np.abs(places)
        rounded = np.where(
            places >= 0, np.round(numbers * ten) / ten, np.round(numbers / ten) * ten
        )
    rounded = np.where(usable, rounded, numbers)
    beyond = usable & (np.abs(places) > 22)
    rounded[beyond] = [float(f"{number:.{figures - 1}e}") for number in numbers[beyond]]
    return rounded


def figures_in(number: float) -> int:
    """How many significant figures a number has, not counting trailing zeros."""
    return len(Decimal(f"{number:.15g}").normalize().as_tuple().digits)
