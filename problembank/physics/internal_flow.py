"""Forced convection in tubes. Re is on the bore, and properties are at the bulk mean."""

from problembank.equations.laws import Law
from problembank.physics.si import COEFFICIENT, SPECIFIC_HEAT, VISCOSITY

DITTUS_BOELTER = "Dittus and Boelter (1930), as given by McAdams (1942)"
FLOW = {"Re": "", "Pr": ""}
VISCOSITIES = {"mu": VISCOSITY, "mu_w": VISCOSITY}
LAMINAR = "0 < Re <= 2100"
TURBULENT = ("Re >= 1e4", "0.6 <= Pr <= 160")
SMOOTH_TUBE_RANGE = "3000 <= Re <= 5e6"
SIEDER_TATE_ENTRY = "1.86 * (Re * Pr * D / L)^(1/3) * (mu / mu_w)^0.14"

LAWS = (
    Law(
        "reynolds_tube",
        "Reynolds number in a round tube, from the mass flow",
        {"m_dot": "kg/s", "D": "m", "mu": VISCOSITY},
        "",
        "Definition",
        formula="4 * m_dot / (pi * D * mu)",
        valid=("m_dot >= 0",),
    ),
    Law(
        "hydraulic_diameter",
        "Hydraulic diameter of a duct",
        {"A_c": "m^2", "P": "m"},
        "m",
        "Definition",
        formula="4 * A_c / P",
        valid=("P > 0",),
    ),
    Law(
        "thermal_entry_length",
        "Thermal entry length, laminar",
        {**FLOW, "D": "m"},
        "m",
        "The solution of Graetz (1883), with Nu within 2% of its limit",
        formula="0.05 * Re * Pr * D",
        valid=(LAMINAR,),
    ),
    Law(
        "Nu_tube_isothermal",
        "Developed laminar flow, isothermal wall",
        {"Re": ""},
        "",
        "Graetz (1883) and Nusselt (1910)",
        formula="3.66",
        valid=(LAMINAR,),
    ),
    Law(
        "Nu_tube_uniform_flux",
        "Developed laminar flow, uniform flux",
        {"Re": ""},
        "",
        "The energy equation with a parabolic velocity profile: 48/11, rounded",
        formula="4.36",
        valid=(LAMINAR,),
    ),
    Law(
        "Nu_tube_entry",
        "Laminar entry region, isothermal wall",
        {**FLOW, "D": "m", "L": "m", **VISCOSITIES},
        "",
        "Sieder and Tate (1936)",
        formula=SIEDER_TATE_ENTRY,
        valid=(LAMINAR, f"{SIEDER_TATE_ENTRY} >= 3.66"),
    ),
    Law(
        "Nu_hausen",
        "Laminar thermal entry, isothermal wall; Gz is Re Pr D/L",
        {"Re": "", "Gz": ""},
        "",
        "Hausen (1943)",
        formula="3.66 + 0.0668 * Gz / (1 + 0.04 * Gz^(2/3))",
        valid=(LAMINAR, "Gz >= 0"),
    ),
    Law(
        "friction_laminar",
        "Darcy friction factor, laminar",
        {"Re": ""},
        "",
        "Hagen–Poiseuille flow",
        formula="64 / Re",
        valid=(LAMINAR,),
    ),
    Law(
        "friction_petukhov",
        "Darcy friction factor of a smooth tube",
        {"Re": ""},
        "",
        "Petukhov (1970)",
        formula="(0.790 * ln(Re) - 1.64)^(-2)",
        valid=(SMOOTH_TUBE_RANGE,),
    ),
    Law(
        "Nu_gnielinski",
        "Transitional and turbulent flow",
        {**FLOW, "f": ""},
        "",
        "Gnielinski (1976)",
        formula="(f / 8) * (Re - 1000) * Pr / (1 + 12.7 * sqrt(f / 8) * (Pr^(2/3) - 1))",
        valid=(SMOOTH_TUBE_RANGE, "0.5 <= Pr <= 2000"),
    ),
    Law(
        "Nu_dittus_boelter_heating",
        "Turbulent flow, the fluid heated; for L/D over 10",
        FLOW,
        "",
        DITTUS_BOELTER,
        formula="0.023 * Re^0.8 * Pr^0.4",
        valid=TURBULENT,
    ),
    Law(
        "Nu_dittus_boelter_cooling",
        "Turbulent flow, the fluid cooled; for L/D over 10",
        FLOW,
        "",
        DITTUS_BOELTER,
        formula="0.023 * Re^0.8 * Pr^0.3",
        valid=TURBULENT,
    ),
    Law(
        "Nu_tube_turbulent",
        "Turbulent flow, corrected for the viscosity at the wall",
        {**FLOW, **VISCOSITIES},
        "",
        "Colburn (1933), with the viscosity factor of Sieder and Tate (1936)",
        formula="0.023 * Re^0.8 * Pr^(1/3) * (mu / mu_w)^0.14",
        valid=("Re >= 1e4", "0.6 <= Pr <= 16700"),
    ),
    Law(
        "outlet_temperature",
        "Outlet of a stream that passes an isothermal surface of area A",
        {
            "T_in": "K",
            "T_s": "K",
            "h": COEFFICIENT,
            "A": "m^2",
            "m_dot": "kg/s",
            "c_p": SPECIFIC_HEAT,
        },
        "K",
        "Energy balance on the stream, integrated",
        formula="T_s - (T_s - T_in) * exp(-h * A / (m_dot * c_p))",
        valid=("h >= 0", "m_dot > 0"),
    ),
)
