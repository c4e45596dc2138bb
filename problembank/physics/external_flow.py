"""Forced convection over plates, cylinders, spheres and tube banks.

Nu is a mean unless it is called local. Properties are at the film temperature, except for the
sphere (free stream) and tube banks (bulk mean).
"""

from problembank.equations.laws import Law
from problembank.physics.si import (
    COEFFICIENT,
    CONDUCTIVITY,
    DENSITY,
    DIFFUSIVITY,
    SPECIFIC_HEAT,
    VISCOSITY,
)

BLASIUS = "Blasius (1908)"
POHLHAUSEN = "Pohlhausen (1921)"
SEVENTH_POWER = "Prandtl's one-seventh-power profile"
ANALOGY = "Turbulent skin friction, with the analogy of Colburn (1933)"
ZUKAUSKAS = "Zukauskas (1972)"
FLOW = {"Re": "", "Pr": ""}
LAMINAR = "0 < Re <= 5e5"
TURBULENT = "5e5 <= Re <= 1e7"
ANALOGY_HOLDS = "0.6 <= Pr <= 60"
BANK_RANGE = ("1e3 <= Re <= 2e5", "0.69 <= Pr <= 500")

LAWS = (
    Law(
        "reynolds",
        "Reynolds number",
        {"V": "m/s", "L": "m", "nu": DIFFUSIVITY},
        "",
        "Definition",
        formula="V * L / nu",
        valid=("V >= 0",),
    ),
    Law(
        "reynolds_dynamic",
        "Reynolds number from density and dynamic viscosity",
        {"rho": DENSITY, "V": "m/s", "L": "m", "mu": VISCOSITY},
        "",
        "Definition",
        formula="rho * V * L / mu",
        valid=("V >= 0",),
    ),
    Law(
        "prandtl",
        "Prandtl number",
        {"mu": VISCOSITY, "c_p": SPECIFIC_HEAT, "k": CONDUCTIVITY},
        "",
        "Definition",
        formula="mu * c_p / k",
        valid=("k > 0",),
    ),
    Law(
        "film_coefficient",
        "h from a Nusselt number",
        {"Nu": "", "k": CONDUCTIVITY, "L": "m"},
        COEFFICIENT,
        "Definition",
        formula="Nu * k / L",
        valid=("Nu >= 0",),
    ),
    Law(
        "film_temperature",
        "Film temperature",
        {"T_s": "K", "T_inf": "K"},
        "K",
        "Definition",
        formula="(T_s + T_inf) / 2",
    ),
    Law(
        "Nu_plate_laminar",
        "Isothermal plate, laminar",
        FLOW,
        "",
        POHLHAUSEN,
        formula="0.664 * Re^(1/2) * Pr^(1/3)",
        valid=(LAMINAR, "Pr >= 0.6"),
    ),
    Law(
        "Nu_plate_laminar_local",
        "Isothermal plate, laminar, local",
        FLOW,
        "",
        POHLHAUSEN,
        formula="0.332 * Re^(1/2) * Pr^(1/3)",
        valid=(LAMINAR, "Pr >= 0.6"),
    ),
    Law(
        "Nu_plate_flux_local",
        "Plate with uniform flux, laminar, local",
        FLOW,
        "",
        "Kays and Crawford (1980)",
        formula="0.453 * Re^(1/2) * Pr^(1/3)",
        valid=(LAMINAR, "Pr >= 0.6"),
    ),
    Law(
        "Nu_plate_mixed",
        "Isothermal plate, turning turbulent at Re = 5e5",
        FLOW,
        "",
        "The laminar and turbulent local values, integrated",
        formula="(0.037 * Re^0.8 - 871) * Pr^(1/3)",
        valid=(TURBULENT, ANALOGY_HOLDS),
    ),
    Law(
        "Nu_plate_turbulent",
        "Isothermal plate, tripped at its leading edge",
        FLOW,
        "",
        ANALOGY,
        formula="0.037 * Re^0.8 * Pr^(1/3)",
        valid=("1e5 <= Re <= 1e7", ANALOGY_HOLDS),
    ),
    Law(
        "Nu_plate_turbulent_local",
        "Isothermal plate, turbulent, local",
        FLOW,
        "",
        ANALOGY,
        formula="0.0296 * Re^0.8 * Pr^(1/3)",
        valid=(TURBULENT, ANALOGY_HOLDS),
    ),
    Law(
        "Nu_plate",
        "Isothermal plate, laminar or mixed as Re decides",
        FLOW,
        "",
        "The laminar and mixed relations",
        formula="0.664 * Re^(1/2) * Pr^(1/3) if Re <= 5e5 else (0.037 * Re^0.8 - 871) * Pr^(1/3)",
        valid=("0 < Re <= 1e7", "Pr >= 0.6", "Re <= 5e5 or Pr <= 60"),
    ),
    Law(
        "boundary_layer_laminar",
        "Thickness of a laminar velocity boundary layer",
        {"x": "m", "Re": ""},
        "m",
        BLASIUS,
        formula="5 * x / sqrt(Re)",
        valid=(LAMINAR,),
    ),
    Law(
        "boundary_layer_thermal",
        "Thickness of a laminar thermal boundary layer",
        {"delta": "m", "Pr": ""},
        "m",
        POHLHAUSEN,
        formula="delta / Pr^(1/3)",
        valid=("Pr >= 0.6",),
    ),
    Law(
        "boundary_layer_turbulent",
        "Thickness of a layer turbulent from the leading edge",
        {"x": "m", "Re": ""},
        "m",
        SEVENTH_POWER,
        formula="0.37 * x / Re^0.2",
        valid=(TURBULENT,),
    ),
    Law(
        "Cf_plate_laminar",
        "Mean friction coefficient of a plate, laminar",
        {"Re": ""},
        "",
        BLASIUS,
        formula="1.328 / sqrt(Re)",
        valid=(LAMINAR,),
    ),
    Law(
        "Cf_plate_mixed",
        "Mean friction coefficient of a plate, turning turbulent at Re = 5e5",
        {"Re": ""},
        "",
        SEVENTH_POWER,
        formula="0.074 / Re^0.2 - 1742 / Re",
        valid=(TURBULENT,),
    ),
    Law(
        "colburn_stanton",
        "Stanton number from the friction coefficient",
        {"C_f": "", "Pr": ""},
        "",
        "Colburn (1933)",
        formula="C_f / (2 * Pr^(2/3))",
        valid=(ANALOGY_HOLDS,),
    ),
    Law(
        "Nu_churchill_bernstein",
        "Cylinder in cross flow",
        FLOW,
        "",
        "Churchill and Bernstein (1977)",
        formula=(
            "0.3 + 0.62 * Re^(1/2) * Pr^(1/3) / (1 + (0.4 / Pr)^(2/3))^(1/4)"
            " * (1 + (Re / 282000)^(5/8))^(4/5)"
        ),
        valid=("Re * Pr >= 0.2",),
    ),
    Law(
        "Nu_whitaker",
        "Sphere in a stream",
        {**FLOW, "mu": VISCOSITY, "mu_s": VISCOSITY},
        "",
        "Whitaker (1972)",
        formula="2 + (0.4 * Re^(1/2) + 0.06 * Re^(2/3)) * Pr^0.4 * (mu / mu_s)^(1/4)",
        valid=("3.5 <= Re <= 7.6e4", "0.71 <= Pr <= 380", "1 <= mu / mu_s <= 3.2"),
    ),
    Law(
        "bank_speed_inline",
        "Greatest speed in an in-line bank of transverse pitch S_T",
        {"V": "m/s", "S_T": "m", "D": "m"},
        "m/s",
        "Conservation of mass",
        formula="V * S_T / (S_T - D)",
        valid=("S_T > D",),
    ),
    Law(
        "bank_speed_staggered",
        "Greatest speed in a staggered bank",
        {"V": "m/s", "S_T": "m", "S_L": "m", "D": "m"},
        "m/s",
        "Conservation of mass",
        formula="V * S_T / min(S_T - D, 2 * (sqrt(S_L^2 + (S_T / 2)^2) - D))",
        valid=("S_T > D", "S_L^2 + (S_T / 2)^2 > D^2"),
    ),
    Law(
        "Nu_bank_inline",
        "In-line bank of 20 rows or more; Re is on the greatest speed",
        {**FLOW, "Pr_s": ""},
        "",
        ZUKAUSKAS,
        formula="0.27 * Re^0.63 * Pr^0.36 * (Pr / Pr_s)^(1/4)",
        valid=BANK_RANGE,
    ),
    Law(
        "Nu_bank_staggered",
        "Staggered bank of 20 rows or more; Re is on the greatest speed",
        {**FLOW, "Pr_s": "", "S_T": "m", "S_L": "m"},
        "",
        ZUKAUSKAS,
        formula="0.35 * (S_T / S_L)^0.2 * Re^0.6 * Pr^0.36 * (Pr / Pr_s)^(1/4)",
        valid=(*BANK_RANGE, "S_T <= 2 * S_L"),
    ),
)
