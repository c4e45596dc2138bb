"""Steady one-dimensional conduction with generation, or with a conductivity that varies."""

from problembank.equations.laws import Law
from problembank.physics.si import CONDUCTIVITY, GENERATION

HEAT_EQUATION = "The steady heat equation with uniform generation, integrated"
LINEAR = "Definition of a conductivity linear in temperature"
SOLID = {"e_gen": GENERATION, "r_o": "m", "k": CONDUCTIVITY}
SLAB = {"L": "m", "e_gen": GENERATION, "k": CONDUCTIVITY, "T_0": "K", "T_L": "K"}

LAWS = (
    Law(
        "generation_rise_wall",
        "Centre minus surface in a generating wall of half-thickness L",
        {"e_gen": GENERATION, "L": "m", "k": CONDUCTIVITY},
        "delta_K",
        HEAT_EQUATION,
        formula="e_gen * L^2 / (2 * k)",
        valid=("k > 0",),
    ),
    Law(
        "generation_rise_cylinder",
        "Axis minus surface in a generating cylinder",
        SOLID,
        "delta_K",
        HEAT_EQUATION,
        formula="e_gen * r_o^2 / (4 * k)",
        valid=("k > 0",),
    ),
    Law(
        "generation_rise_sphere",
        "Centre minus surface in a generating sphere",
        SOLID,
        "delta_K",
        HEAT_EQUATION,
        formula="e_gen * r_o^2 / (6 * k)",
        valid=("k > 0",),
    ),
    Law(
        "slab_temperature",
        "Temperature in a generating slab with faces at T_0 and T_L",
        {"x": "m", **SLAB},
        "K",
        HEAT_EQUATION,
        formula="T_0 + (T_L - T_0) * x / L + e_gen * x * (L - x) / (2 * k)",
        valid=("0 <= x <= L",),
    ),
    Law(
        "slab_peak_position",
        "Where that slab is hottest, if it is inside",
        SLAB,
        "m",
        HEAT_EQUATION,
        formula="L / 2 + k * (T_L - T_0) / (e_gen * L)",
        valid=("2 * k * abs(T_L - T_0) <= e_gen * L^2",),
    ),
    Law(
        "linear_conductivity",
        "Conductivity linear in temperature",
        {"k_0": CONDUCTIVITY, "beta": "1/K", "T": "K", "T_ref": "K"},
        CONDUCTIVITY,
        LINEAR,
        formula="k_0 * (1 + beta * (T - T_ref))",
        valid=("beta * (T - T_ref) > -1",),
    ),
    Law(
        "mean_conductivity",
        "Mean of a linear conductivity between two faces",
        {"k_0": CONDUCTIVITY, "beta": "1/K", "T_1": "K", "T_2": "K", "T_ref": "K"},
        CONDUCTIVITY,
        "Fourier's law, integrated",
        formula="k_0 * (1 + beta * ((T_1 + T_2) / 2 - T_ref))",
        valid=("beta * (T_1 - T_ref) > -1", "beta * (T_2 - T_ref) > -1"),
    ),
    # The usual root of the quadratic divides by beta. This form holds for a constant k too.
    Law(
        "variable_k_temperature",
        "Temperature in a wall whose linear conductivity is k_1 and k_2 at its faces",
        {"x": "m", "L": "m", "T_1": "K", "T_2": "K", "k_1": CONDUCTIVITY, "k_2": CONDUCTIVITY},
        "K",
        "Kirchhoff's transformation (1894)",
        formula=(
            "T_1 + (T_2 - T_1) * (x / L) * (k_1 + k_2)"
            " / (k_1 + sqrt(k_1^2 + (k_2^2 - k_1^2) * x / L))"
        ),
        valid=("0 <= x <= L", "k_1 > 0", "k_2 > 0"),
    ),
)
