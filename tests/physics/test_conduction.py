import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.physics.checking import Check
from tests.physics.steady import conduct, held

RANGES = {
    "e_gen": (1e4, 1e6),
    "L": (0.01, 0.2),
    "x": lambda c: 0.37 * c.L,
    "r_o": lambda c: c.L,
    "beta": (-8e-4, 3e-3),
    **dict.fromkeys(("k", "k_0", "k_1", "k_2"), (10, 30)),
    **dict.fromkeys(("T", "T_0", "T_L", "T_1", "T_2", "T_ref"), (300, 500)),
}


def rise(dimensions):
    """All that is generated within r is conducted out through the surface at r."""

    def flux(c, r):
        volume = quad(lambda s: s ** (dimensions - 1), 0, r)[0]
        return c.e_gen * volume / r ** (dimensions - 1)

    return lambda c: quad(lambda r: flux(c, r) / c.k, 0, c.L)[0]


def slab(c):
    return conduct(0, c.L, lambda x, T: c.k, held(c.T_0, c.T_L), lambda x, T: c.e_gen + 0 * x)


def peak(c):
    solution = slab(c)
    return brentq(lambda x: solution(x)[1], 0, c.L)


def conductivity(c, T):
    return np.polyval([c.k_0 * c.beta, c.k_0], T - c.T_ref)


def curved_profile(c):
    """Solved for the share of the fall, in which k runs from k_1 to k_2."""
    share = conduct(0, c.L, lambda x, s: c.k_1 + (c.k_2 - c.k_1) * s, held(0, 1))(c.x)[0]
    return c.T_1 + share * (c.T_2 - c.T_1)


CHECKS = [
    Check("generation_rise_wall", rise(1), RANGES),
    Check("generation_rise_cylinder", rise(2), RANGES),
    Check("generation_rise_sphere", rise(3), RANGES),
    Check("slab_temperature", lambda c: slab(c)(c.x)[0], RANGES),
    Check("slab_peak_position", peak, RANGES),
    Check("linear_conductivity", lambda c: conductivity(c, c.T), RANGES),
    Check(
        "mean_conductivity",
        lambda c: quad(lambda T: conductivity(c, T), c.T_1, c.T_2)[0] / (c.T_2 - c.T_1),
        RANGES,
    ),
    Check("variable_k_temperature", curved_profile, RANGES),
    Check("variable_k_temperature", curved_profile, RANGES | {"k_2": lambda c: c.k_1}),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_closed_form_agrees_with_a_numerical_solution_of_the_heat_equation(check):
    answers, expected = check.compare()
    assert answers == expected
