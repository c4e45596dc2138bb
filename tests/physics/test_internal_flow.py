from math import pi

import fluids
import ht
import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.linalg import eigh

from tests.physics.checking import Check, call, reference

TUBE = {
    "Re": (100, 1e6),
    "Pr": (0.7, 100),
    "D": (0.01, 0.05),
    "L": (0.5, 5),
    "mu": (1e-3, 5e-3),
    "mu_w": (1e-3, 5e-3),
    "f": (0.015, 0.04),
    "Gz": lambda c: c.Re * c.Pr * c.D / c.L,
    "m_dot": (0.01, 1),
    "c_p": (1000, 4200),
    "h": (20, 2000),
    "A": (0.01, 0.3),
    "T_in": (280, 400),
    "T_s": (280, 400),
}
ANNULUS = {
    "D_o": (0.05, 0.1),
    "D_i": (0.01, 0.04),
    "A_c": lambda c: pi * (c.D_o**2 - c.D_i**2) / 4,
    "P": lambda c: pi * (c.D_o + c.D_i),
}
TRANSITIONAL = reference("transitional-tube-flow")


def marched_outlet(c):
    return solve_ivp(
        lambda _, T: c.h * (c.T_s - T) / (c.m_dot * c.c_p), (0, c.A), [c.T_in], rtol=1e-11
    ).y[0, -1]


def graetz_nusselt(distance, rings=200):
    """The local Nu in an isothermal tube at x / (D Re Pr), by finite volumes."""
    faces = np.linspace(0, 1, rings + 1)
    flow = np.diff(faces**2 - faces**4 / 2)
    links = faces[1:-1] * rings
    matrix = (
        np.diag(np.r_[0, links] + np.r_[links, 2 * rings]) - np.diag(links, 1) - np.diag(links, -1)
    )
    rates, modes = eigh(4 * matrix, np.diag(flow))
    shares = (flow @ modes) ** 2 * np.exp(-rates * distance)
    return shares @ rates / shares.sum() / 4


CHECKS = [
    Check(
        "reynolds_tube",
        lambda c: fluids.Reynolds(c.m_dot / 900 / (pi * c.D**2 / 4), c.D, 900, c.mu),
        TUBE,
    ),
    Check("hydraulic_diameter", lambda c: c.D_o - c.D_i, ANNULUS),
    Check("thermal_entry_length", lambda c: c.D * c.Re * c.Pr / 20, TUBE),
    Check("Nu_tube_isothermal", lambda c: graetz_nusselt(1), TUBE, 1e-3, cases=1),
    Check("Nu_tube_uniform_flux", lambda c: ht.laminar_Q_const(), TUBE, 1e-3),
    Check(
        "Nu_tube_entry",
        lambda c: ht.laminar_entry_Seider_Tate(c.Re, c.Pr, c.L, c.D, c.mu, c.mu_w),
        TUBE,
    ),
    Check("Nu_hausen", lambda c: ht.laminar_entry_thermal_Hausen(c.Re, c.Pr, c.L, c.D), TUBE),
    Check("friction_laminar", lambda c: fluids.friction_laminar(c.Re), TUBE),
    Check("friction_petukhov", lambda c: fluids.Colebrook(c.Re, 0), TUBE, 0.05),
    Check("friction_petukhov", lambda c: TRANSITIONAL.f, vars(TRANSITIONAL), 1e-4, cases=1),
    Check("Nu_gnielinski", lambda c: ht.turbulent_Gnielinski(c.Re, c.Pr, c.f), TUBE),
    Check(
        "Nu_dittus_boelter_heating",
        lambda c: ht.turbulent_Dittus_Boelter(c.Re, c.Pr, heating=True),
        TUBE,
    ),
    Check(
        "Nu_dittus_boelter_cooling",
        lambda c: ht.turbulent_Dittus_Boelter(c.Re, c.Pr, heating=False),
        TUBE,
    ),
    Check(
        "Nu_tube_turbulent",
        lambda c: ht.turbulent_Sieder_Tate(c.Re, c.Pr, c.mu, c.mu_w) * 23 / 27,
        TUBE,
    ),
    Check("outlet_temperature", marched_outlet, TUBE),
]


def test_flow_is_thermally_developed_by_the_end_of_the_entry_length():
    length = call("thermal_entry_length", 1000, 5, 0.02)
    assert graetz_nusselt(length / (1000 * 5 * 0.02)) == pytest.approx(graetz_nusselt(1), rel=0.02)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_tube_law_agrees_with_ht_or_the_energy_equation(check):
    answers, expected = check.compare()
    assert answers == expected
