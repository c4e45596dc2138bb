from math import pi

import ht
import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from tests.physics.checking import Check

RANGES = {
    "k": (0.03, 2),
    "R_f": (1e-4, 1e-3),
    **dict.fromkeys(("L", "A", "r", "r_1", "r_2", "R_1", "R_2"), (0.01, 2)),
    **dict.fromkeys(("h", "h_c"), (2, 200)),
    **dict.fromkeys(("T_1", "T_2"), (250, 900)),
}


def shell(area, r_1, r_2, k):
    return quad(lambda r: 1 / (k * area(r)), r_1, r_2, epsrel=1e-12)[0]


def sphere(r):
    return 4 * pi * r**2


def radius_of_most_loss(area, c):
    core = 0.1 * c.k / c.h
    least = minimize_scalar(
        lambda n: shell(area, core, n * core, c.k) + 1 / (c.h * area(n * core)),
        bounds=(1, 100),
        options={"xatol": 1e-9},
    )
    return least.x * core


def in_series(c):
    """The junction's temperature and the heat rate, from the fall across each resistance."""
    return np.linalg.solve([[1, c.R_1], [1, -c.R_2]], [c.T_1, c.T_2])


CHECKS = [
    Check("wall_resistance", lambda c: ht.k_to_R(c.k, c.L, c.A), RANGES),
    Check("cylinder_resistance", lambda c: ht.R_cylinder(2 * c.r_1, 2 * c.r_2, c.k, c.L), RANGES),
    Check(
        "cylinder_resistance_per_length",
        lambda c: ht.R_cylinder(2 * c.r_1, 2 * c.r_2, c.k, 1),
        RANGES,
    ),
    Check("sphere_resistance", lambda c: shell(sphere, c.r_1, c.r_2, c.k), RANGES),
    # Each of these four resists like a thin layer of the same conductance.
    Check("film_resistance", lambda c: ht.k_to_R(c.k, c.k / c.h, c.A), RANGES),
    Check(
        "film_resistance_per_length",
        lambda c: ht.R_cylinder(2 * c.r, 2 * c.r * (1 + 1e-7), c.h * c.r * 1e-7, 1),
        RANGES,
    ),
    Check("contact_resistance", lambda c: ht.k_to_R(c.k, c.k / c.h_c, c.A), RANGES),
    Check("fouling_resistance", lambda c: ht.k_to_R(c.k, c.k * c.R_f, c.A), RANGES),
    Check("parallel_resistance", lambda c: 1 / (1 / c.R_1 + 1 / c.R_2), RANGES),
    Check("junction_temperature", lambda c: in_series(c)[0], RANGES),
    Check("series_rate", lambda c: in_series(c)[1], RANGES),
    Check(
        "critical_radius_cylinder",
        lambda c: radius_of_most_loss(lambda r: 2 * pi * r, c),
        RANGES,
        1e-6,
    ),
    Check("critical_radius_sphere", lambda c: radius_of_most_loss(sphere, c), RANGES, 1e-6),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_resistance_agrees_with_ht_or_a_numerical_solution(check):
    answers, expected = check.compare()
    assert answers == expected
