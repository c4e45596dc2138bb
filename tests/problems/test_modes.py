"""Chapter 1's own problems, solved apart from the engine."""

import ht
import numpy as np
import pytest
from numpy.polynomial import Polynomial
from scipy.constants import sigma

import problembank


def van_roof(alpha, eps, G, T_inf, T_sky, h):
    quartic = [eps * sigma, 0, 0, h, -(alpha * G + h * T_inf + eps * sigma * T_sky**4)]
    T_s = max(root.real for root in np.roots(quartic) if abs(root.imag) < 1e-6)
    return {"T_s": T_s, "q_rad": alpha * G - h * (T_s - T_inf)}


def wall_at_an_instant(L, k, rho, cp, a, b, c, e_gen):
    flux = -k * Polynomial([a, -b, -c]).deriv()
    stored = flux(0) - flux(L) + e_gen * L
    return {"q_0": flux(0), "q_L": flux(L), "rate": stored / (rho * cp * L)}


def chip(W, eps, T_max, T_inf, h_still, h_fan):
    radiated = ht.q_rad(eps, T_max, T_inf)
    fluxes = {"P_still": h_still, "P_fan": h_fan}
    return {name: W * W * (radiated + h * (T_max - T_inf)) for name, h in fluxes.items()}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("problem_id", "solution"),
    [
        ("van-roof-in-the-sun", van_roof),
        ("wall-temperature-profile-at-an-instant", wall_at_an_instant),
        ("chip-power-limit", chip),
    ],
)
def test_a_problem_agrees_with_an_independent_solution(problem_id, solution, seed):
    variant = problembank.load_problem(problem_id).draw(seed)
    given = {
        n: q.to_base_units().magnitude for n, q in variant.given.items() if not isinstance(q, str)
    }
    for name, expected in solution(**given).items():
        assert variant.results[name].to_base_units().magnitude == pytest.approx(expected, rel=1e-5)
