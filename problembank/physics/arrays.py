"""What the numerical laws share: they work on arrays of cases, and answer NaN where they cannot."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Solver = Callable[..., Floats]


def as_cases(*arguments: ArrayLike) -> list[Floats]:
    """Equal-length 1-D arrays, with an element for each case."""
    return list(np.broadcast_arrays(*(np.atleast_1d(np.asarray(a, float)) for a in arguments)))


def defined_where(test: Callable[..., Any]) -> Callable[[Solver], Solver]:
    """Hand a solver only the finite cases that pass `test`; the others come back as NaN."""

    def decorate(solver: Solver) -> Solver:
        @wraps(solver)
        def guarded(*arguments: ArrayLike) -> Floats:
            cases = as_cases(*arguments)
            answers = np.full(cases[0].shape, np.nan)
            with np.errstate(all="ignore"):
                usable = np.isfinite(cases).all(axis=0) & test(*cases)
                if usable.any():
                    answers[usable] = solver(*(argument[usable] for argument in cases))
            return answers

        return guarded

    return decorate


def is_whole(number: Floats, least: float | Floats, most: float | Floats) -> Mask:
    """Whether each number counts from `least` to `most`, give or take the noise of `W / dx`."""
    nearest = np.rint(number)
    return np.asarray((abs(number - nearest) < 1e-6) & (least <= nearest) & (nearest <= most))


def as_words(words: ArrayLike) -> tuple[list[str], NDArray[np.intp]]:
    """The distinct words, in lower case and singly spaced, and which of them each case has."""
    distinct, which = np.unique(np.atleast_1d(np.asarray(words, str)), return_inverse=True)
    return [" ".join(word.lower().split()) for word in distinct], which
