"""Heat exchangers: the overall coefficient, LMTD with F, and effectiveness and NTU both ways.

A formula that is 0/0 at a limit changes to its limiting form within 1e-8 of it. There the two
forms differ by about 1e-8, and so does rounding in the general one.
"""

import numpy as np

from problembank.equations.laws import Law
from problembank.physics.arrays import Floats, defined_where
from problembank.physics.si import COEFFICIENT, CONDUCTIVITY, UNIT_RESISTANCE

BALANCES = "Energy balances on the two streams, integrated"
KAYS_LONDON = "Kays and London (1955)"
UNMIXED = "The usual fit to the series of Mason (1954)"
SIZE = {"NTU": "", "C_r": ""}
DUTY = {"eps": "", "C_r": ""}
RATIO = "0 <= C_r <= 1"
ANY_SIZE = ("NTU >= 0", RATIO)
BALANCED = "1 - C_r < 1e-8"
NO_RATIO = "C_r < 1e-8"
ROOT = "sqrt(1 + C_r^2)"
TUBE = {
    "D_i": "m",
    "D_o": "m",
    "k": CONDUCTIVITY,
    "h_i": COEFFICIENT,
    "h_o": COEFFICIENT,
    "R_fi": UNIT_RESISTANCE,
    "R_fo": UNIT_RESISTANCE,
}


@defined_where(lambda eps, C_r: (eps >= 0) & (eps < 1) & (C_r >= 0) & (C_r <= 1))
def ntu_crossflow_unmixed(eps: Floats, C_r: Floats) -> Floats:
    """Newton's method on ln(-ln(1 - ε)) against ln NTU, which rises and is concave."""
    target = -np.log1p(-eps)
    ntu = target
    for _ in range(8):
        z = np.maximum(C_r * ntu**0.78, 1e-300)
        reached = ntu * -np.expm1(-z) / z
        ntu = ntu * (target / reached) ** (1 / (0.22 + 0.78 * z / np.expm1(z)))
    return np.where(eps == 0, 0.0, ntu)


