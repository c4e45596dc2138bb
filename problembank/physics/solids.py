"""Properties of common solids near room temperature, looked up by name."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from problembank.equations.laws import WORD_PARAMETER, Law
from problembank.physics.arrays import Floats, as_words
from problembank.physics.fluids import PROPERTIES
from problembank.physics.tables.reading import read_columns

SPELLINGS = {
    "aluminum": "aluminium",
    "aluminum alloy": "aluminium alloy",
    "fiberglass": "fibreglass",
}


def look_up(name: str, material: ArrayLike) -> Floats:
    """NaN for a material that the table lacks."""
    table = read_columns("solids")
    known = dict(zip(map(str.lower, table["material"]), table[name], strict=True))
    words, which = as_words(material)
    return np.array([float(known.get(SPELLINGS.get(word, word), "nan")) for word in words])[which]


LAWS = tuple(
    Law(
        f"solid_{name}",
        f"{title} of a solid near 300 K",
        {"material": WORD_PARAMETER},
        unit,
        "Typical handbook values, model-compiled",
        function=partial(look_up, name),
        symbol=symbol,
    )
    for name, (title, unit, symbol) in PROPERTIES.items()
    if name in ("k", "rho", "cp")
)
