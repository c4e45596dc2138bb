"""Lumped bodies and semi-infinite solids after a sudden change at the surface.

θ is the part of the first difference that is left: (T - T_inf) / (T_i - T_inf).
"""

import numpy as np

from problembank.equations.laws import Law
from problembank.physics.arrays import Floats, defined_where
from problembank.physics.si import (
    COEFFICIENT,
    CONDUCTIVITY,
    DENSITY,
    DIFFUSIVITY,
    FLUX,
    SPECIFIC_HEAT,
)

LUMPED = "Energy balance on a body at one temperature"
SEMI_INFINITE = "Carslaw and Jaeger (1959)"
DEPTH_AND_TIME = {"x": "m", "t": "s", "alpha": DIFFUSIVITY}


@defined_where(lambda x, t, alpha, h, k: (x >= 0) & (t >= 0) & (alpha > 0) & (h >= 0) & (k > 0))
def semi_infinite_convection(x: Floats, t: Floats, alpha: Floats, h: Floats, k: Floats) -> Floats:
    """The textbook's exp times erfc is infinity times zero when h is large; erfcx is not."""
    from scipy.special import erf, erfcx

    reach = np.sqrt(alpha * t)
    eta = x / (2 * reach)
    return np.where(t == 0, 1.0, erf(eta) + np.exp(-(eta**2)) * erfcx(eta + h * reach / k))


LAWS = (
    Law(
        "diffusivity",
        "Thermal diffusivity",
        {"k": CONDUCTIVITY, "rho": DENSITY, "c_p": SPECIFIC_HEAT},
        DIFFUSIVITY,
        "Definition",
        formula="k / (rho * c_p)",
        valid=("k > 0",),
    ),
    Law(
        "biot",
        "Biot number",
        {"h": COEFFICIENT, "L": "m", "k": CONDUCTIVITY},
        "",
        "Definition",
        formula="h * L / k",
        valid=("h >= 0",),
    ),
    Law(
        "fourier",
        "Fourier number",
        {"alpha": DIFFUSIVITY, "t": "s", "L": "m"},
        "",
        "Definition",
        formula="alpha * t / L^2",
        valid=("t >= 0",),
    ),
    Law(
        "lumped_biot",
        "Biot number on L_c = V/A, for a body that is to count as one lump",
        {"h": COEFFICIENT, "L_c": "m", "k": CONDUCTIVITY},
        "",
        "Definition, with the customary limit",
        formula="h * L_c / k",
        valid=("0 <= h * L_c / k < 0.1",),
    ),
    Law(
        "time_constant",
        "Time constant of a lump",
        {"rho": DENSITY, "V": "m^3", "c_p": SPECIFIC_HEAT, "h": COEFFICIENT, "A": "m^2"},
        "s",
        LUMPED,
        formula="rho * V * c_p / (h * A)",
        valid=("h > 0",),
    ),
    Law(
        "lumped_temperature",
        "Temperature of a lump after time t",
        {"T_i": "K", "T_inf": "K", "t": "s", "tau": "s"},
        "K",
        LUMPED,
        formula="T_inf + (T_i - T_inf) * exp(-t / tau)",
        valid=("t >= 0",),
    ),
    Law(
        "lumped_time",
        "Time for a lump to reach T",
        {"T_i": "K", "T_inf": "K", "T": "K", "tau": "s"},
        "s",
        LUMPED,
        formula="tau * ln((T_i - T_inf) / (T - T_inf))",
        valid=("T_inf < T <= T_i or T_i <= T < T_inf",),
    ),
    Law(
        "lumped_energy",
        "Heat that a lump gives up between T_i and T",
        {"rho": DENSITY, "V": "m^3", "c_p": SPECIFIC_HEAT, "T_i": "K", "T": "K"},
        "J",
        LUMPED,
        formula="rho * V * c_p * (T_i - T)",
        valid=("V > 0",),
    ),
    Law(
        "semi_infinite_step",
        "θ = (T − T_s)/(T_i − T_s) under a surface held at T_s",
        DEPTH_AND_TIME,
        "",
        SEMI_INFINITE,
        formula="erf(x / (2 * sqrt(alpha * t)))",
        valid=("x >= 0", "t > 0"),
    ),
    Law(
        "semi_infinite_step_flux",
        "Flux into a surface held at T_s",
        {"k": CONDUCTIVITY, "T_s": "K", "T_i": "K", "t": "s", "alpha": DIFFUSIVITY},
        FLUX,
        SEMI_INFINITE,
        formula="k * (T_s - T_i) / sqrt(pi * alpha * t)",
        valid=("t > 0",),
    ),
    Law(
        "semi_infinite_flux_rise",
        "T − T_i under a surface that takes in a steady flux",
        {**DEPTH_AND_TIME, "q_s": FLUX, "k": CONDUCTIVITY},
        "delta_K",
        SEMI_INFINITE,
        formula=(
            "q_s / k * (2 * sqrt(alpha * t / pi) * exp(-x^2 / (4 * alpha * t))"
            " - x * erfc(x / (2 * sqrt(alpha * t))))"
        ),
        valid=("x >= 0", "t > 0"),
    ),
    Law(
        "semi_infinite_convection",
        "θ = (T − T_inf)/(T_i − T_inf) under a convective surface",
        {**DEPTH_AND_TIME, "h": COEFFICIENT, "k": CONDUCTIVITY},
        "",
        SEMI_INFINITE,
        function=semi_infinite_convection,
        valid=("x >= 0", "t >= 0", "h >= 0"),
        symbol=r"\theta",
        definition=(
            r"\theta = \mathrm{erf}\frac{x}{2\sqrt{\alpha t}}"
            r" + \exp\left(\frac{h x}{k} + \frac{h^2 \alpha t}{k^2}\right)"
            r"\mathrm{erfc}\left(\frac{x}{2\sqrt{\alpha t}} + \frac{h\sqrt{\alpha t}}{k}\right)"
        ),
    ),
    Law(
        "effusivity",
        "Thermal effusivity",
        {"k": CONDUCTIVITY, "rho": DENSITY, "c_p": SPECIFIC_HEAT},
        "W*s^0.5/(m^2*K)",
        "Definition",
        formula="sqrt(k * rho * c_p)",
        valid=("k > 0",),
    ),
    Law(
        "contact_temperature",
        "Where two semi-infinite solids of effusivities e_1 and e_2 touch",
        {"e_1": "W*s^0.5/(m^2*K)", "T_1": "K", "e_2": "W*s^0.5/(m^2*K)", "T_2": "K"},
        "K",
        SEMI_INFINITE,
        formula="(e_1 * T_1 + e_2 * T_2) / (e_1 + e_2)",
        valid=("e_1 > 0", "e_2 > 0"),
    ),
)