LAWS = (
    Law(
        "U_outer",
        "Overall coefficient of a fouled tube, on its outer area",
        TUBE,
        COEFFICIENT,
        "Five resistances in series",
        formula=(
            "1 / (D_o / D_i * (1 / h_i + R_fi) + D_o * ln(D_o / D_i) / (2 * k) + R_fo + 1 / h_o)"
        ),
        valid=("0 < D_i <= D_o",),
    ),
    Law(
        "U_inner",
        "Overall coefficient of a fouled tube, on its inner area",
        TUBE,
        COEFFICIENT,
        "Five resistances in series",
        formula=(
            "1 / (1 / h_i + R_fi + D_i * ln(D_o / D_i) / (2 * k) + D_i / D_o * (R_fo + 1 / h_o))"
        ),
        valid=("0 < D_i <= D_o",),
    ),
    Law(
        "lmtd",
        "Log-mean of the differences at the two ends",
        {"dT_1": "delta_K", "dT_2": "delta_K"},
        "delta_K",
        BALANCES,
        formula="dT_1 if abs(dT_1 - dT_2) <= 1e-8 * abs(dT_1) else (dT_1 - dT_2) / ln(dT_1 / dT_2)",
        valid=("dT_1 * dT_2 > 0",),
    ),
    Law(
        "F_shell_and_tube",
        "LMTD correction for one shell pass and an even number of tube passes",
        {"P": "", "R": ""},
        "",
        "Bowman, Mueller and Nagle (1940)",
        formula=(
            "1 if P < 1e-8 else"
            " sqrt(2) * P / ((1 - P) * ln((2 - P * (2 - sqrt(2))) / (2 - P * (2 + sqrt(2)))))"
            " if abs(R - 1) < 1e-8 else"
            " sqrt(R^2 + 1) * ln((1 - P) / (1 - P * R)) / ((R - 1)"
            " * ln((2 - P * (R + 1 - sqrt(R^2 + 1))) / (2 - P * (R + 1 + sqrt(R^2 + 1)))))"
        ),
        valid=("R >= 0", "0 <= P < 2 / (R + 1 + sqrt(R^2 + 1))"),
    ),
    Law(
        "P_per_shell",
        "P of each of N equal shells in series, from which their F follows",
        {"P": "", "R": "", "N": ""},
        "",
        "Bowman (1936)",
        formula=(
            "P / (N - (N - 1) * P) if abs(R - 1) < 1e-8"
            " else (((1 - P * R) / (1 - P))^(1 / N) - 1) / (((1 - P * R) / (1 - P))^(1 / N) - R)"
        ),
        valid=("0 <= P < 1", "0 <= P * R < 1", "N >= 1"),
    ),
    Law(
        "capacity_ratio",
        "C_r, the smaller capacity rate over the larger",
        {"C_h": "W/K", "C_c": "W/K"},
        "",
        "Definition",
        formula="min(C_h, C_c) / max(C_h, C_c)",
        valid=("C_h > 0", "C_c > 0"),
    ),
    Law(
        "transfer_units",
        "NTU, the number of transfer units",
        {"U": COEFFICIENT, "A": "m^2", "C_min": "W/K"},
        "",
        "Definition",
        formula="U * A / C_min",
        valid=("C_min > 0",),
    ),
    Law(
        "effectiveness_phase_change",
        "Any arrangement in which one stream boils or condenses",
        {"NTU": ""},
        "",
        BALANCES,
        formula="1 - exp(-NTU)",
        valid=("NTU >= 0",),
    ),
    Law(
        "effectiveness_parallel",
        "Parallel flow",
        SIZE,
        "",
        BALANCES,
        formula="(1 - exp(-NTU * (1 + C_r))) / (1 + C_r)",
        valid=ANY_SIZE,
    ),
    Law(
        "effectiveness_counterflow",
        "Counterflow",
        SIZE,
        "",
        BALANCES,
        formula=(
            f"NTU / (1 + NTU) if {BALANCED}"
            " else (1 - exp(-NTU * (1 - C_r))) / (1 - C_r * exp(-NTU * (1 - C_r)))"
        ),
        valid=ANY_SIZE,
    ),
    Law(
        "effectiveness_shell_and_tube",
        "One shell pass and an even number of tube passes",
        SIZE,
        "",
        KAYS_LONDON,
        formula=f"0 if NTU == 0 else 2 / (1 + C_r + {ROOT} / tanh(NTU * {ROOT} / 2))",
        valid=ANY_SIZE,
    ),
    Law(
        "effectiveness_in_series",
        "N equal shells in overall counterflow, each of effectiveness eps_1",
        {"eps_1": "", "C_r": "", "N": ""},
        "",
        KAYS_LONDON,
        formula=(
            f"N * eps_1 / (1 + (N - 1) * eps_1) if {BALANCED}"
            " else (((1 - eps_1 * C_r) / (1 - eps_1))^N - 1)"
            " / (((1 - eps_1 * C_r) / (1 - eps_1))^N - C_r)"
        ),
        valid=("0 <= eps_1 < 1", RATIO, "N >= 1"),
    ),
    Law(
        "effectiveness_crossflow_unmixed",
        "Cross flow, both streams unmixed",
        SIZE,
        "",
        UNMIXED,
        formula=(
            f"1 - exp(-NTU) if {NO_RATIO} else 1 - exp(NTU^0.22 * (exp(-C_r * NTU^0.78) - 1) / C_r)"
        ),
        valid=ANY_SIZE,
    ),
    Law(
        "effectiveness_crossflow_max_mixed",
        "Cross flow, the C_max stream mixed",
        SIZE,
        "",
        KAYS_LONDON,
        formula=f"1 - exp(-NTU) if {NO_RATIO} else (1 - exp(-C_r * (1 - exp(-NTU)))) / C_r",
        valid=ANY_SIZE,
    ),
    Law(
        "effectiveness_crossflow_min_mixed",
        "Cross flow, the C_min stream mixed",
        SIZE,
        "",
        KAYS_LONDON,
        formula=f"1 - exp(-NTU) if {NO_RATIO} else 1 - exp(-(1 - exp(-C_r * NTU)) / C_r)",
        valid=ANY_SIZE,
    ),
    Law(
        "NTU_phase_change",
        "NTU when one stream boils or condenses",
        {"eps": ""},
        "",
        BALANCES,
        formula="-ln(1 - eps)",
        valid=("0 <= eps < 1",),
    ),
    Law(
        "NTU_parallel",
        "NTU in parallel flow",
        DUTY,
        "",
        BALANCES,
        formula="-ln(1 - eps * (1 + C_r)) / (1 + C_r)",
        valid=("0 <= eps < 1 / (1 + C_r)", RATIO),
    ),
    Law(
        "NTU_counterflow",
        "NTU in counterflow",
        DUTY,
        "",
        BALANCES,
        formula=f"eps / (1 - eps) if {BALANCED} else ln((1 - eps * C_r) / (1 - eps)) / (1 - C_r)",
        valid=("0 <= eps < 1", RATIO),
    ),
    Law(
        "NTU_shell_and_tube",
        "NTU of one shell pass and an even number of tube passes",
        DUTY,
        "",
        KAYS_LONDON,
        formula=f"ln((2 - eps * (1 + C_r - {ROOT})) / (2 - eps * (1 + C_r + {ROOT}))) / {ROOT}",
        valid=(f"0 <= eps < 2 / (1 + C_r + {ROOT})", RATIO),
    ),
    Law(
        "NTU_crossflow_unmixed",
        "NTU in cross flow, both streams unmixed",
        DUTY,
        "",
        UNMIXED,
        function=ntu_crossflow_unmixed,
        valid=("0 <= eps < 1", RATIO),
        symbol=r"\mathrm{NTU}",
        definition=(
            r"\varepsilon = 1 - \exp\left[\frac{\mathrm{NTU}^{0.22}}{C_r}"
            r"\left(e^{-C_r \mathrm{NTU}^{0.78}} - 1\right)\right]"
        ),
    ),
    Law(
        "NTU_crossflow_max_mixed",
        "NTU in cross flow, the C_max stream mixed",
        DUTY,
        "",
        KAYS_LONDON,
        formula=f"-ln(1 - eps) if {NO_RATIO} else -ln(1 + ln(1 - eps * C_r) / C_r)",
        valid=("0 <= eps < 1", RATIO, f"{NO_RATIO} or eps * C_r < 1 - exp(-C_r)"),
    ),
    Law(
        "NTU_crossflow_min_mixed",
        "NTU in cross flow, the C_min stream mixed",
        DUTY,
        "",
        KAYS_LONDON,
        formula=f"-ln(1 - eps) if {NO_RATIO} else -ln(1 + C_r * ln(1 - eps)) / C_r",
        valid=("0 <= eps < 1", RATIO, "C_r * ln(1 - eps) > -1"),
    ),
)
