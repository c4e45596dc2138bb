from functools import cache
from math import exp, log, pi, sqrt

import fluids
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from tests.physics.checking import Check, call, in_range
from tests.physics.unsteady import Collocation

SOLID = {
    "k": (0.5, 200),
    "rho": (900, 9000),
    "c_p": (300, 2000),
    "alpha": lambda c: c.k / c.rho / c.c_p,
    "h": (5, 200),
    "t": (10, 600),
    "T_i": (280, 900),
    "T_inf": (280, 900),
    "T_s": (280, 900),
    "L": (0.002, 0.1),
    "L_c": lambda c: c.L,
}
LUMP = SOLID | {
    "V": (1e-4, 1e-3),
    "A": (0.005, 0.01),
    "tau": lambda c: c.rho * c.c_p / c.h * c.V / c.A,
    "T": lambda c: cooled(c, c.t)[0],
}
# A wall so thick that its centre has not yet felt the change.
FO = 0.005
THICK = SOLID | {
    "L": lambda c: sqrt(c.alpha * c.t / FO),
    "depth": [0, 0.03, 0.1, 0.2],
    "x": lambda c: c.depth * c.L,
    "q_s": (100, 1e5),
}
TOUCHING = SOLID | {
    "e_1": lambda c: sqrt(c.k * c.rho * c.c_p),
    "k_2": (0.1, 50),
    "e_2": lambda c: sqrt(c.k_2 * 1e6),
    "T_1": (280, 400),
    "T_2": (280, 400),
}
wall = cache(lambda Bi: Collocation(1, Bi))
HELD = 1e10


def cooled(c, t):
    """The lump's temperature, and the heat that its surface has passed."""

    def rates(_, state):
        loss = c.h * c.A * (state[0] - c.T_inf)
        return -loss / (c.rho * c.V * c.c_p), loss

    return solve_ivp(rates, (0, t), [c.T_i, 0], "DOP853", rtol=1e-12).y[:, -1]


def flux_per_kelvin(k, alpha, t):
    return -k * wall(HELD).theta(FO).deriv()(1) / sqrt(alpha * t / FO)


def rise_by_sources(c):
    """Each instant's heat spreads from the surface as a half Gaussian; s² is its age."""
    spread = quad(lambda s: 2 * exp(-(c.x**2) / (4 * c.alpha * s**2)), 0, sqrt(c.t))[0]
    return c.q_s * spread / (c.rho * c.c_p * sqrt(pi * c.alpha))


def shared_surface(c):
    one, other = flux_per_kelvin(c.k, c.alpha, c.t), flux_per_kelvin(c.k_2, c.k_2 / 1e6, c.t)
    return brentq(lambda T: one * (T - c.T_1) + other * (T - c.T_2), 0, 1000)


CHECKS = [
    Check("diffusivity", lambda c: fluids.thermal_diffusivity(c.k, c.rho, c.c_p), SOLID),
    Check("biot", lambda c: fluids.Biot(c.h, c.L, c.k), SOLID),
    Check("lumped_biot", lambda c: fluids.Biot(c.h, c.L_c, c.k), SOLID),
    Check("fourier", lambda c: fluids.Fourier_heat(c.t, c.L, alpha=c.alpha), SOLID),
    Check("time_constant", lambda c: c.t / log((c.T_i - c.T_inf) / (c.T - c.T_inf)), LUMP),
    Check("lumped_temperature", lambda c: c.T, LUMP),
    Check("lumped_time", lambda c: c.t, LUMP),
    Check("lumped_energy", lambda c: cooled(c, c.t)[1], LUMP),
    Check("semi_infinite_step", lambda c: wall(HELD).theta(FO)(1 - c.depth), THICK, abs=1e-7),
    Check(
        "semi_infinite_step_flux",
        lambda c: flux_per_kelvin(c.k, c.alpha, c.t) * (c.T_s - c.T_i),
        THICK,
    ),
    Check("semi_infinite_flux_rise", rise_by_sources, THICK),
    Check(
        "semi_infinite_convection", lambda c: wall(c.h * c.L / c.k).theta(FO)(1 - c.depth), THICK
    ),
    Check("effusivity", lambda c: flux_per_kelvin(c.k, c.alpha, c.t) * sqrt(pi * c.t), SOLID),
    Check("contact_temperature", shared_surface, TOUCHING),
]


def test_an_enormous_h_holds_the_surface_at_the_fluids_temperature():
    held = call("semi_infinite_step", 0.02, 600, 1e-6)
    assert call("semi_infinite_convection", 0.02, 600, 1e-6, [1e9, 1e200], 1) == pytest.approx(held)


def test_a_body_with_bi_of_a_tenth_is_no_lump():
    assert in_range("lumped_biot", 9.9, 0.01, 1)
    assert not in_range("lumped_biot", 10, 0.01, 1)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_transient_agrees_with_a_numerical_solution(check):
    answers, expected = check.compare()
    assert answers == expected
