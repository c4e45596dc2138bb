"""Chapter 7's problems, against solutions in plain SI that share no code with the engine.

Where a problem uses the log-mean method, the check uses the effectiveness method, and the reverse.
"""

from math import ceil, pi

import ht
import pytest
from scipy.optimize import brentq

from tests.problems.independent import assert_agrees


def conductance(Q, C_hot, C_cold, T_hot_in, T_cold_in, arrangement="counterflow"):
    """The UA that passes this duty, by the effectiveness method."""
    C_min, C_max = sorted([C_hot, C_cold])
    effectiveness = Q / (C_min * (T_hot_in - T_cold_in))
    return C_min * ht.NTU_from_effectiveness(effectiveness, C_min / C_max, arrangement)


def fouled_tube_overall_coefficient(D_in, D_out, k, h_in, h_out, Rf_in, Rf_out):
    def per_length(inside, outside):
        films = (1 / h_in + inside) / (pi * D_in) + (1 / h_out + outside) / (pi * D_out)
        return 1 / (films + ht.R_cylinder(D_in, D_out, k, 1))

    clean, fouled = per_length(0, 0) / pi, per_length(Rf_in, Rf_out) / pi
    return {"U_out_clean": clean / D_out, "U_out": fouled / D_out, "U_in": fouled / D_in}


def parallel_flow_exchanger_area(m_hot, cp_hot, T_hot_in, T_hot_out, m_cold, cp_cold, T_cold_in, U):
    Q = m_hot * cp_hot * (T_hot_in - T_hot_out)
    duty = Q, m_hot * cp_hot, m_cold * cp_cold, T_hot_in, T_cold_in
    UA = conductance(*duty, "parallel")
    return {
        "Q": Q,
        "T_cold_out": T_cold_in + Q / (m_cold * cp_cold),
        "dT_lm": Q / UA,
        "A": UA / U,
        "A_counter": conductance(*duty) / U,
    }


def counterflow_exchanger_length(
    m_hot, cp_hot, T_hot_in, T_hot_out, m_cold, cp_cold, T_cold_in, U, D
):
    C_hot, C_cold = m_hot * cp_hot, m_cold * cp_cold
    Q = C_hot * (T_hot_in - T_hot_out)
    UA = conductance(Q, C_hot, C_cold, T_hot_in, T_cold_in)
    mixed = (C_hot * T_hot_in + C_cold * T_cold_in) / (C_hot + C_cold)
    return {
        "T_cold_out": T_cold_in + Q / C_cold,
        "dT_lm": Q / UA,
        "L": UA / (U * pi * D),
        "parallel": "possible" if T_hot_out > mixed else "impossible",
    }


def shell_and_tube_correction_factor(
    m_cold, cp_cold, T_cold_in, T_cold_out, T_hot_in, T_hot_out, U
):
    Q = m_cold * cp_cold * (T_cold_out - T_cold_in)
    duty = Q, Q / (T_hot_in - T_hot_out), m_cold * cp_cold, T_hot_in, T_cold_in
    counter, shell = conductance(*duty), conductance(*duty, "S&T")
    return {"Q": Q, "dT_lm": Q / counter, "F": counter / shell, "A": shell / U}


def counterflow_exchanger_outlets(m_hot, cp_hot, T_hot_in, m_cold, cp_cold, T_cold_in, U, A):
    def ends(Q):
        return T_hot_in, T_hot_in - Q / (m_hot * cp_hot), T_cold_in, T_cold_in + Q / C_cold

    C_cold = m_cold * cp_cold
    C_min = min(m_hot * cp_hot, C_cold)
    most = C_min * (T_hot_in - T_cold_in)
    Q = brentq(lambda Q: U * A * ht.LMTD(*ends(Q)) - Q, 0.01 * most, 0.9999 * most)
    outlets = {"T_hot_out": ends(Q)[1], "T_cold_out": ends(Q)[3]}
    return {"NTU": U * A / C_min, "effectiveness": Q / most, "Q": Q, **outlets}


def crossflow_exchanger_outlets(m_hot, cp_hot, T_hot_in, m_cold, cp_cold, T_cold_in, U, A):
    streams = m_hot, m_cold, cp_hot, cp_cold
    rated = ht.effectiveness_NTU_method(
        *streams, "crossflow approximate", Thi=T_hot_in, Tci=T_cold_in, UA=U * A
    )
    outlets = {"T_hot_out": rated["Tho"], "T_cold_out": rated["Tco"]}
    return {"C_r": rated["Cr"], "Q": rated["Q"], **outlets}


def balanced_plate_exchanger(m_dot, cp, T_hot_in, T_cold_in, T_cold_out, U, A_plate):
    C = m_dot * cp
    Q = C * (T_cold_out - T_cold_in)
    UA = conductance(Q, C, C, T_hot_in, T_cold_in)
    eps = ht.effectiveness_from_NTU(UA / C, 1)
    return {"eps": eps, "dT_lm": Q / UA, "A": UA / U, "N": ceil(UA / U / A_plate)}


