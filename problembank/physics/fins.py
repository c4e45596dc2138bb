"""Fins. `theta_b` is the base's excess over the fluid, and a profile is a fraction of it."""

import numpy as np

from problembank.equations.laws import Law
from problembank.physics.arrays import Floats, defined_where
from problembank.physics.si import COEFFICIENT, CONDUCTIVITY

FIN_EQUATION = "Solution of the fin equation"
GARDNER = "Gardner (1945)"
SECTION = {"h": COEFFICIENT, "P": "m", "k": CONDUCTIVITY, "A_c": "m^2"}
FINITE_FIN = {**SECTION, "theta_b": "delta_K", "m": "1/m", "L": "m"}
POSITION = {"m": "1/m", "x": "m", "L": "m"}
COSH_IS_FINITE = "m * L <= 700"


@defined_where(lambda m, L: m * L >= 0)
def triangular_fin_efficiency(m: Floats, L: Floats) -> Floats:
    from scipy.special import i0e, i1e

    return np.where(m * L < 1e-9, 1.0, i1e(2 * m * L) / (m * L * i0e(2 * m * L)))


@defined_where(lambda m, r_1, r_2: (m >= 0) & (r_1 > 0) & (r_2 >= r_1))
def annular_fin_efficiency(m: Floats, r_1: Floats, r_2: Floats) -> Floats:
    """In exponentially scaled Bessel functions, which cannot overflow."""
    from scipy.special import i0e, i1e, k0e, k1e

    base, tip = m * r_1, m * r_2
    decay = np.exp(2 * (base - tip))
    slope = k1e(base) * i1e(tip) - i1e(base) * k1e(tip) * decay
    excess = k0e(base) * i1e(tip) + i0e(base) * k1e(tip) * decay
    return np.where(tip - base < 1e-6, 1.0, 2 * base / (tip**2 - base**2) * slope / excess)


LAWS = (
    Law(
        "fin_parameter",
        "Fin parameter m",
        SECTION,
        "1/m",
        "Energy balance on a slice of a fin",
        formula="sqrt(h * P / (k * A_c))",
        valid=("h >= 0",),
    ),
    Law(
        "fin_corrected_length",
        "Length at which an adiabatic tip stands in for a convective one",
        {"L": "m", "A_c": "m^2", "P": "m"},
        "m",
        "Harper and Brown (1922)",
        formula="L + A_c / P",
        valid=("P > 0",),
    ),
    Law(
        "fin_rate_infinite",
        "Heat rate of an endless fin",
        {**SECTION, "theta_b": "delta_K"},
        "W",
        FIN_EQUATION,
        formula="sqrt(h * P * k * A_c) * theta_b",
        valid=("h >= 0",),
    ),
    Law(
        "fin_rate_adiabatic",
        "Heat rate of a fin with an adiabatic tip",
        FINITE_FIN,
        "W",
        FIN_EQUATION,
        formula="sqrt(h * P * k * A_c) * theta_b * tanh(m * L)",
        valid=("m * L >= 0",),
    ),
    Law(
        "fin_rate_convective",
        "Heat rate of a fin with a convective tip",
        FINITE_FIN,
        "W",
        FIN_EQUATION,
        formula=(
            "sqrt(h * P * k * A_c) * theta_b * (tanh(m * L) + h / (m * k))"
            " / (1 + h / (m * k) * tanh(m * L))"
        ),
        valid=("m > 0", "L >= 0"),
    ),
    Law(
        "fin_rate_fixed_tip",
        "Heat rate at the base of a fin whose tip is held at the excess theta_L",
        {**FINITE_FIN, "theta_L": "delta_K"},
        "W",
        FIN_EQUATION,
        formula="sqrt(h * P * k * A_c) * (theta_b * cosh(m * L) - theta_L) / sinh(m * L)",
        valid=("m * L > 0", COSH_IS_FINITE),
    ),
    Law(
        "fin_profile_infinite",
        "θ/θ_b along an endless fin",
        {"m": "1/m", "x": "m"},
        "",
        FIN_EQUATION,
        formula="exp(-m * x)",
        valid=("x >= 0",),
    ),
    Law(
        "fin_profile_adiabatic",
        "θ/θ_b along a fin with an adiabatic tip",
        POSITION,
        "",
        FIN_EQUATION,
        formula="cosh(m * (L - x)) / cosh(m * L)",
        valid=("0 <= x <= L", COSH_IS_FINITE),
    ),
    Law(
        "fin_profile_convective",
        "θ/θ_b along a fin with a convective tip",
        {**POSITION, "h": COEFFICIENT, "k": CONDUCTIVITY},
        "",
        FIN_EQUATION,
        formula=(
            "(cosh(m * (L - x)) + h / (m * k) * sinh(m * (L - x)))"
            " / (cosh(m * L) + h / (m * k) * sinh(m * L))"
        ),
        valid=("0 <= x <= L", "m > 0", COSH_IS_FINITE),
    ),
    Law(
        "fin_profile_fixed_tip",
        "θ/θ_b along a fin whose tip is held at the excess theta_L",
        {**POSITION, "theta_b": "delta_K", "theta_L": "delta_K"},
        "",
        FIN_EQUATION,
        formula="(theta_L / theta_b * sinh(m * x) + sinh(m * (L - x))) / sinh(m * L)",
        valid=("0 <= x <= L", "m * L > 0", COSH_IS_FINITE),
    ),
    Law(
        "fin_efficiency",
        "Efficiency of a uniform fin with an adiabatic tip",
        {"m": "1/m", "L": "m"},
        "",
        FIN_EQUATION,
        formula="1 if m * L == 0 else tanh(m * L) / (m * L)",
        valid=("m * L >= 0",),
    ),
    Law(
        "triangular_fin_efficiency",
        "Efficiency of a thin straight fin of triangular profile; m is taken at the base",
        {"m": "1/m", "L": "m"},
        "",
        GARDNER,
        function=triangular_fin_efficiency,
        valid=("m * L >= 0",),
        symbol=r"\eta_f",
        definition=r"\eta_f = \frac{I_1(2mL)}{mL\,I_0(2mL)}",
    ),
    Law(
        "annular_fin_efficiency",
        "Efficiency of an annular fin of even thickness with an adiabatic rim",
        {"m": "1/m", "r_1": "m", "r_2": "m"},
        "",
        GARDNER,
        function=annular_fin_efficiency,
        valid=("m >= 0", "0 < r_1 <= r_2"),
        symbol=r"\eta_f",
        definition=(
            r"\eta_f = \frac{2 r_1}{m (r_2^2 - r_1^2)}\,"
            r"\frac{K_1(m r_1) I_1(m r_2) - I_1(m r_1) K_1(m r_2)}"
            r"{K_0(m r_1) I_1(m r_2) + I_0(m r_1) K_1(m r_2)}"
        ),
    ),
    Law(
        "fin_effectiveness",
        "A fin's heat rate over that of the bare patch under it",
        {"Q_f": "W", "h": COEFFICIENT, "A_c": "m^2", "theta_b": "delta_K"},
        "",
        "Definition",
        formula="Q_f / (h * A_c * theta_b)",
        valid=("h > 0",),
    ),
    Law(
        "surface_efficiency",
        "Efficiency of a surface of total area A_t with N fins, each of area A_f",
        {"N": "", "A_f": "m^2", "A_t": "m^2", "eta_f": ""},
        "",
        "Sum of the fins' and the exposed base's heat rates",
        formula="1 - N * A_f / A_t * (1 - eta_f)",
        valid=("0 <= N * A_f <= A_t", "0 <= eta_f <= 1"),
    ),
)
