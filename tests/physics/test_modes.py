import ht
import pytest
from scipy.integrate import quad

from tests.physics.checking import Check
from tests.physics.steady import conduct, held

RANGES = {
    "k": (0.03, 400),
    "A": (0.1, 9),
    "L": (0.01, 1),
    "dT": (-90, 90),
    "h": (2, 900),
    "eps": (0.03, 1),
    "m_dot": (0.01, 5),
    "c_p": (900, 4200),
    **dict.fromkeys(("T", "T_s", "T_inf", "T_sur", "T_in", "T_out"), (250, 1500)),
}
# ht has the 2014 value of the Stefan–Boltzmann constant.
OLDER_SIGMA = 2e-6


def flux(c):
    return conduct(0, c.L, lambda x, T: c.k, held(c.dT, 0))(0)[1]


def film_flux(c):
    """A film conducts like a still layer of thickness k/h."""
    return conduct(0, c.k / c.h, lambda x, T: c.k, held(c.T_s, c.T_inf))(0)[1]


def radiant_flux(c):
    return ht.q_rad(c.eps, c.T_s, c.T_sur)


CHECKS = [
    Check("conduction_flux", flux, RANGES),
    Check("conduction_rate", lambda c: c.A * flux(c), RANGES),
    Check("convection_flux", film_flux, RANGES),
    Check("convection_rate", lambda c: c.A * film_flux(c), RANGES),
    Check("emissive_power", lambda c: ht.q_rad(1, c.T), RANGES, OLDER_SIGMA),
    Check("radiation_flux", radiant_flux, RANGES, OLDER_SIGMA),
    Check("radiation_rate", lambda c: c.A * radiant_flux(c), RANGES, OLDER_SIGMA),
    Check(
        "radiation_coefficient", lambda c: radiant_flux(c) / (c.T_s - c.T_sur), RANGES, OLDER_SIGMA
    ),
    Check("stream_rate", lambda c: quad(lambda T: c.m_dot * c.c_p, c.T_in, c.T_out)[0], RANGES),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_rate_equation_agrees_with_ht_or_an_energy_balance(check):
    answers, expected = check.compare()
    assert answers == expected
