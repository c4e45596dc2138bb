"""The radiosity equations of any enclosure of diffuse grey surfaces, for many cases at once."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from problembank.physics.arrays import Floats

SIGMA = 5.670374419e-8


@dataclass(frozen=True)
class Exchange:
    """Each as `[..., surface]`. `rate` is the net heat rate that leaves the surface."""

    radiosity: Floats
    rate: Floats
    temperature: Floats


def solve_enclosure(
    A: ArrayLike, F: ArrayLike, eps: ArrayLike, T: ArrayLike, Q: ArrayLike = 0.0
) -> Exchange:
    """Solve surfaces `[..., i]` with view factors `F[..., i, j]`, whose diagonal is not read.

    Where `T` is NaN the surface's net rate is `Q` instead; 0 makes it reradiate. A case in which
    nothing sets the level of the temperatures comes back as NaN.
    """
    A, eps, T, Q = np.broadcast_arrays(*(np.asarray(x, float) for x in (A, eps, T, Q)))
    identity, held = np.eye(A.shape[-1]), ~np.isnan(T)
    views = np.asarray(F, float) * (1 - identity)
    net_flux = identity * views.sum(axis=-1, keepdims=True) - views  # times J
    with np.errstate(all="ignore"):
        # ε (E_b - J) = (1 - ε) q holds for black surfaces and perfect mirrors alike.
        absorbing = np.where(held, eps, 0.0)[..., np.newaxis]
        matrix = absorbing * identity + (1 - absorbing) * net_flux
        J = _solve_regular(matrix, np.where(held, eps * SIGMA * T**4, Q / A))
        q = (net_flux @ J[..., np.newaxis])[..., 0]
        E_b = J + np.where(Q == 0, 0.0, (1 - eps) / eps * q)
        return Exchange(J, A * q, np.where(held, T, (E_b / SIGMA) ** 0.25))


def _solve_regular(matrix: Floats, known: Floats) -> Floats:
    """NumPy refuses the whole stack for one singular matrix, so such cases are set aside."""
    identity = np.eye(matrix.shape[-1])
    # A radiosity is fixed when its surface absorbs, or sees one whose radiosity is fixed.
    fixed = matrix.sum(axis=-1) > 1e-12
    for _ in identity:
        fixed = fixed | ((matrix < -1e-12) & fixed[..., np.newaxis, :]).any(axis=-1)
    regular = fixed.all(axis=-1, keepdims=True) & (np.linalg.slogdet(matrix).sign != 0)[..., None]
    solved = np.linalg.solve(np.where(regular[..., None], matrix, identity), known[..., None])
    return np.where(regular, solved[..., 0], np.nan)
