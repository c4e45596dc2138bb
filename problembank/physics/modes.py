"""The rate equations of the three modes, and the energy balance on a stream."""

from problembank.equations.laws import Law
from problembank.physics.si import COEFFICIENT, CONDUCTIVITY, FLUX, SPECIFIC_HEAT

FOURIER = "Fourier (1822)"
NEWTON = "Newton's law of cooling"
STEFAN_BOLTZMANN = "Stefan (1879) and Boltzmann (1884)"

LAWS = (
    Law(
        "conduction_flux",
        "Flux through a plane layer",
        {"k": CONDUCTIVITY, "dT": "delta_K", "L": "m"},
        FLUX,
        FOURIER,
        formula="k * dT / L",
        valid=("L > 0",),
    ),
    Law(
        "conduction_rate",
        "Heat rate through a plane layer",
        {"k": CONDUCTIVITY, "A": "m^2", "dT": "delta_K", "L": "m"},
        "W",
        FOURIER,
        formula="k * A * dT / L",
        valid=("L > 0",),
    ),
    Law(
        "convection_flux",
        "Flux from a surface to a fluid",
        {"h": COEFFICIENT, "T_s": "K", "T_inf": "K"},
        FLUX,
        NEWTON,
        formula="h * (T_s - T_inf)",
        valid=("h >= 0",),
    ),
    Law(
        "convection_rate",
        "Heat rate from a surface to a fluid",
        {"h": COEFFICIENT, "A": "m^2", "T_s": "K", "T_inf": "K"},
        "W",
        NEWTON,
        formula="h * A * (T_s - T_inf)",
        valid=("h >= 0",),
    ),
    Law(
        "emissive_power",
        "Emissive power of a black surface",
        {"T": "K"},
        FLUX,
        STEFAN_BOLTZMANN,
        formula="sigma * T^4",
        valid=("T >= 0",),
    ),
    Law(
        "radiation_flux",
        "Net flux from a grey surface to large surroundings",
        {"eps": "", "T_s": "K", "T_sur": "K"},
        FLUX,
        STEFAN_BOLTZMANN,
        formula="eps * sigma * (T_s^4 - T_sur^4)",
        valid=("0 <= eps <= 1",),
    ),
    Law(
        "radiation_rate",
        "Net heat rate from a grey surface to large surroundings",
        {"eps": "", "A": "m^2", "T_s": "K", "T_sur": "K"},
        "W",
        STEFAN_BOLTZMANN,
        formula="eps * sigma * A * (T_s^4 - T_sur^4)",
        valid=("0 <= eps <= 1",),
    ),
    Law(
        "radiation_coefficient",
        "Radiation coefficient, in parallel with convection",
        {"eps": "", "T_s": "K", "T_sur": "K"},
        COEFFICIENT,
        "The Stefan–Boltzmann law, factorised",
        formula="eps * sigma * (T_s^2 + T_sur^2) * (T_s + T_sur)",
        valid=("0 <= eps <= 1",),
    ),
    Law(
        "stream_rate",
        "Heat gained by a stream",
        {"m_dot": "kg/s", "c_p": SPECIFIC_HEAT, "T_in": "K", "T_out": "K"},
        "W",
        "Steady-flow energy balance",
        formula="m_dot * c_p * (T_out - T_in)",
        valid=("m_dot >= 0",),
    ),
)
