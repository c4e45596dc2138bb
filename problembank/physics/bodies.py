"""Transient conduction in a wall, a long cylinder and a sphere with a convective surface.

The three differ only in their number of dimensions d and their pair of functions: the profile X
(cos, J0, sin z / z) and its downward slope Y. Eigenvalues solve ζ Y(ζ) = Bi X(ζ).
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from problembank.physics.arrays import Floats

Complexes = NDArray[np.complex128]

# A term is dropped once its exponential is below e^-25.
LAST_EXPONENT = 25
# Earlier than this the series needs over twenty terms, and the transform is inverted instead.
EARLY_FO = 0.005
NEWTON_STEPS = 3
# Beyond these, Bi is zero or infinite to every figure, and its square would not be a float.
BI_LIMITS = (1e-100, 1e100)


@dataclass(frozen=True)
class Body:
    dimensions: int
    profile: Callable[[Floats], Floats]
    slope: Callable[[Floats], Floats]
    first_zero: float

    def eigenvalue(self, Bi: Floats, n: Floats | int = 1) -> Floats:
        """Newton's method on the angle of (X, Y), which is nearly linear in ζ and has no poles."""
        d, Bi = self.dimensions, np.clip(Bi, *BI_LIMITS)
        offset = np.pi * (n - 1 + (d - 1) / 4)
        zeta = np.where(
            n == 1,
            np.sqrt(d * Bi / (1 + d * Bi / self.first_zero**2)),
            offset + np.arctan2(Bi - (d - 1) / 2, offset + np.pi / 4),
        )
        for _ in range(NEWTON_STEPS):
            X, Y = self.profile(zeta), self.slope(zeta)
            miss = np.arctan((zeta * Y - Bi * X) / (zeta * X + Bi * Y))
            rate = 1 - (d - 1) * X * Y / (zeta * (X**2 + Y**2)) + Bi / (zeta**2 + Bi**2)
            zeta = zeta - miss / rate
        return zeta

    def temperature(self, Bi: Floats, Fo: Floats, xi: Floats) -> Floats:
        """θ at the fraction `xi` of the way from the centre to the surface."""
        return self._theta(Bi, Fo, xi)

    def energy_fraction(self, Bi: Floats, Fo: Floats) -> Floats:
        """The heat exchanged, over the most that could be."""
        return 1 - self._theta(Bi, Fo, None)

    def _theta(self, Bi: Floats, Fo: Floats, xi: Floats | None) -> Floats:
        """At `xi`, or averaged over the body if there is none."""
        theta = np.ones_like(Fo)
        early, late = (Fo > 0) & (Fo < EARLY_FO), Fo >= EARLY_FO
        for cases, method in ((early, self._inverted_transform), (late, self._series)):
            if cases.any():
                theta[cases] = method(Bi[cases], Fo[cases], None if xi is None else xi[cases])
        return np.clip(theta, 0, 1)

    def _series(self, Bi: Floats, Fo: Floats, xi: Floats | None) -> Floats:
        distinct, which = np.unique(Bi, return_inverse=True)
        terms = np.ceil(np.sqrt(LAST_EXPONENT / Fo) / np.pi + 0.5)  # as ζ_(n+1) > nπ
        theta = np.zeros_like(Fo)
        for n in range(1, int(terms.max()) + 1):
            cases = np.flatnonzero(terms >= n)
            needed = np.bincount(which[cases], minlength=len(distinct)) > 0
            root = (np.cumsum(needed) - 1)[which[cases]]
            zeta = self.eigenvalue(distinct[needed], n)
            X, Y = self.profile(zeta), self.slope(zeta)
            C = 2 * Y / (zeta * (X**2 + Y**2) - (self.dimensions - 2) * X * Y)
            if xi is None:
                amplitude = (C * self.dimensions * Y / zeta)[root]
            else:
                amplitude = C[root] * self.profile(zeta[root] * xi[cases])
            theta[cases] += amplitude * np.exp(-(zeta[root] ** 2) * Fo[cases])
        return theta

    def _inverted_transform(self, Bi: Floats, Fo: Floats, xi: Floats | None) -> Floats:
        """The same solution from its Laplace transform, in fixed work however small Fo is."""
        points, weights = _talbot_contour()
        q = np.sqrt(points[:, np.newaxis] / Fo)
        X, Y = self._modified(q, 0), self._modified(q, 1)
        if xi is None:
            response = self.dimensions * Y / q
        else:
            response = self._modified(q * np.maximum(xi, 1e-30), 0) * np.exp(q.real * (xi - 1))
        return np.asarray(1 - (weights @ (Bi * response / (q * Y + Bi * X))).imag)

    def _modified(self, z: Complexes, derivative: int) -> Complexes:
        """X of an imaginary argument, or its derivative, over e^Re(z) so as not to overflow."""
        from scipy.special import ive

        order = self.dimensions / 2 - 1
        return np.asarray(ive(order + derivative, z) * z**-order)


def _talbot_contour(size: int = 18) -> tuple[Complexes, Complexes]:
    """Points s·t and weights that invert F(s)/s, from the upper half of a Talbot contour.

    The constants are those of Trefethen, Weideman and Schmelzer (2006); the error is 3.89^-size.
    """
    angle = np.pi * np.arange(1, size, 2) / size
    cotangent = 1 / np.tan(0.6407 * angle)
    points = size * (0.5017 * angle * cotangent - 0.6122 + 0.2645j * angle)
    tangents = 0.5017 * (cotangent - 0.6407 * angle * (1 + cotangent**2)) + 0.2645j
    return points, 2 * np.exp(points) * tangents / points


def bessel_j0(z: Floats) -> Floats:
    from scipy.special import j0

    return np.asarray(j0(z))


def bessel_j1(z: Floats) -> Floats:
    from scipy.special import j1

    return np.asarray(j1(z))


def _sphere_profile(z: Floats) -> Floats:
    return np.sinc(z / np.pi)


def _sphere_slope(z: Floats) -> Floats:
    near_zero = z / 3 * (1 - z**2 / 10 * (1 - z**2 / 28))
    return np.where(z < 0.03, near_zero, (np.sin(z) / z - np.cos(z)) / z)


WALL = Body(1, np.cos, np.sin, np.pi / 2)
CYLINDER = Body(2, bessel_j0, bessel_j1, 2.404825557695773)
SPHERE = Body(3, _sphere_profile, _sphere_slope, np.pi)
