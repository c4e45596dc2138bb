from math import pi

import ht
import numpy as np
import pytest

from tests.physics.checking import Check, call, in_range

ARRANGEMENTS = {
    "parallel": "parallel",
    "counterflow": "counterflow",
    "shell_and_tube": "S&T",
    "crossflow_unmixed": "crossflow approximate",
    "crossflow_max_mixed": "crossflow, mixed Cmax",
    "crossflow_min_mixed": "crossflow, mixed Cmin",
}
SIZE = {"NTU": (0.05, 6), "C_r": (0.02, 0.99), "N": [1, 2, 4]}
TUBE = {
    "D_i": (0.01, 0.03),
    "D_o": (0.012, 0.04),
    "k": (15, 400),
    "h_i": (50, 5000),
    "h_o": (50, 5000),
    "R_fi": (0, 1e-3),
    "R_fo": (0, 1e-3),
}
ENDS = {"dT_1": (2, 200), "dT_2": (2, 200), "P": (0.02, 0.9), "R": (0.1, 5), "N": [2, 3]}
STREAMS = {
    "C_h": (100, 9000),
    "C_c": (100, 9000),
    "U": (20, 900),
    "A": (1, 30),
    "C_min": (100, 9000),
}
BESIDE = np.array([0, *np.geomspace(1e-16, 1e-6, 41)])


def conductance(c):
    inner, outer = pi * c.D_i, pi * c.D_o
    films = 1 / (c.h_i * inner) + 1 / (c.h_o * outer)
    return 1 / (films + c.R_fi / inner + c.R_fo / outer + ht.R_cylinder(c.D_i, c.D_o, c.k, 1))


def one_of_n_shells(c):
    """Found from the NTU that ht needs for the whole, shared equally."""
    C_r, to_smaller = (c.R, 1) if c.R < 1 else (1 / c.R, c.R)
    NTU = ht.NTU_from_effectiveness(c.P * to_smaller, C_r, "S&T", c.N)
    return ht.effectiveness_from_NTU(NTU / c.N, C_r, "S&T") / to_smaller


def both_ways(name, subtype):
    sized = SIZE | {"eps": lambda c: ht.effectiveness_from_NTU(c.NTU, c.C_r, subtype)}
    yield Check(f"effectiveness_{name}", lambda c: c.eps, sized)
    yield Check(f"NTU_{name}", lambda c: c.NTU, sized)


CHECKS = [
    Check("U_outer", lambda c: conductance(c) / (pi * c.D_o), TUBE),
    Check("U_inner", lambda c: conductance(c) / (pi * c.D_i), TUBE),
    Check("lmtd", lambda c: ht.LMTD(c.dT_1, c.dT_2, 0, 0), ENDS),
    Check("F_shell_and_tube", lambda c: ht.F_LMTD_Fakheri(1, 1 - c.P * c.R, 0, c.P), ENDS),
    Check("P_per_shell", one_of_n_shells, ENDS | {"P": (0.02, 0.4), "R": (0.1, 2)}),
    Check("capacity_ratio", lambda c: ht.calc_Cr(1, 1, c.C_h, c.C_c), STREAMS),
    Check("transfer_units", lambda c: ht.NTU_from_UA(c.U * c.A, c.C_min), STREAMS),
    Check(
        "effectiveness_in_series",
        lambda c: ht.effectiveness_from_NTU(c.NTU, c.C_r, "S&T", c.N),
        SIZE | {"eps_1": lambda c: ht.effectiveness_from_NTU(c.NTU / c.N, c.C_r, "S&T")},
    ),
    *both_ways("phase_change", "boiler"),
    *(check for arrangement in ARRANGEMENTS.items() for check in both_ways(*arrangement)),
]


@pytest.mark.parametrize("dT", [40, -40, 1e-3])
def test_equal_end_differences_are_their_own_log_mean(dT):
    other = dT * (1 + np.r_[BESIDE, -BESIDE])
    assert call("lmtd", dT, other) == pytest.approx((dT + other) / 2, rel=1e-7)


@pytest.mark.parametrize("P", [1 / 64, 1 / 4, 9 / 16])
def test_f_is_smooth_through_r_of_one(P):
    """Each P is exact in binary, because ht takes its limit only when R is exactly 1."""
    R = 1 + np.r_[BESIDE, -BESIDE]
    assert call("F_shell_and_tube", P, R) == pytest.approx(
        ht.F_LMTD_Fakheri(1, 1 - P, 0, P), rel=1e-5
    )
    assert call("F_shell_and_tube", call("P_per_shell", P, R, 2), R) == pytest.approx(
        ht.F_LMTD_Fakheri(1, 1 - P, 0, P, shells=2), rel=1e-5
    )


def test_f_is_one_when_either_stream_keeps_its_temperature():
    assert call("F_shell_and_tube", BESIDE, 2) == pytest.approx(1, rel=1e-6)
    assert call("F_shell_and_tube", 0.6, BESIDE) == pytest.approx(1, rel=1e-6)


@pytest.mark.parametrize("name", ARRANGEMENTS)
@pytest.mark.parametrize("NTU", [0.1, 2])
def test_every_arrangement_is_alike_beside_a_capacity_ratio_of_zero(name, NTU):
    eps = 1 - np.exp(-NTU)
    assert call(f"effectiveness_{name}", NTU, BESIDE) == pytest.approx(eps, rel=1e-5)
    assert call(f"NTU_{name}", eps, BESIDE) == pytest.approx(NTU, rel=1e-5)
    assert in_range(f"NTU_{name}", eps, BESIDE)


@pytest.mark.parametrize("name", ARRANGEMENTS)
@pytest.mark.parametrize("NTU", [0, 0.1, 2])
def test_every_arrangement_is_smooth_up_to_balanced_streams(name, NTU):
    eps = ht.effectiveness_from_NTU(NTU, 1, ARRANGEMENTS[name]) if NTU else 0
    assert call(f"effectiveness_{name}", NTU, 1 - BESIDE) == pytest.approx(eps, rel=1e-5)
    assert call(f"NTU_{name}", eps, 1 - BESIDE) == pytest.approx(NTU, rel=1e-5)


def test_balanced_shells_in_series_add_like_counterflow():
    assert call("effectiveness_in_series", 0.5, 1 - BESIDE, 3) == pytest.approx(0.75, rel=1e-6)


@pytest.mark.parametrize("name", ARRANGEMENTS)
def test_an_effectiveness_out_of_reach_is_out_of_range(name):
    most = call(f"effectiveness_{name}", 1e9, 0.5)
    assert in_range(f"NTU_{name}", most * 0.999, 0.5)
    assert not in_range(f"NTU_{name}", most * 1.001, 0.5)


def test_the_unmixed_fit_is_inverted_even_for_a_huge_exchanger():
    NTU, C_r = np.meshgrid(np.geomspace(1e-3, 1e3, 20), [0.3, 0.7, 1])
    eps = call("effectiveness_crossflow_unmixed", NTU, C_r)
    assert call("NTU_crossflow_unmixed", eps, C_r) == pytest.approx(NTU, rel=1e-7)


@pytest.mark.parametrize("check", CHECKS, ids=str)
def test_an_exchanger_law_agrees_with_ht(check):
    answers, expected = check.compare()
    assert answers == expected
