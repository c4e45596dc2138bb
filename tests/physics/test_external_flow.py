from functools import cache
from math import hypot, sqrt

import fluids
import ht
import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp
from scipy.optimize import brentq

from tests.physics.checking import Check, reference

FLUID = {
    "V": (0.1, 30),
    "L": (0.01, 3),
    "rho": (1, 1000),
    "mu": (1e-5, 1e-2),
    "nu": (1e-6, 1e-4),
    "k": (0.02, 0.7),
    "c_p": (1000, 4200),
    "h": (5, 5000),
    "T_s": (280, 600),
    "T_inf": (280, 600),
}
FLOW = {"Re": (10, 1e7), "Pr": [0.7, 2, 7], "Pr_s": (0.7, 7), "x": (0.1, 2)}
BANK = FLOW | {"V": (1, 9), "D": 0.02, "S_T": (0.04, 0.06), "S_L": (0.012, 0.035)}
SPHERE = reference("sphere-in-cross-flow")
LAMINAR = reference("flat-plate-laminar")
MIXED = reference("flat-plate-mixed-boundary-layer")
DRAG = reference("heat-transfer-from-drag")


@cache
def blasius(Pr, wall_exponent=0):
    """η ↦ (f, f', f'', θ, θ') over a plate whose excess temperature goes as x to that power."""

    def slopes(_, y):
        f, u, shear, theta, gradient = y
        return (
            u,
            shear,
            -f * shear / 2,
            gradient,
            Pr * (wall_exponent * u * theta - f * gradient / 2),
        )

    eta = np.linspace(0, 14, 80)
    guess = np.array([eta, 1 - np.exp(-eta), np.exp(-eta), np.exp(-eta), -np.exp(-eta)])
    return solve_bvp(slopes, lambda a, b: (a[0], a[1], b[1] - 1, a[3] - 1, b[3]), eta, guess).sol


def laminar_local(c, wall_exponent=0):
    return -blasius(c.Pr, wall_exponent)(0)[4] * sqrt(c.Re)


def thickness(Pr, profile, edge):
    return brentq(lambda eta: blasius(Pr)(eta)[profile] - edge, 0, 10)


def mean_friction(Re, transition=5e5):
    laminar = (
        quad(lambda R: 2 * blasius(1)(0)[2] / sqrt(R), 0, min(Re, transition))[0]
        if transition
        else 0
    )
    turbulent = quad(lambda R: 0.0592 / R**0.2, transition, max(Re, transition))[0]
    return (laminar + turbulent) / Re


def by_analogy(c, transition=5e5):
    return mean_friction(c.Re, transition) / 2 * c.Re * c.Pr ** (1 / 3)


def growth_of_kreiths_mean(c):
    """The local value is Re times the slope of the mean. Kreith's constant is 0.036, not 0.037."""
    low, high = (ht.Nu_horizontal_plate_turbulent_Kreith(c.Re * n, c.Pr) for n in (0.9999, 1.0001))
    return (high - low) / 0.0002 * 37 / 36


def staggered_speed(c):
    diagonal_gap = hypot(c.S_L, c.S_T / 2) - c.D
    return max(c.V * c.S_T / (c.S_T - c.D), c.V * c.S_T / 2 / diagonal_gap)


# The wider tolerances are how closely the textbooks' round constants and Pr^⅓ fit the theory.
CHECKS = [
    Check("reynolds", lambda c: fluids.Reynolds(c.V, c.L, nu=c.nu), FLUID),
    Check("reynolds_dynamic", lambda c: fluids.Reynolds(c.V, c.L, c.rho, c.mu), FLUID),
    Check("prandtl", lambda c: fluids.Prandtl(Cp=c.c_p, k=c.k, mu=c.mu), FLUID),
    Check(
        "film_coefficient", lambda c: c.h, FLUID | {"Nu": lambda c: fluids.Nusselt(c.h, c.L, c.k)}
    ),
    Check("film_temperature", lambda c: np.mean([c.T_s, c.T_inf]), FLUID),
    Check("Nu_plate_laminar", lambda c: ht.Nu_horizontal_plate_laminar_Baehr(c.Re, c.Pr), FLOW),
    Check("Nu_plate_laminar_local", laminar_local, FLOW, 0.02),
    Check("Nu_plate_laminar_local", laminar_local, FLOW | {"Pr": 1}, 3e-4),
    Check("Nu_plate_flux_local", lambda c: laminar_local(c, wall_exponent=0.5), FLOW, 0.025),
    Check("Nu_plate_mixed", by_analogy, FLOW, 1e-3),
    Check("Nu_plate_turbulent", lambda c: by_analogy(c, transition=0), FLOW),
    Check("Nu_plate_turbulent_local", growth_of_kreiths_mean, FLOW),
    Check("Nu_plate", by_analogy, FLOW | {"Re": (5e4, 5e6)}, 1e-3),
    Check("boundary_layer_laminar", lambda c: thickness(1, 1, 0.99) * c.x / sqrt(c.Re), FLOW, 0.02),
    Check(
        "boundary_layer_laminar",
        lambda c: LAMINAR.delta / 1000,
        {"x": LAMINAR.L, "Re": LAMINAR.Re},
        1e-4,
        cases=1,
    ),
    Check(
        "boundary_layer_thermal",
        lambda c: thickness(c.Pr, 3, 0.01),
        FLOW | {"delta": lambda c: thickness(1, 1, 0.99)},
        0.06,
    ),
    Check(
        "boundary_layer_turbulent",
        lambda c: MIXED.delta / 1000,
        {"x": MIXED.L, "Re": MIXED.Re},
        1e-4,
        cases=1,
    ),
    Check("Cf_plate_laminar", lambda c: mean_friction(c.Re), FLOW, 3e-4),
    Check("Cf_plate_mixed", lambda c: mean_friction(c.Re), FLOW, 1e-3),
    Check("colburn_stanton", lambda c: DRAG.St, vars(DRAG), 1e-4, cases=1),
    Check("Nu_churchill_bernstein", lambda c: ht.Nu_cylinder_Churchill_Bernstein(c.Re, c.Pr), FLOW),
    Check("Nu_whitaker", lambda c: SPHERE.Nu, vars(SPHERE), 1e-4, cases=1),
    Check("bank_speed_inline", lambda c: c.V / (1 - c.D / c.S_T), BANK),
    Check("bank_speed_staggered", staggered_speed, BANK),
    Check("Nu_bank_inline", lambda c: ht.Nu_Zukauskas_Bejan(c.Re, c.Pr, 20, 1, 1, c.Pr_s), BANK),
    Check(
        "Nu_bank_staggered",
        lambda c: ht.Nu_Zukauskas_Bejan(c.Re, c.Pr, 20, c.S_L, c.S_T, c.Pr_s),
        BANK,
    ),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_correlation_agrees_with_ht_boundary_layer_theory_or_a_reference_case(check):
    answers, expected = check.compare()
    assert answers == expected
