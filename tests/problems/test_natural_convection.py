"""Chapter 6's problems, against solutions in plain SI that share no code with the engine."""

from math import pi

import ht
import pytest
from scipy.constants import g, sigma
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.problems.independent import assert_agrees


def grashof(beta, dT, length, nu):
    return g * beta * abs(dT) * length**3 / nu**2


def cylinder_coefficient(D, dT, nu, k, Pr, beta):
    return ht.Nu_horizontal_cylinder_Churchill_Chu(Pr, grashof(beta, dT, D, nu)) * k / D


def power_law_coefficient(H, dT, nu, k, Pr, beta):
    return ht.Nu_vertical_cylinder_McAdams_Weiss_Saunders(Pr, grashof(beta, dT, H, nu)) * k / H


def vertical_plate_isothermal(H, W, T_s, T_inf, nu, k, Pr, beta):
    Gr = grashof(beta, T_s - T_inf, H, nu)
    h = ht.Nu_vertical_plate_Churchill(Pr, Gr) * k / H
    regime = "laminar" if Gr * Pr < 1e9 else "turbulent"
    return {"Ra": Gr * Pr, "regime": regime, "h": h, "Q": h * H * W * (T_s - T_inf)}


def vertical_panel_power_law(H, W, T_s, T_inf, nu, k, Pr, beta):
    dT = T_s - T_inf
    h, turned = (power_law_coefficient(side, dT, nu, k, Pr, beta) for side in (H, W))
    Gr = grashof(beta, dT, H, nu)
    return {"Gr": Gr, "h": h, "Q": h * H * W * dT, "Q_turned": turned * H * W * dT}


def vertical_plate_constant_flux(H, q_s, T_inf, nu, k, Pr, beta):
    def excess(x):
        def imbalance(dT):
            Nu = q_s * x / (k * dT)
            return Nu - 0.60 * (grashof(beta, dT, x, nu) * Pr * Nu) ** 0.2

        return brentq(imbalance, 1, 500)

    h = q_s / excess(H)
    Ra_star = grashof(beta, excess(H), H, nu) * Pr * h * H / k
    T_top, T_mid = T_inf + excess(H), T_inf + excess(H / 2)
    return {"Ra_star": Ra_star, "h_top": h, "T_top": T_top, "T_mid": T_mid}


def horizontal_pipe_natural_convection(D, L, t, T_s, T_inf, nu, k, Pr, beta):
    dT = T_s - T_inf
    h = cylinder_coefficient(D, dT, nu, k, Pr, beta)
    Qp = h * pi * D * dT
    return {"Ra": grashof(beta, dT, D, nu) * Pr, "h": h, "Qp": Qp, "E": Qp * L * t}


def tall_radiator_convection_and_radiation(H, W, T_s, T_inf, T_sur, eps, eps_chrome, nu, k, Pr):
    h = power_law_coefficient(H, T_s - T_inf, nu, k, Pr, 2 / (T_s + T_inf))
    Q_conv = h * H * W * (T_s - T_inf)
    black = sigma * H * W * (T_s**4 - T_sur**4)
    return {"Q_conv": Q_conv, "Q_rad": eps * black, "Q_chrome": Q_conv + eps_chrome * black}


def tubular_heater_surface_temperature(D, L, Q, eps, T_inf, nu, k, Pr, beta):
    area, T_s = pi * D * L, T_inf + 50
    for _ in range(100):
        h = cylinder_coefficient(D, T_s - T_inf, nu, k, Pr, beta)
        h_rad = eps * sigma * (T_s**2 + T_inf**2) * (T_s + T_inf)
        T_s = T_inf + Q / (area * (h + h_rad))
    return {"T_s": T_s, "h": h, "Q_rad": Q * h_rad / (h + h_rad)}


def immersion_heater_length(Q, D, T_s, T_inf, nu, k, Pr, beta):
    h = cylinder_coefficient(D, T_s - T_inf, nu, k, Pr, beta)
    return {"h": h, "q": h * (T_s - T_inf), "L": Q / (h * pi * D * (T_s - T_inf))}


def horizontal_plate_both_faces(L, W, T_s, T_inf, nu, k, Pr, beta):
    length = L * W / (2 * L + 2 * W)
    Gr = grashof(beta, T_s - T_inf, length, nu)
    up, down = (
        ht.Nu_horizontal_plate_McAdams(Pr, Gr, buoyancy) * k / length * L * W * (T_s - T_inf)
        for buoyancy in (True, False)
    )
    return {"Ra": Gr * Pr, "Q_up": up, "Q_down": down}


def polished_ball_cooling_in_still_air(D, T_i, T_end, T_inf, rho, cp, k_solid, nu, k, Pr, beta):
    Ra = grashof(beta, (T_i + T_end) / 2 - T_inf, D, nu) * Pr
    h = (2 + 0.589 * Ra**0.25 / (1 + (0.469 / Pr) ** (9 / 16)) ** (4 / 9)) * k / D
    volume, area = pi * D**3 / 6, pi * D**2
    t, _ = quad(lambda T: rho * volume * cp / (h * area * (T - T_inf)), T_end, T_i)
    return {"h": h, "Bi": h * volume / area / k_solid, "t": t}


def oven_wall_insulation_in_still_air(H, T_in, T_s, T_inf, k_ins, eps, nu, k, Pr, beta):
    def coefficient(T):
        return ht.Nu_vertical_plate_Churchill(Pr, grashof(beta, T - T_inf, H, nu)) * k / H

    def loss(T):
        return coefficient(T) * (T - T_inf) + eps * sigma * (T**4 - T_inf**4)

    def surface(L):
        return brentq(lambda T: k_ins * (T_in - T) / L - loss(T), T_inf, T_in)

    L = brentq(lambda L: surface(L) - T_s, 1e-3, 1)
    return {"h": coefficient(T_s), "q": loss(T_s), "L": L}


def cold_window_downdraught(H, W, T_s, T_inf, nu, k, Pr):
    dT, beta = T_inf - T_s, 2 / (T_s + T_inf)
    h = power_law_coefficient(H, dT, nu, k, Pr, beta)
    return {"Ra": grashof(beta, dT, H, nu) * Pr, "h": h, "Q": h * H * W * dT}


def fan_or_buoyancy(H, V, T_s, T_inf, nu, k, Pr, beta):
    Ri = g * beta * (T_s - T_inf) * H / V**2
    forced = ht.Nu_horizontal_plate_laminar_Baehr(V * H / nu, Pr) * k / H
    natural = power_law_coefficient(H, T_s - T_inf, nu, k, Pr, beta)
    regime = ("forced", "mixed", "natural")[(Ri > 0.1) + (Ri > 10)]
    return {"Ri": Ri, "regime": regime, "h": (forced**3 + natural**3) ** (1 / 3)}


SOLUTIONS = [
    vertical_plate_isothermal,
    vertical_panel_power_law,
    vertical_plate_constant_flux,
    horizontal_pipe_natural_convection,
    tall_radiator_convection_and_radiation,
    tubular_heater_surface_temperature,
    immersion_heater_length,
    horizontal_plate_both_faces,
    polished_ball_cooling_in_still_air,
    oven_wall_insulation_in_still_air,
    cold_window_downdraught,
    fan_or_buoyancy,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=8)
