"""Chapter 2's own problems, against solutions in plain SI that share no code with the engine."""

from math import pi, sqrt, tanh

import numpy as np
import pytest
from ht import R_cylinder
from scipy.constants import sigma
from scipy.integrate import quad, solve_bvp
from scipy.optimize import brentq, minimize_scalar

from tests.problems.independent import assert_agrees


def touch_safe_pipe_insulation(D, T_pipe, k, T_inf, h, T_safe):
    def loss(t):
        return (T_pipe - T_inf) / (R_cylinder(D, D + 2 * t, k, 1) + 1 / (h * pi * (D + 2 * t)))

    def flux(t):
        return loss(t) / (pi * (D + 2 * t))

    t = brentq(lambda t: T_inf + flux(t) / h - T_safe, 1e-4, 1)
    return {"q_s": flux(t), "t": t, "Qp": loss(t)}


def kiln_wall_convection_and_radiation(L, k, T_1, eps, h, T_inf, T_sur):
    supply = k * T_1 / L + h * T_inf + eps * sigma * T_sur**4
    roots = np.roots([eps * sigma, 0, 0, k / L + h, -supply])
    T_s = roots[np.isreal(roots)].real.max()
    radiated = eps * sigma * (T_s**4 - T_sur**4)
    return {"T_s": T_s, "q": radiated + h * (T_s - T_inf), "h_rad": radiated / (T_s - T_sur)}


def coated_bead_critical_radius(D, Q, k, h):
    def excess(radius):
        coat, _ = quad(lambda r: Q / (k * 4 * pi * r**2), D / 2, radius)
        return coat + Q / (h * 4 * pi * radius**2)

    best = minimize_scalar(excess, bounds=(D / 2, 0.05), options={"xatol": 1e-10})
    return {"dT_bare": excess(D / 2), "r_cr": best.x, "dT_min": best.fun}


def battery_cell_on_cold_plate(L, k, e_gen, T_inf, U):
    x = np.linspace(0, L, 21)

    def profile(U_left):
        def slopes(x, state):
            _, flux = state
            return [-flux / k, np.full_like(x, e_gen)]

        def faces(left, right):
            return [left[1] + U_left * (left[0] - T_inf), right[1] - U * (right[0] - T_inf)]

        return solve_bvp(slopes, faces, x, np.zeros((2, x.size))).sol(x)[0]

    return {"T_s": profile(0)[-1], "T_max": profile(0).max(), "T_both": profile(U).max()}


def long_rod_conductivity(D, T_b, T_inf, h, x, T_x):
    def excess(distance, k):
        return (T_b - T_inf) * np.exp(-distance * sqrt(4 * h / (k * D)))

    k = brentq(lambda k: T_inf + excess(x, k) - T_x, 1, 1000)
    Q, _ = quad(lambda distance: h * pi * D * excess(distance, k), 0, np.inf)
    L_min = brentq(lambda L: tanh(L * sqrt(4 * h / (k * D))) - 0.99, 0, 10)
    return {"k": k, "Q": Q, "L_min": L_min}


SOLUTIONS = [
    touch_safe_pipe_insulation,
    kiln_wall_convection_and_radiation,
    coated_bead_critical_radius,
    battery_cell_on_cold_plate,
    long_rod_conductivity,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=5)