def balanced_shell_and_tube(m_dot, cp, T_hot_in, T_cold_in, T_cold_out, U):
    Q = m_dot * cp * (T_cold_out - T_cold_in)
    # NTU is found by search, since ht's inverse divides by zero for equal streams.
    share = (T_cold_out - T_cold_in) / (T_hot_in - T_cold_in)
    NTU = brentq(lambda NTU: ht.temperature_effectiveness_TEMA_E(1, NTU, Ntp=2) - share, 0.01, 9)
    counter = conductance(Q, m_dot * cp, m_dot * cp, T_hot_in, T_cold_in)
    F = counter / (NTU * m_dot * cp)
    verdict = "acceptable" if F > 0.75 else "unacceptable"
    return {"dT_lm": Q / counter, "F": F, "A": NTU * m_dot * cp / U, "verdict": verdict}


def steam_condenser_rating(T_sat, h_fg, N, D, L, m_dot, cp, T_in, U):
    def imbalance(T_out):
        passed = U * N * pi * D * L * ht.LMTD(T_sat, T_sat, T_in, T_out)
        return passed - m_dot * cp * (T_out - T_in)

    T_out = brentq(imbalance, T_in + 0.01, T_sat - 0.01)
    Q, eps = m_dot * cp * (T_out - T_in), (T_out - T_in) / (T_sat - T_in)
    return {"eps": eps, "T_out": T_out, "Q": Q, "m_dot_steam": Q / h_fg}


def recuperator_area_from_effectiveness(
    m_cold, cp_cold, T_cold_in, T_cold_out, m_hot, cp_hot, T_hot_in, U
):
    Q = m_cold * cp_cold * (T_cold_out - T_cold_in)
    T_hot_out = T_hot_in - Q / (m_hot * cp_hot)
    mean = ht.LMTD(T_hot_in, T_hot_out, T_cold_in, T_cold_out)
    change = max(T_hot_in - T_hot_out, T_cold_out - T_cold_in)
    return {
        "eps": change / (T_hot_in - T_cold_in),
        "NTU": change / mean,
        "A": Q / (U * mean),
        "parallel": "possible" if T_cold_out < T_hot_out else "impossible",
    }


def fouling_from_plant_readings(m_hot, cp, T_hot_in, T_hot_out, T_cold_in, T_cold_out, U_clean, A):
    m_cold = m_hot * (T_hot_in - T_hot_out) / (T_cold_out - T_cold_in)
    Q = m_cold * cp * (T_cold_out - T_cold_in)
    U = conductance(Q, m_hot * cp, m_cold * cp, T_hot_in, T_cold_in) / A
    return {"m_cold": m_cold, "U": U, "Rf": (U_clean - U) / (U * U_clean)}


def double_pipe_from_flow_rates(
    D_i, D_o, m_hot, m_cold, cp, T_hot_in, T_hot_out, T_cold_in,
    mu_hot, k_hot, Pr_hot, mu_cold, k_cold, Pr_cold,
):  # fmt: skip
    Re_hot, Re_cold = 4 * m_hot / (pi * D_i * mu_hot), 4 * m_cold / (pi * (D_i + D_o) * mu_cold)
    h_hot = ht.turbulent_Dittus_Boelter(Re_hot, Pr_hot, heating=False) * k_hot / D_i
    h_cold = ht.turbulent_Dittus_Boelter(Re_cold, Pr_cold) * k_cold / (D_o - D_i)
    U = h_hot * h_cold / (h_hot + h_cold)
    Q = m_hot * cp * (T_hot_in - T_hot_out)
    UA = conductance(Q, m_hot * cp, m_cold * cp, T_hot_in, T_cold_in)
    return {"h_hot": h_hot, "h_cold": h_cold, "U": U, "L": UA / (U * pi * D_i)}


def condenser_cooling_water_flow(Q, T_sat, T_in, U, A, cp):
    T_out = brentq(lambda T: U * A * ht.LMTD(T_sat, T_sat, T_in, T) - Q, T_in + 0.01, T_sat - 0.01)
    return {"Q_limit": U * A * (T_sat - T_in), "m_dot": Q / (cp * (T_out - T_in)), "T_out": T_out}


SOLUTIONS = [
    fouled_tube_overall_coefficient,
    parallel_flow_exchanger_area,
    counterflow_exchanger_length,
    shell_and_tube_correction_factor,
    counterflow_exchanger_outlets,
    crossflow_exchanger_outlets,
    balanced_plate_exchanger,
    balanced_shell_and_tube,
    steam_condenser_rating,
    recuperator_area_from_effectiveness,
    fouling_from_plant_readings,
    double_pipe_from_flow_rates,
    condenser_cooling_water_flow,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=8)
