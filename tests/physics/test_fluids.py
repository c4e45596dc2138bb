import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from problembank.physics.fluids import AIR, WATER
from problembank.physics.tables.from_coolprop import table_text
from problembank.physics.tables.reading import read_columns
from tests.physics.checking import Check, call, in_range

PROPERTIES = {
    "rho": lambda of: of("Dmass"),
    "cp": lambda of: of("Cpmass"),
    "k": lambda of: of("conductivity"),
    "mu": lambda of: of("viscosity"),
    "nu": lambda of: of("viscosity") / of("Dmass"),
    "alpha": lambda of: of("viscosity") / of("Dmass") / of("Prandtl"),
    "Pr": lambda of: of("Prandtl"),
}
LIQUID = {"T": (273.15, 473.15)}


def air(T):
    return lambda output: PropsSI(output, "T", T, "P", 101325, "Air")


def water(T, quality=0):
    return lambda output: PropsSI(output, "T", T, "Q", quality, "Water")


def both_fluids(name, find):
    yield Check(f"air_{name}", lambda c: find(air(c.T)), {"T": (200, 1200)}, 1e-5, cases=40)
    yield Check(f"water_{name}", lambda c: find(water(c.T)), LIQUID, 1e-4, cases=40)


CHECKS = [
    *(check for entry in PROPERTIES.items() for check in both_fluids(*entry)),
    Check("water_beta", lambda c: water(c.T)("isobaric_expansion_coefficient"), LIQUID, 1e-4, 1e-8),
    Check("water_h_fg", lambda c: water(c.T, 1)("Hmass") - water(c.T)("Hmass"), LIQUID, 1e-6),
]


@pytest.mark.parametrize(
    ("law", "ends", "beyond"),
    [("air_k", [200, 1200], [199.9, 1200.1]), ("water_k", [273.15 - 1e-13, 473.15], [273, 474])],
)
def test_a_table_includes_its_ends_and_has_nothing_beyond(law, ends, beyond):
    assert in_range(law, ends)
    assert np.isfinite(call(law, ends)).all()
    assert not any(in_range(law, T) for T in beyond)
    assert np.isnan(call(law, beyond)).all()


@pytest.mark.parametrize("fluid", [AIR, WATER], ids=["air", "water"])
def test_the_script_makes_the_table_that_ships(fluid):
    made = np.loadtxt(table_text(fluid).splitlines(), delimiter=",", skiprows=3, unpack=True)
    assert made == pytest.approx(np.array(list(read_columns(fluid.name).values()), float), rel=1e-5)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_property_agrees_with_coolprop_between_the_rows(check):
    answers, expected = check.compare()
    assert answers == expected
