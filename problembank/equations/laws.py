"""What a law is. The language is handed its laws, and knows no physics of its own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

WORD_PARAMETER = "word"
SERIES_WORK = 10


@dataclass(frozen=True, eq=False)
class Law:
    """A named relation that equations can call, defined by a `formula` or by a `function`.

    `parameters` maps each argument, in order, to its SI unit: `K` is a temperature, `delta_K` a
    difference, `""` a pure number and `word` a name such as a material's. `formula` and each of
    `valid` are written in the equation language over those names, and may call other laws.

    A `function` takes equal-length 1-D arrays of SI floats (or of words) and returns one. It
    gives NaN where it has no answer; it never raises, and its work for each element is bounded.
    A worked solution prints it as `symbol` (TeX) with its arguments, beside `definition` (TeX).
    `work` is its cost at worst, in table look-ups; it grows with the product of `sized_by`.
    """

    name: str
    title: str
    parameters: Mapping[str, str]
    unit: str
    source: str
    formula: str = ""
    function: Callable[..., Any] | None = None
    valid: tuple[str, ...] = ()
    symbol: str = ""
    definition: str = ""
    work: int = 1
    sized_by: tuple[str, ...] = ()


Laws = Mapping[str, Law]
