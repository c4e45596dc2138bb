"""Chapter 4's problems, against solutions in plain SI that share no code with the engine.

Finite bodies are solved on a fine mesh, so that no eigenvalue or coefficient is taken on trust.
"""

from math import erfc, exp, pi, sqrt

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.linalg import eigh_tridiagonal
from scipy.optimize import brentq

import problembank
from tests.problems.independent import assert_agrees

WALL, CYLINDER, SPHERE = 1, 2, 3
NODES = 401


def meshed(dimensions, size, h, k, alpha, t, modes=NODES):
    """θ at the centre, at the surface and on average, from the slowest `modes` of a mesh."""
    nodes = np.linspace(0, 1, NODES)
    faces = (nodes[1:] + nodes[:-1]) / 2
    volumes = np.diff(np.r_[0, faces, 1] ** dimensions) / dimensions
    links = faces ** (dimensions - 1) / np.diff(nodes)
    outflow = np.r_[links, h * size / k] + np.r_[0, links]
    root = np.sqrt(volumes)
    rates, shapes = eigh_tridiagonal(outflow / volumes, -links / (root[1:] * root[:-1]))
    amplitudes = (root @ shapes) * np.exp(-rates * alpha * t / size**2)
    theta = shapes[:, :modes] @ amplitudes[:modes] / root
    return theta[0], theta[-1], np.average(theta, weights=volumes)


def ramp_time(capacity, inflow, T_start, T_end):
    return quad(lambda T: capacity / inflow(T), T_start, T_end)[0]


def semi_infinite_surface_step(k, alpha, T_i, T_s, x, t):
    def temperature(depth, time):
        return T_i + (T_s - T_i) * erfc(depth / sqrt(4 * alpha * time))

    stored, _ = quad(lambda depth: k / alpha * (temperature(depth, t) - T_i), 0, 1)
    q_s = k * (T_s - temperature(1e-7, t)) / 1e-7
    return {"T_x": temperature(x, t), "q_s": q_s, "Epp": stored}


def long_shaft_transient(r_o, k, alpha, T_i, T_inf, h, t):
    centre, surface, mean = (
        T_inf + (T_i - T_inf) * theta for theta in meshed(CYLINDER, r_o, h, k, alpha, t)
    )
    return {"Fo": alpha * t / r_o**2, "T_center": centre, "T_surface": surface, "T_m": mean}


def semi_infinite_surface_convection(k, alpha, T_i, T_inf, h, x, t):
    def temperature(depth):
        eta, beta = depth / sqrt(4 * alpha * t), h * sqrt(alpha * t) / k
        return T_i + (T_inf - T_i) * (erfc(eta) - exp(h * depth / k + beta**2) * erfc(eta + beta))

    q_s = k * (temperature(0) - temperature(1e-7)) / 1e-7
    return {"T_surface": temperature(0), "T_x": temperature(x), "q_s": q_s}


def frost_depth_for_a_water_main(k, alpha, T_i, T_s, T_freeze, t, x_old):
    def margin(depth, time):
        return T_i + (T_s - T_i) * erfc(depth / sqrt(4 * alpha * time)) - T_freeze

    return {
        "x": brentq(lambda depth: margin(depth, t), 0, 10),
        "t_old": brentq(lambda time: margin(x_old, time), 1, t),
        "q_s": k * (margin(1e-6, t) - margin(0, t)) / 1e-6,
    }


def roasting_time(m, rho, cp, k, T_i, T_inf, T_done, h):
    radius = (6 * m / rho / pi) ** (1 / 3) / 2

    def temperatures(t):
        thetas = meshed(SPHERE, radius, h, k, k / rho / cp, t, modes=1)
        return [T_inf + (T_i - T_inf) * theta for theta in thetas]

    t = brentq(lambda t: temperatures(t)[0] - T_done, 1e3, 3e4, xtol=1e-2)
    return {"Bi": h * radius / k, "t": t, "T_s": temperatures(t)[1]}


def can_in_a_retort(D, H, k, alpha, T_i, T_inf, h, t):
    wall = meshed(WALL, H / 2, h, k, alpha, t, modes=1)[0]
    cylinder = meshed(CYLINDER, D / 2, h, k, alpha, t, modes=1)[0]
    T_0 = T_inf + (T_i - T_inf) * wall * cylinder
    return {"theta_wall": wall, "theta_cyl": cylinder, "T_0": T_0}


def thermocouple_response(rho, cp, k, h, share, t, rate):
    def capacity(D):
        return rho * cp * pi * D**3 / 6

    def response(D):
        return ramp_time(capacity(D), lambda T: h * pi * D**2 * (1 - T), 0, share)

    D = brentq(lambda D: response(D) - t, 1e-5, 1e-2)
    conductance = h * pi * D**2
    lag = capacity(D) * rate / conductance
    return {"tau": capacity(D) / conductance, "D": D, "Bi": h * D / 6 / k, "dT_lag": lag}


def soleplate_warm_up(P, m, A, cp, h, T_inf, T_off, T_on):
    return {
        "tau": m * cp / h / A,
        "t_heat": ramp_time(m * cp, lambda T: P - h * A * (T - T_inf), T_inf, T_off),
        "t_cool": ramp_time(m * cp, lambda T: -h * A * (T - T_inf), T_off, T_on),
    }


def bare_foot_on_two_floors(
    T_foot, T_i, t, k_foot, rho_foot, cp_foot, k_1, rho_1, cp_1, k_2, rho_2, cp_2
):
    def from_foot(T):
        return (T_foot - T) * sqrt(k_foot * rho_foot * cp_foot / (pi * t))

    def contact(k, rho, cp):
        reach = sqrt(pi * t * k / rho / cp)
        return brentq(lambda T: from_foot(T) - k * (T - T_i) / reach, T_i, T_foot)

    T_1 = contact(k_1, rho_1, cp_1)
    return {"T_1": T_1, "T_2": contact(k_2, rho_2, cp_2), "q_1": from_foot(T_1)}


SOLUTIONS = [
    semi_infinite_surface_step,
    semi_infinite_surface_convection,
    long_shaft_transient,
    frost_depth_for_a_water_main,
    roasting_time,
    can_in_a_retort,
    thermocouple_response,
    soleplate_warm_up,
    bare_foot_on_two_floors,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=6, rel=2e-5)


@pytest.mark.parametrize(
    ("problem_id", "dimensions", "terms"),
    [("long-shaft-transient", CYLINDER, 1), ("sphere-early-transient", SPHERE, 3)],
)
def test_the_terms_that_a_student_would_keep_match_the_converged_key(problem_id, dimensions, terms):
    problem = problembank.load_problem(problem_id)
    for seed in range(20):
        values = problem.draw(seed=seed).values
        body = (values[name] for name in ("r_o", "h", "k", "alpha", "t"))
        keys = values["theta_0"], values["theta_s"], 1 - values["energy_fraction"]
        assert meshed(dimensions, *body, modes=terms) == pytest.approx(keys, abs=1e-3)


def test_one_term_matches_the_converged_factor_of_the_quenched_bar():
    problem = problembank.load_problem("semi-infinite-cylinder-end")
    for seed in range(20):
        values = problem.draw(seed=seed).values
        body = (values[name] for name in ("r_o", "h", "k", "alpha", "t"))
        assert meshed(CYLINDER, *body, modes=1)[0] == pytest.approx(values["theta_cyl"], abs=1e-3)
