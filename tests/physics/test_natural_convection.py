import fluids
import ht
import pytest

from tests.physics.checking import Check, reference

FLUID = {
    "beta": (2e-4, 4e-3),
    "dT": (5, 200),
    "L": (0.02, 3),
    "nu": (1e-6, 3e-5),
    "Pr": (0.7, 10),
    "T": (250, 900),
}
PLUME = {"Ra": (1, 1e12), "Pr": (0.7, 10), "Gr": lambda c: c.Ra / c.Pr}
HEATED = reference("vertical-plate-constant-flux")


def grashof(c):
    return fluids.Grashof(c.L, c.beta, c.dT, nu=c.nu)


def expansion_of_an_ideal_gas(c):
    low, middle, high = (
        fluids.ATMOSPHERE_1976.density(c.T + step, 1e5) for step in (-0.01, 0, 0.01)
    )
    return (low - high) / 0.02 / middle


def mcadams(c):
    return ht.Nu_vertical_cylinder_McAdams_Weiss_Saunders(c.Pr, c.Gr)


CHECKS = [
    Check("ideal_gas_beta", expansion_of_an_ideal_gas, FLUID),
    Check("grashof", grashof, FLUID),
    Check("rayleigh", lambda c: fluids.Rayleigh(c.Pr, grashof(c)), FLUID),
    Check("rayleigh_flux", lambda c: HEATED.Ra_star, vars(HEATED) | {"L": HEATED.H}, 1e-4, cases=1),
    Check("Nu_vertical_laminar", mcadams, PLUME),
    Check("Nu_vertical_turbulent", mcadams, PLUME),
    Check("Nu_vertical_churchill_chu", lambda c: ht.Nu_vertical_plate_Churchill(c.Pr, c.Gr), PLUME),
    Check("Nu_vertical_flux_local", lambda c: HEATED.Nu_top, vars(HEATED), 1e-4, cases=1),
    Check(
        "Nu_horizontal_cylinder",
        lambda c: ht.Nu_horizontal_cylinder_Churchill_Chu(c.Pr, c.Gr),
        PLUME,
    ),
    # ht adds a factor for turbulence, which is 1 at a small Ra.
    Check(
        "Nu_sphere_natural",
        lambda c: ht.Nu_sphere_Churchill(c.Pr, c.Gr),
        PLUME | {"Ra": (1, 1e3)},
        1e-5,
    ),
    Check(
        "Nu_hot_face_up", lambda c: ht.Nu_horizontal_plate_McAdams(c.Pr, c.Gr, buoyancy=True), PLUME
    ),
    Check(
        "Nu_hot_face_down",
        lambda c: ht.Nu_horizontal_plate_McAdams(c.Pr, c.Gr, buoyancy=False),
        PLUME,
    ),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_correlation_agrees_with_ht_or_a_reference_case(check):
    answers, expected = check.compare()
    assert answers == expected
