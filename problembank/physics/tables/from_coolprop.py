"""Make air.csv and water.csv: `python -m problembank.physics.tables.from_coolprop`."""

from importlib import import_module

import numpy as np

from problembank.files.atomic import write
from problembank.physics.fluids import AIR, WATER, Fluid
from problembank.physics.tables.reading import FOLDER

OUTPUTS = {"rho": "D", "cp": "C", "mu": "V", "k": "L"}
CREDIT = "Bell, Wronski, Quoilin and Lemort (2014); MIT licence"


def table_text(fluid: Fluid) -> str:
    coolprop = import_module("CoolProp")
    look_up = coolprop.CoolProp.PropsSI
    T = np.arange(fluid.coldest, fluid.hottest + fluid.step / 2, fluid.step)
    if fluid is AIR:
        columns = {name: look_up(key, "T", T, "P", 101325, "Air") for name, key in OUTPUTS.items()}
    else:
        outputs = {**OUTPUTS, "beta": "isobaric_expansion_coefficient"}
        columns = {name: look_up(key, "T", T, "Q", 0, "Water") for name, key in outputs.items()}
        liquid, vapour = (look_up("H", "T", T, "Q", quality, "Water") for quality in (0, 1))
        columns["h_fg"] = vapour - liquid
    lines = [
        f"# Properties of {fluid.state}, in SI units. Written by from_coolprop.py.",
        f"# Computed with CoolProp {coolprop.__version__}: {CREDIT}.",
        ",".join(["T", *columns]),
        *(",".join(f"{x:.7g}" for x in row) for row in zip(T, *columns.values(), strict=True)),
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for tabulated in (AIR, WATER):
        write(FOLDER / f"{tabulated.name}.csv", table_text(tabulated))
