from math import inf, pi

import ht
import numpy as np
import pytest
from scipy.integrate import quad

from tests.physics.checking import Check

RANGES = {
    "L": (1, 30),
    "k": (0.1, 3),
    "T_1": (280, 400),
    "T_2": (280, 400),
    **dict.fromkeys(("z", "w", "D", "D_1", "D_2"), (0.02, 2)),
}
SHELL = RANGES | {
    "D_2": lambda c: 3 * c.D_1,
    "S": lambda c: ht.S_isothermal_pipe_eccentric_to_isothermal_pipe(c.D_1, c.D_2, 0, c.L),
}


def pipe_in_square(c):
    """Fit harmonics that vanish on the pipe to a uniform temperature on one side of the square."""
    radius, points = c.D / c.w, 1 + 1j * np.linspace(0, 1, 60)
    harmonics = [(points**n - (radius**2 / points) ** n).real for n in range(4, 40, 4)]
    basis = np.column_stack([np.log(abs(points) / radius), *harmonics])
    return 2 * pi * c.L * np.linalg.lstsq(basis, np.ones(60))[0][0]


def disc(c):
    """The isotherms are half spheroids; add up the resistances between them."""
    return 1 / quad(lambda depth: 1 / (2 * pi * (depth**2 + (c.D / 2) ** 2)), 0, inf)[0]


CHECKS = [
    Check(
        "shape_factor_rate",
        lambda c: (c.T_1 - c.T_2) / ht.R_cylinder(c.D_1, c.D_2, c.k, c.L),
        SHELL,
    ),
    # At the shallowest depth allowed, the line source is 1.6% off the exact form.
    Check("S_buried_pipe", lambda c: ht.S_isothermal_pipe_to_plane(c.D, c.z, c.L), RANGES, 0.017),
    Check(
        "S_buried_pipe",
        lambda c: ht.S_isothermal_pipe_to_plane(c.D, c.z, c.L),
        RANGES | {"z": (200, 900)},
        1e-5,
    ),
    Check("S_shallow_pipe", lambda c: ht.S_isothermal_pipe_to_plane(c.D, c.z, c.L), RANGES),
    Check("S_vertical_pipe", lambda c: ht.S_isothermal_pipe_normal_to_plane(c.D, c.L), RANGES),
    Check("S_buried_sphere", lambda c: ht.S_isothermal_sphere_to_plane(c.D, c.z), RANGES),
    Check(
        "S_two_pipes",
        lambda c: ht.S_isothermal_pipe_to_isothermal_pipe(c.D_1, c.D_2, c.w, c.L),
        RANGES,
    ),
    Check(
        "S_eccentric_pipes",
        lambda c: ht.S_isothermal_pipe_eccentric_to_isothermal_pipe(c.D_1, c.D_2, c.z, c.L),
        RANGES,
    ),
    Check("S_pipe_in_slab", lambda c: ht.S_isothermal_pipe_to_two_planes(c.D, c.z, c.L), RANGES),
    Check("S_pipe_in_square", pipe_in_square, RANGES | {"D": 1, "w": (1.2, 10)}, 0.02),
    Check("S_disc", disc, RANGES),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_shape_factor_agrees_with_ht_or_with_laplaces_equation(check):
    answers, expected = check.compare()
    assert answers == expected
