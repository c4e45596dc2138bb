from math import pi

import ht
import pytest
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from tests.physics.checking import Check, call

RANGES = {"T": (300, 6000), "lambda_T": (8e-4, 0.1), "lambda": lambda c: c.lambda_T / c.T}
# ht has the 2014 values of the constants.
OLDER_CONSTANTS = 2e-5


def emission(c, lambda_T):
    return pi * ht.blackbody_spectral_radiance(c.T, lambda_T / c.T)


def peak(c):
    found = minimize_scalar(
        lambda x: -emission(c, x), bounds=(1e-3, 1e-2), options={"xatol": 1e-12}
    )
    return found.x / c.T


def share_below(c):
    return quad(lambda x: emission(c, x), 1e-4, c.lambda_T)[0] / c.T / ht.q_rad(1, c.T)


CHECKS = [
    Check("spectral_emissive_power", lambda c: emission(c, c.lambda_T), RANGES, OLDER_CONSTANTS),
    Check("peak_wavelength", peak, RANGES, OLDER_CONSTANTS),
    Check("band_fraction", share_below, RANGES, OLDER_CONSTANTS, cases=40),
]


def test_the_band_fraction_runs_from_none_to_all():
    assert call("band_fraction", [0, 1e-9, 1e3], 300) == pytest.approx([0, 0, 1])


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_the_spectrum_agrees_with_ht(check):
    answers, expected = check.compare()
    assert answers == expected
