"""The constants and functions that every equation may use."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from problembank.units.dimension import PURE, Dimension

CONSTANTS: dict[str, tuple[float, Dimension]] = {
    "pi": (math.pi, PURE),
    "sigma": (5.670374419e-8, Dimension.of(kg=1, s=-3, K=-4)),
    "g": (9.80665, Dimension.of(m=1, s=-2)),
}


def _from_scipy(name: str) -> Callable[[Any], Any]:
    def function(x: Any) -> Any:
        import scipy.special

        return getattr(scipy.special, name)(x)

    return function


# These take one pure number and give one.
PURE_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "erf": _from_scipy("erf"),
    "erfc": _from_scipy("erfc"),
    "floor": lambda x: np.floor(x + 1e-12 * np.abs(x)),
    "ceil": lambda x: np.ceil(x - 1e-12 * np.abs(x)),
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{
        prefix + name: getattr(np, f"arc{name}")
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")
        for prefix in ("a", "arc")
    },
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **PURE_FUNCTIONS,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "atan2": np.arctan2,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
