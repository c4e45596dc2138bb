"""Properties of air and liquid water, interpolated in tables made from CoolProp."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from problembank.equations.laws import Law
from problembank.physics.arrays import Floats, defined_where
from problembank.physics.si import CONDUCTIVITY, DENSITY, DIFFUSIVITY, SPECIFIC_HEAT, VISCOSITY
from problembank.physics.tables.reading import read_columns

# The end of a table must survive a round trip through °F.
NOISE = 1e-6
# A title, a unit and a TeX symbol.
PROPERTIES = {
    "rho": ("Density", DENSITY, r"\rho"),
    "cp": ("Specific heat", SPECIFIC_HEAT, "c_{p}"),
    "k": ("Conductivity", CONDUCTIVITY, "k"),
    "mu": ("Dynamic viscosity", VISCOSITY, r"\mu"),
    "nu": ("Kinematic viscosity", DIFFUSIVITY, r"\nu"),
    "alpha": ("Thermal diffusivity", DIFFUSIVITY, r"\alpha"),
    "Pr": ("Prandtl number", "", r"\mathrm{Pr}"),
}
LIQUID_PROPERTIES = {
    "beta": ("Expansion coefficient", "1/K", r"\beta"),
    "h_fg": ("Heat of vaporisation", "J/kg", "h_{fg}"),
}


@dataclass(frozen=True)
class Fluid:
    """A table with a row every `step` kelvin."""

    name: str
    state: str
    coldest: float
    hottest: float
    step: float

    def look_up(self, name: str, T: Floats) -> Floats:
        """By the cubic through the four nearest rows."""
        column = _columns(self.name)[name]
        position = (T - self.coldest) / self.step
        row = np.clip(position.astype(int), 1, len(column) - 3)
        s = position - row
        inner = (s + 1) * (s - 2) / 2 * ((s - 1) * column[row] - s * column[row + 1])
        outer = s * (s - 1) / 6 * ((s + 1) * column[row + 2] - (s - 2) * column[row - 1])
        return np.asarray(inner + outer)

    def laws(self, properties: dict[str, tuple[str, str, str]]) -> Iterator[Law]:
        tabulated = defined_where(
            lambda T: (self.coldest - NOISE <= T) & (self.hottest + NOISE >= T)
        )
        for name, (title, unit, symbol) in properties.items():
            yield Law(
                f"{self.name}_{name}",
                f"{title} of {self.state}",
                {"T": "K"},
                unit,
                "CoolProp; Bell, Wronski, Quoilin and Lemort (2014)",
                function=tabulated(partial(self.look_up, name)),
                valid=(f"{self.coldest}[K] <= T <= {self.hottest}[K]",),
                symbol=symbol,
            )


@cache
def _columns(table: str) -> dict[str, Floats]:
    columns = {name: np.array(cells, float) for name, cells in read_columns(table).items()}
    rho, cp, mu, k = (columns[name] for name in ("rho", "cp", "mu", "k"))
    return {**columns, "nu": mu / rho, "alpha": k / (rho * cp), "Pr": mu * cp / k}


AIR = Fluid("air", "dry air at 1 atm", 200, 1200, 10)
WATER = Fluid("water", "saturated liquid water", 273.15, 473.15, 2)

LAWS = (*AIR.laws(PROPERTIES), *WATER.laws(PROPERTIES | LIQUID_PROPERTIES))
