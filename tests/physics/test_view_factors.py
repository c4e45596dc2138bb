from math import acos, pi

import numpy as np
import pytest

from tests.physics.checking import Check

RANGES = dict.fromkeys(
    ("r_1", "r_2", "L", "X", "Y", "W", "H", "w_1", "w_2", "w_3", "D", "s"), (0.5, 2)
)
NODES, WEIGHTS = np.polynomial.legendre.leggauss(64)


def integral(integrand, *ends):
    """Over a box that starts at the origin, with points crowded there, where surfaces touch."""
    t = (NODES + 1) / 2
    total = integrand(*np.meshgrid(*(end * t**4 for end in ends), indexing="ij"))
    for end in ends:
        total = total @ (end * 2 * t**3 * WEIGHTS)
    return total


def discs(r_1, r_2, L):
    def kernel(a, b, angle):
        return a * b * L**2 / (a**2 + b**2 - 2 * a * b * np.cos(angle) + L**2) ** 2

    return 4 * integral(kernel, r_1, r_2, pi) / (pi * r_1**2)


def parallel_rectangles(c):
    pairs = integral(lambda x, y: 4 * (c.X - x) * (c.Y - y) / (x**2 + y**2 + 1) ** 2, c.X, c.Y)
    return pairs / (pi * c.X * c.Y)


def perpendicular_rectangles(c):
    pairs = integral(lambda x, z, y: 2 * (1 - y) * x * z / (x**2 + y**2 + z**2) ** 2, c.W, c.H, 1)
    return pairs / (pi * c.W)


def parallel_strips(c):
    offset = (c.w_2 - c.w_1) / 2
    return (
        integral(lambda a, b: c.L**2 / (2 * np.hypot(b - a - offset, c.L) ** 3), c.w_1, c.w_2)
        / c.w_1
    )


def wedge(c, angle):
    def kernel(a, b):
        return a * b * np.sin(angle) ** 2 / (2 * (a**2 + b**2 - 2 * a * b * np.cos(angle)) ** 1.5)

    return integral(kernel, c.w_1, c.w_2) / c.w_1


def triangle(c):
    return wedge(c, acos((c.w_1**2 + c.w_2**2 - c.w_3**2) / (2 * c.w_1 * c.w_2)))


def parallel_cylinders(c):
    """The mean share of a cylinder's shadow that falls on the other, over all directions."""
    return integral(lambda angle: 1 - c.s * np.sin(angle) / c.D, np.arcsin(c.D / c.s)) / pi


PAIR_OF_DISCS = RANGES | {
    "F_12": lambda c: discs(c.r_1, c.r_2, c.L),
    "A_1": lambda c: pi * c.r_1**2,
    "A_2": lambda c: pi * c.r_2**2,
}
CHECKS = [
    Check("view_reciprocal", lambda c: discs(c.r_2, c.r_1, c.L), PAIR_OF_DISCS),
    Check("view_coaxial_discs", lambda c: c.F_12, PAIR_OF_DISCS),
    Check("view_parallel_rectangles", parallel_rectangles, RANGES),
    Check("view_perpendicular_rectangles", perpendicular_rectangles, RANGES, 1e-6),
    Check("view_parallel_strips", parallel_strips, RANGES),
    Check("view_perpendicular_strips", lambda c: wedge(c, pi / 2), RANGES, 1e-6),
    Check("view_triangle", triangle, RANGES | {"w_3": (1, 2)}, 1e-6),
    Check("view_parallel_cylinders", parallel_cylinders, RANGES),
    Check("view_element_to_disc", lambda c: discs(1e-5, c.D / 2, c.L), RANGES),
]


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_a_view_factor_agrees_with_its_defining_integral(check):
    answers, expected = check.compare()
    assert answers == expected
