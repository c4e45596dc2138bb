"""Oracles that solve the steady conduction equations numerically."""

import numpy as np
from scipy.integrate import solve_bvp


def conduct(start, end, kA, ends, source=lambda x, T: 0 * x):
    """Solve dT/dx = -Q / kA(x, T) and dQ/dx = source(x, T); return x ↦ (T, Q).

    `ends(T_start, Q_start, T_end, Q_end)` gives two residuals.
    """
    span, scale = end - start, kA(end, 0.0) / (end - start)

    def slopes(s, y):
        x, (T, Q) = start + s * span, y
        return span * np.array([-Q * scale / kA(x, T), source(x, T) / scale])

    solved = solve_bvp(
        slopes,
        lambda a, b: np.array(ends(a[0], a[1] * scale, b[0], b[1] * scale)),
        np.linspace(0, 1, 100),
        np.zeros((2, 100)),
        tol=1e-7,
        max_nodes=20_000,
    )
    assert solved.success
    return lambda x: solved.sol((x - start) / span) * [1, scale]


def held(T_start, T_end):
    return lambda T_a, Q_a, T_b, Q_b: (T_a - T_start, T_b - T_end)
