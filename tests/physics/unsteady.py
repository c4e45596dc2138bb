"""An oracle that solves the transient heat equation by Chebyshev collocation."""

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.polynomial.chebyshev import chebder, chebval
from scipy.linalg import eig


class Collocation:
    """θ_t = θ'' + (d - 1) θ' / ξ on 0 ≤ ξ ≤ 1, with θ' + Bi θ = 0 at ξ = 1 and θ = 1 at first."""

    def __init__(self, dimensions, Bi, size=48):
        self.dimensions = dimensions
        xi = np.cos(np.pi * np.arange(size) / (2 * size - 1))
        even = np.eye(2 * size - 1)[:, ::2]
        value, slope, curvature = (chebval(xi, chebder(even, n)).T for n in range(3))
        # Polynomials that meet the surface condition, each 1 at one inner point and 0 at the rest.
        basis = even @ np.linalg.inv([slope[0] + Bi * value[0], *value[1:]])[:, 1:]
        operator = (curvature + (dimensions - 1) * slope / xi[:, None])[1:] @ basis[::2]
        rates, vectors = eig(-operator)
        order = np.argsort(rates.real)
        self.rates = rates.real[order]
        self.modes = (basis @ (vectors * np.linalg.solve(vectors, np.ones(size - 1))))[
            :, order
        ].real

    def theta(self, Fo, terms=None):
        return Chebyshev(self.modes[:, :terms] @ np.exp(-self.rates[:terms] * Fo))

    def energy_fraction(self, Fo, terms=None):
        weight = self.dimensions * Chebyshev([0, 1]) ** (self.dimensions - 1)
        return 1 - (self.theta(Fo, terms) * weight).integ(lbnd=0)(1)
