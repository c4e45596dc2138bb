"""Chapter 5's problems, against solutions in plain SI that share no code with the engine."""

from math import pi, sqrt

import ht
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.problems.independent import assert_agrees


def cylinder_coefficient(V, D, nu, k, Pr):
    return ht.Nu_cylinder_Churchill_Bernstein(V * D / nu, Pr) * k / D


def tube_reynolds(m_dot, D, mu):
    return m_dot / (pi * D**2 / 4) * D / mu


def laminar_tube_entry_region(m_dot, D, L, mu, mu_w, k, cp):
    Re, Pr = tube_reynolds(m_dot, D, mu), mu * cp / k
    h = ht.laminar_entry_Seider_Tate(Re, Pr, L, D, mu, mu_w) * k / D
    return {"Re": Re, "L_t": Re * Pr * D / 20, "h": h}


def turbulent_tube_viscosity_correction(m_dot, D, mu, mu_w, k, cp, T_b, T_w):
    Pr = mu * cp / k
    Nu = ht.turbulent_Sieder_Tate(tube_reynolds(m_dot, D, mu), Pr, mu, mu_w) * 23 / 27
    return {"Pr": Pr, "h": Nu * k / D, "q": Nu * k / D * (T_w - T_b)}


def local_coefficient_on_a_plate(V, x, T_s, T_inf, nu, k, Pr):
    def conductance(length):
        return ht.Nu_horizontal_plate_laminar_Baehr(V * length / nu, Pr) * k

    h_x = (conductance(x + 1e-6) - conductance(x - 1e-6)) / 2e-6
    delta_t = 5 * sqrt(nu * x / V) * Pr ** (-1 / 3)
    return {"delta_t": delta_t, "h_x": h_x, "q_x": h_x * (T_s - T_inf), "h_bar": conductance(x) / x}


def hot_air_cooler_length(m_dot, D, T_in, T_out, T_s, mu, k, cp, Pr):
    h = ht.turbulent_Dittus_Boelter(tube_reynolds(m_dot, D, mu), Pr, heating=False) * k / D
    L, _ = quad(lambda T: m_dot * cp / (h * pi * D * (T - T_s)), T_out, T_in)
    return {"Q": m_dot * cp * (T_in - T_out), "h": h, "L": L}


def extruded_rod_under_fans(D, V, T_i, T_end, T_inf, rho, cp, k_solid, nu, k, Pr):
    h = cylinder_coefficient(V, D, nu, k, Pr)
    section, perimeter = pi * D**2 / 4, pi * D
    t, _ = quad(lambda T: rho * section * cp / (h * perimeter * (T - T_inf)), T_end, T_i)
    return {"h": h, "Bi": h * section / perimeter / k_solid, "t": t}


def hot_wire_air_speed(D, L, P, T_s, T_inf, nu, k, Pr):
    def loss(V):
        return cylinder_coefficient(V, D, nu, k, Pr) * pi * D * L * (T_s - T_inf)

    V = brentq(lambda V: loss(V) - P, 0.1, 100)
    h = cylinder_coefficient(V, D, nu, k, Pr)
    return {"h": h, "Nu": h * D / k, "V": V}


def viscous_heating_in_a_bearing(D, W, c, V, T_s, k, mu):
    def flux(y):
        return mu * (V / c) ** 2 * y

    rise, _ = quad(lambda y: flux(y) / k, 0, c)
    return {"tau": flux(c) / V, "Q": flux(c) * pi * D * W, "T_max": T_s + rise}


SOLUTIONS = [
    laminar_tube_entry_region,
    turbulent_tube_viscosity_correction,
    local_coefficient_on_a_plate,
    hot_air_cooler_length,
    extruded_rod_under_fans,
    hot_wire_air_speed,
    viscous_heating_in_a_bearing,
]


@pytest.mark.parametrize("solution", SOLUTIONS, ids=lambda solution: solution.__name__)
def test_every_part_agrees_with_an_independent_solution(solution):
    assert_agrees(solution, seeds=8)
