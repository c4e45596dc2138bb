"""The spectrum of a black body."""

import numpy as np

from problembank.equations.laws import Law
from problembank.physics.arrays import Floats, defined_where

SECOND_RADIATION_CONSTANT = 1.438776877e-2
PLANCK = "Planck (1901)"


@defined_where(lambda lam, T: (lam >= 0) & (T >= 0))
def band_fraction(lam: Floats, T: Floats) -> Floats:
    """The share of the emission at wavelengths below `lam`."""
    x = np.minimum(SECOND_RADIATION_CONSTANT / abs(lam * T), 1e3)
    fraction, short = np.empty_like(x), x >= 2
    fraction[short] = _planck_integral_above(x[short])
    fraction[~short] = 1 - _planck_integral_below(x[~short])
    return fraction


def _planck_integral_above(x: Floats) -> Floats:
    n = np.arange(1, 13)[:, np.newaxis]
    z = n * x
    terms = np.exp(-z) * (((z + 3) * z + 6) * z + 6) / n**4
    return np.asarray(15 / np.pi**4 * terms.sum(axis=0))


def _planck_integral_below(x: Floats) -> Floats:
    """By Gauss's rule: the series above converges too slowly for a small x."""
    nodes, weights = np.polynomial.legendre.leggauss(7)
    z = np.outer((nodes + 1) / 2, np.maximum(x, 1e-30))
    return np.asarray(15 / np.pi**4 * x / 2 * (weights @ (z**3 / np.expm1(z))))


LAWS = (
    Law(
        "spectral_emissive_power",
        "Emissive power for unit wavelength",
        {"lambda": "m", "T": "K"},
        "W/m^3",
        PLANCK,
        formula=(
            "3.741771852e-16[W*m^2]"
            f" / (lambda^5 * (exp({SECOND_RADIATION_CONSTANT}[m*K] / (lambda * T)) - 1))"
        ),
        valid=("lambda > 0", "T > 0"),
    ),
    Law(
        "peak_wavelength",
        "Wavelength at which the emission peaks",
        {"T": "K"},
        "m",
        "Wien (1893)",
        formula="2897.772[um*K] / T",
        valid=("T > 0",),
    ),
    Law(
        "band_fraction",
        "Share of the emission at wavelengths below lambda",
        {"lambda": "m", "T": "K"},
        "",
        PLANCK,
        function=band_fraction,
        valid=("lambda >= 0", "T >= 0"),
        symbol=r"F_{0 \to \lambda}",
        definition=r"F_{0 \to \lambda} = \frac{1}{\sigma T^4} \int_0^\lambda E_{b\lambda} d\lambda",
    ),
)
