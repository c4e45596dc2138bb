"""Every reference case on other givens, against a general solution written from its situation.

A solution is named after its case, takes the case's givens in SI, and returns its answers in order.
None shares code with the engine.
"""

import random
from math import erf, erfc, exp, log, pi, sqrt, tanh

import ht
import numpy as np
import pytest
from scipy.constants import g, sigma
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import j0, j1, jn_zeros

from tests.built_in import CASES, load, quantity


def black(T_1, T_2):
    return sigma * (T_1**4 - T_2**4)


def series(T_first, T_last, *resistances):
    """The heat rate through resistances in series, then the temperature after each."""
    rate = (T_first - T_last) / sum(resistances)
    return rate, *(T_first - rate * np.cumsum(resistances))


def lagged(D_in, D_out, k_pipe, t_ins, k_ins, h_in, h_out):
    """The four resistances of unit length of a lagged pipe."""
    D = D_out + 2 * t_ins
    walls = log(D_out / D_in) / (2 * pi * k_pipe), log(D / D_out) / (2 * pi * k_ins)
    return 1 / (h_in * pi * D_in), *walls, 1 / (h_out * pi * D)


def sleeved(D, L, t, k, h):
    return log(1 + 2 * t / D) / (2 * pi * k * L) + 1 / (h * pi * (D + 2 * t) * L)


# Chapter 1


def furnace_wall_heat_loss(H, W, L, k, T_hot, T_cold):
    q = k * (T_hot - T_cold) / L
    return q, q * H * W


def hot_plate_convection(L, W, T_s, T_inf, h):
    return (h * L * W * (T_s - T_inf),)


def air_temperature_behind_wall(L, k, T_1, T_2, h):
    q = k * (T_1 - T_2) / L
    return q, T_2 - q / h


coolant_temperature_behind_wall = air_temperature_behind_wall


def black_parallel_plates(T_1, T_2):
    return (black(T_1, T_2),)


furnace_roof_to_floor_radiation = black_parallel_plates


def steel_plate_inner_temperature(L, W, t, k, T_s, T_inf, h, Q_rad):
    Q_conv = h * L * W * (T_s - T_inf)
    dT = (Q_conv + Q_rad) * t / (k * L * W)
    return Q_conv, Q_conv + Q_rad, dT, T_s + dT


def pipe_convection_and_radiation(D, eps, T_s, T_inf, h):
    losses = pi * D * h * (T_s - T_inf), pi * D * eps * black(T_s, T_inf)
    return *losses, sum(losses)


def insulation_temperature_difference(Q, A, L, k):
    return (Q * L / (k * A),)


def fiberglass_layer_heat_loss(L, k, dT, t):
    return k * dT / L, k * dT * t / L


def loose_fill_between_plates(L, k, T_hot, T_cold, **_distractors):
    return (k * (T_hot - T_cold) / L,)


glass_wall_steady_flux = loose_fill_between_plates


def required_insulation_thickness(k, dT, q):
    return (k * dT / q,)


def black_enclosure_hourly_exchange(T_1, T_2, t):
    return black(T_1, T_2), black(T_1, T_2) * t


def cryogenic_sphere_daily_radiation(D, T_warm, T_cold, t):
    A = 4 * pi * (D / 2) ** 2
    return A, A * black(T_warm, T_cold), A * black(T_warm, T_cold) * t


def black_shield_between_plates(T_1, T_2):
    T = brentq(lambda T: black(T_1, T) - black(T, T_2), T_2, T_1)
    return black(T_1, T_2), T, black(T, T_2), 0.5


def heated_tube_water_rise(m_dot, cp, D, L, dT_wall, h):
    Q = h * pi * D * L * dT_wall
    return Q, Q / (m_dot * cp)


def radiant_heater_strip(w, L, eps, Q, T_sur):
    return (brentq(lambda T: eps * w * L * black(T, T_sur) - Q, T_sur, 1e4),)


def blackbody_emissive_power(T):
    return (black(T, 0),)


def equivalent_blackbody_temperature(q):
    return (brentq(lambda T: black(T, 0) - q, 0, 1e4),)


def small_sphere_radiation_loss(D, eps, T_s, T_sur):
    return (pi * D**2 * eps * black(T_s, T_sur),)


def required_convection_coefficient(L, k, T_in, T_max, T_inf):
    q = k * (T_in - T_max) / L
    return q, q / (T_max - T_inf)


def wall_with_one_convective_face(L, k, T_1, T_inf, h):
    return series(T_1, T_inf, L / k, 1 / h)[:2]


def sunlit_plate_equilibrium(q_abs, h, T_inf):
    return (T_inf + q_abs / h,)


# Chapter 2


def brick_house_wall(L, k, T_in, T_out, h_in, h_out):
    return series(T_in, T_out, 1 / h_in, L / k, 1 / h_out)[:3]


def insulated_hot_water_pipe(L, T_in, T_out, **pipe):
    return (L * (T_in - T_out) / sum(lagged(**pipe)),)


def bare_hot_water_pipe(**given):
    return insulated_hot_water_pipe(t_ins=0, k_ins=1, **given)


def pipe_critical_insulation_radius(D_out, k_ins, h_out):
    return k_ins / h_out, k_ins / h_out - D_out / 2


def house_wall_resistance(H, W, L, k, T_s_in, T_s_out):
    R = L / (k * H * W)
    return R, (T_s_in - T_s_out) / R


def single_pane_window(H, W, L_glass, k_glass, T_in, T_out, h_in, h_out, gap=0):
    resistances = np.array([1 / h_in, L_glass / k_glass, gap, 1 / h_out]) / (H * W)
    return sum(resistances), *series(T_in, T_out, *resistances)[:2]


def double_pane_window(L_glass, L_air, k_air, **given):
    return single_pane_window(L_glass=2 * L_glass, gap=L_air / k_air, **given)


def brick_and_plaster_composite_wall(H, W, T_in, T_out, h_in, h_out, H_brick, H_joint, **layer):
    k_core = np.average([layer["k_brick"], layer["k_plaster"]], weights=[H_brick, H_joint])
    coats = layer["L_foam"] / layer["k_foam"] + 2 * layer["L_plaster"] / layer["k_plaster"]
    q = (T_in - T_out) / (1 / h_in + coats + layer["L_brick"] / k_core + 1 / h_out)
    return q, q * H * W


def insulated_steam_pipe(T_in, T_out, **pipe):
    Qp, bore, steel, cladding, _ = series(T_in, T_out, *lagged(**pipe))
    return Qp, bore - steel, steel - cladding


def insulated_electric_wire(D, L, V, t_ins, k_ins, T_inf, h, **current):
    Q = V * current["I"]
    thin, thick = (T_inf + Q * sleeved(D, L, t, k_ins, h) for t in (t_ins, 2 * t_ins))
    return Q, thin, k_ins / h, thick, "increase" if thick > thin else "decrease"


def wire_heat_loss_versus_insulation_radius(D, L, T_s, T_inf, h, t_ins, k_ins):
    thicknesses = 0, t_ins, k_ins / h - D / 2
    bare, covered, peak = ((T_s - T_inf) / sleeved(D, L, t, k_ins, h) for t in thicknesses)
    return bare, covered, k_ins / h, peak


def cold_store_three_layer_wall(L_1, k_1, L_2, k_2, L_3, k_3, T_out, h_out, T_in, h_in):
    q, _, T_12, T_23, *_ = series(T_out, T_in, 1 / h_out, L_1 / k_1, L_2 / k_2, L_3 / k_3, 1 / h_in)
    return q / (T_out - T_in), q, T_12, T_23


def slab_with_heat_generation(L, k, e_gen, T_0, T_L):
    T = np.polynomial.Polynomial([T_0, (T_L - T_0) / L + e_gen * L / (2 * k), -e_gen / (2 * k)])
    slope = T.deriv()
    (peak,) = slope.roots()
    return peak, T(peak), k * slope(0), -k * slope(L)


def rod_with_heat_generation(D, k, e_gen, T_inf, h):
    T_s = T_inf + e_gen * D / (4 * h)
    return e_gen * pi * D**2 / 4, T_s, T_s + e_gen * D**2 / (16 * k)


def sphere_with_heat_generation(D, k, e_gen, T_inf, h):
    T_s = T_inf + e_gen * D / (6 * h)
    return e_gen * pi * D**3 / 6, T_s, T_s + e_gen * D**2 / (24 * k)


def wall_with_variable_conductivity(L, k_0, beta_k, T_ref, T_1, T_2):
    def integral(top):
        return quad(lambda T: k_0 * (1 + beta_k * (T - T_ref)), T_2, top)[0]

    whole = integral(T_1)
    return whole / (T_1 - T_2), whole / L, brentq(lambda T: integral(T) - whole / 2, T_2, T_1)


def bars_with_contact_resistance(D, L_1, k_1, L_2, k_2, h_c, T_hot, T_cold):
    A = pi * D**2 / 4
    q, before, after, _ = series(T_hot, T_cold, L_1 / k_1, 1 / h_c, L_2 / k_2)
    return 1 / (h_c * A), q * A, before - after


def spherical_tank_shell(r_in, r_out, k, T_in, h_in, T_out, h_out):
    R = quad(lambda r: 1 / (4 * pi * r**2 * k), r_in, r_out)[0]
    films = 1 / (4 * pi * r_in**2 * h_in), 1 / (4 * pi * r_out**2 * h_out)
    Q, _, T_s_out, _ = series(T_in, T_out, films[0], R, films[1])
    return R, Q, T_s_out


def fin(P, A_c, L, k, h, h_tip, T_b, T_inf):
    """Heat rate, tip temperature and effectiveness, from two exponentials fitted to the ends."""
    m = sqrt(h * P / (k * A_c))
    tip = [(h_tip + k * m) * exp(m * L), (h_tip - k * m) * exp(-m * L)]
    rising, falling = np.linalg.solve([[1, 1], tip], [T_b - T_inf, 0])
    Q = k * A_c * m * (falling - rising)
    return Q, T_inf + rising * exp(m * L) + falling * exp(-m * L), Q / (h * A_c * (T_b - T_inf))


def pin_fin_convective_tip(D, L, k, T_b, T_inf, h):
    Q, T_tip, effectiveness = fin(pi * D, pi * D**2 / 4, L, k, h, h, T_b, T_inf)
    return sqrt(4 * h / (k * D)), Q, T_tip, effectiveness * D / (D + 4 * L), effectiveness


def straight_fin_adiabatic_tip(t, W, L, k, T_b, T_inf, h):
    Q, T_tip, effectiveness = fin(2 * (W + t), W * t, L, k, h, 0, T_b, T_inf)
    return Q, T_tip, effectiveness * W * t / (2 * (W + t) * L), effectiveness


def pin_fin_heat_sink(A_base, n_fins, D, L, k, T_b, T_inf, h):
    mL = sqrt(4 * h / (k * D)) * (L + D / 4)
    pins, bare = n_fins * pi * D * (L + D / 4), A_base - n_fins * pi * D**2 / 4
    useful = pins * tanh(mL) / mL + bare
    return tanh(mL) / mL, useful / (pins + bare), h * useful * (T_b - T_inf), useful / A_base


# Chapter 3


def buried_pipe(D, L, z, k, T_pipe, T_ground):
    S = 2 * pi * L / log(4 * z / D)
    return S, k * S * (T_pipe - T_ground)


def plate_with_one_hot_edge(W, H, x, y, T_top, T_sides):
    a = np.arange(1, 4000, 2) * pi / W
    sinh_ratio = np.exp(a * (y - H)) * np.expm1(-2 * a * y) / np.expm1(-2 * a * H)
    theta = sum(4 / (a * W) * np.sin(a * x) * sinh_ratio)
    return theta, T_sides + theta * (T_top - T_sides)


def square_section_four_nodes(T_top, T_bottom, T_left, T_right):
    balances = [[4, -1, -1, 0], [-1, 4, 0, -1], [-1, 0, 4, -1], [0, -1, -1, 4]]
    faces = [level + side for level in (T_top, T_bottom) for side in (T_left, T_right)]
    return np.linalg.solve(balances, faces)


def square_bar_convective_nodes(W, k, T_top, T_left, T_inf, h):
    B = h * W / k
    balances = [[4, -1, -1, 0], [-2, 4 + B, 0, -1], [-2, 0, 4 + B, -1], [0, -1, -1, 2 + B]]
    known = [T_top + T_left, T_top + B * T_inf, T_left + B * T_inf, B * T_inf]
    return np.linalg.solve(balances, known)


# Chapter 4


def lumped_ball_cooling(D, rho, cp, k, T_i, T_inf, h, T_final):
    capacity = rho * cp * pi * D**3 / 6
    tau = capacity / (h * pi * D**2)
    t = tau * log((T_i - T_inf) / (T_final - T_inf))
    return h * D / (6 * k), tau, t, capacity * (T_i - T_final)


def semi_infinite_surface_step(k, alpha, T_i, T_s, x, t):
    depth = sqrt(alpha * t)
    return T_s + (T_i - T_s) * erf(x / (2 * depth)), k * (T_s - T_i) / (sqrt(pi) * depth)


def convective_half_space(k, alpha, h, x, t):
    eta, b = x / (2 * sqrt(alpha * t)), h * sqrt(alpha * t) / k
    return erf(eta) + exp(h * x / k + b**2) * erfc(eta + b)


def semi_infinite_surface_convection(k, alpha, T_i, T_inf, h, x, t):
    return [T_inf + (T_i - T_inf) * convective_half_space(k, alpha, h, at, t) for at in (0, x)]


def modes(roots, weights, at_surface, means, Fo, T_i, T_inf):
    """Centre and surface temperatures, and the share of the energy that has been exchanged."""
    terms = weights * np.exp(-(roots**2) * Fo)
    centre, surface = (T_inf + (T_i - T_inf) * np.sum(terms * shape) for shape in (1, at_surface))
    return centre, surface, 1 - np.sum(terms * means)


def plate_quench_one_term(L, k, alpha, T_i, T_inf, h, t):
    Bi, Fo = h * L / k, alpha * t / L**2
    z = brentq(lambda z: z * np.sin(z) - Bi * np.cos(z), 0, pi / 2)
    C = 4 * np.sin(z) / (2 * z + np.sin(2 * z))
    return Bi, Fo, z, C, *modes(z, C, np.cos(z), np.sin(z) / z, Fo, T_i, T_inf)


def long_shaft_transient(r_o, k, alpha, T_i, T_inf, h, t):
    Bi, Fo = h * r_o / k, alpha * t / r_o**2
    brackets = zip([0, *jn_zeros(1, 39)], jn_zeros(0, 40), strict=True)
    z = np.array([brentq(lambda z: z * j1(z) - Bi * j0(z), *ends) for ends in brackets])
    C = 2 * j1(z) / (z * (j0(z) ** 2 + j1(z) ** 2))
    return Bi, Fo, z[0], *modes(z, C, j0(z), 2 * j1(z) / z, Fo, T_i, T_inf)


def sphere_early_transient(r_o, k, alpha, T_i, T_inf, h, t):
    Bi, Fo = h * r_o / k, alpha * t / r_o**2
    brackets = [(n * pi + 1e-6, (n + 1) * pi - 1e-9) for n in range(40)]
    z = np.array([brentq(lambda z: 1 - z / np.tan(z) - Bi, *ends) for ends in brackets])
    moment = np.sin(z) - z * np.cos(z)
    C = 4 * moment / (2 * z - np.sin(2 * z))
    return Bi, Fo, z[0], *modes(z, C, np.sin(z) / z, 3 * moment / z**3, Fo, T_i, T_inf)


def semi_infinite_cylinder_end(r_o, k, alpha, T_i, T_inf, h, x, t):
    side = long_shaft_transient(r_o, k, alpha, 1, 0, h, t)[3]
    end = convective_half_space(k, alpha, h, x, t)
    return side, end, T_inf + (T_i - T_inf) * side * end


# Chapter 5


def flat_plate_laminar(V, L, W, T_s, T_inf, nu, k, Pr):
    Re = V * L / nu
    Nu = 0.664 * sqrt(Re) * Pr ** (1 / 3)
    return Re, Nu, Nu * k / L, Nu * k * W * (T_s - T_inf), 5 * L / sqrt(Re)


def flat_plate_mixed_boundary_layer(V, L, W, T_s, T_inf, nu, k, Pr):
    Re = V * L / nu
    Nu = (0.037 * Re**0.8 - 871) * Pr ** (1 / 3)
    return Re, 5e5 * nu / V, Nu, Nu * k / L, Nu * k * W * (T_s - T_inf), 0.37 * L / Re**0.2


def heat_transfer_from_drag(F_drag, A, V, rho, cp, Pr, T_s, T_inf):
    C_f = 2 * F_drag / (A * rho * V**2)
    St = C_f / 2 / Pr ** (2 / 3)
    return C_f, St, St * rho * cp * V, St * rho * cp * V * A * (T_s - T_inf)


def tube(m_dot, D, mu, k, cp):
    return 4 * m_dot / (pi * D * mu), mu * cp / k


def isothermal_tube(h, m_dot, cp, D, L, T_in, T_s):
    T_out = T_s - (T_s - T_in) * exp(-h * pi * D * L / (m_dot * cp))
    return h, T_out, m_dot * cp * (T_out - T_in)


def laminar_tube_constant_wall_temperature(m_dot, D, L, T_in, T_s, mu, k, cp):
    Re, _ = tube(m_dot, D, mu, k, cp)
    return Re, *isothermal_tube(3.66 * k / D, m_dot, cp, D, L, T_in, T_s)


def laminar_tube_constant_heat_flux(m_dot, D, L, T_in, q_s, mu, k, cp):
    h, T_out = 4.36 * k / D, T_in + q_s * pi * D * L / (m_dot * cp)
    return tube(m_dot, D, mu, k, cp)[0], h, T_out, T_out + q_s / h


def laminar_tube_entry_region(m_dot, D, L, mu, mu_w, k, cp):
    Re, Pr = tube(m_dot, D, mu, k, cp)
    Nu = ht.laminar_entry_Seider_Tate(Re, Pr, L, D, mu, mu_w)
    return Re, Pr, Nu, Nu * k / D


def transitional_tube_flow(m_dot, D, mu, k, cp):
    Re, Pr = tube(m_dot, D, mu, k, cp)
    f = (0.790 * log(Re) - 1.64) ** -2
    Nu = ht.turbulent_Gnielinski(Re, Pr, f)
    return Re, Pr, f, Nu, Nu * k / D


def turbulent_tube_water_heating(m_dot, D, L, T_in, T_s, mu, k, cp):
    Re, Pr = tube(m_dot, D, mu, k, cp)
    Nu = ht.turbulent_Dittus_Boelter(Re, Pr)
    return Re, Pr, Nu, *isothermal_tube(Nu * k / D, m_dot, cp, D, L, T_in, T_s)


def turbulent_tube_viscosity_correction(m_dot, D, mu, mu_w, k, cp):
    Re, Pr = tube(m_dot, D, mu, k, cp)
    Nu = ht.turbulent_Colburn(Re, Pr) * (mu / mu_w) ** 0.14
    return Re, Pr, Nu, Nu * k / D


def cylinder_in_cross_flow(V, D, T_s, T_inf, nu, k, Pr):
    Nu = ht.Nu_cylinder_Churchill_Bernstein(V * D / nu, Pr)
    return V * D / nu, Nu, Nu * k / D, Nu * k * pi * (T_s - T_inf)


def sphere_in_cross_flow(V, D, T_s, T_inf, rho, mu, mu_s, k, Pr):
    Re = rho * V * D / mu
    Nu = 2 + (0.4 * sqrt(Re) + 0.06 * Re ** (2 / 3)) * Pr**0.4 * (mu / mu_s) ** 0.25
    return Re, Nu, Nu * k / D, Nu * k * pi * D * (T_s - T_inf)


def inline_tube_bank(V, D, S, n_rows, T_in, T_s, rho, mu, k, cp, Pr_s):
    V_max, Pr = V * S / (S - D), mu * cp / k
    Re = rho * V_max * D / mu
    Nu = 0.27 * Re**0.63 * Pr**0.36 * (Pr / Pr_s) ** 0.25
    return V_max, Re, Nu, *isothermal_tube(Nu * k / D, rho * V * S, cp, D, n_rows, T_in, T_s)[:2]


# Chapter 6


def vertical_plate_isothermal(H, W, T_s, T_inf, nu, k, Pr, beta):
    Gr = g * beta * (T_s - T_inf) * H**3 / nu**2
    Nu = ht.Nu_vertical_plate_Churchill(Pr, Gr)
    return Gr * Pr, Nu, Nu * k / H, Nu * k * W * (T_s - T_inf)


def vertical_panel_power_law(H, W, T_s, T_inf, nu, k, Pr, beta):
    Gr = g * beta * (T_s - T_inf) * H**3 / nu**2
    Nu = 0.59 * (Gr * Pr) ** 0.25
    return Gr, Gr * Pr, Nu, Nu * k / H, Nu * k * W * (T_s - T_inf)


def vertical_plate_constant_flux(H, q_s, T_inf, nu, k, Pr, beta):
    Ra = g * beta * q_s * H**4 * Pr / (k * nu**2)
    Nu = 0.6 * Ra**0.2
    return Ra, Nu, Nu * k / H, T_inf + q_s * H / (Nu * k)


def horizontal_pipe_natural_convection(D, T_s, T_inf, nu, k, Pr, beta):
    Gr = g * beta * (T_s - T_inf) * D**3 / nu**2
    Nu = ht.Nu_horizontal_cylinder_Churchill_Chu(Pr, Gr)
    return Gr * Pr, Nu, Nu * k / D, Nu * k * pi * (T_s - T_inf)


# Chapter 7


def fouled_tube_overall_coefficient(D_in, D_out, k, h_in, h_out, Rf_in, Rf_out):
    clean = sum(lagged(D_in, D_out, k, 0, 1, h_in, h_out)) * pi
    fouled = clean + Rf_in / D_in + Rf_out / D_out
    return 1 / (fouled * D_in), 1 / (fouled * D_out), 1 / (clean * D_out)


def double_pipe(counterflow, m_hot, cp_hot, T_hot_in, T_hot_out, m_cold, cp_cold, T_cold_in, U):
    Q = m_hot * cp_hot * (T_hot_in - T_hot_out)
    T_cold_out = T_cold_in + Q / (m_cold * cp_cold)
    dT_lm = ht.LMTD(T_hot_in, T_hot_out, T_cold_in, T_cold_out, counterflow)
    return Q, T_cold_out, dT_lm, Q / (U * dT_lm)


def parallel_flow_exchanger_area(**given):
    return double_pipe(False, **given)


def counterflow_exchanger_length(D, **given):
    *answers, A = double_pipe(True, **given)
    return *answers, A / (pi * D)


def shell_and_tube_correction_factor(
    m_cold, cp_cold, T_cold_in, T_cold_out, T_hot_in, T_hot_out, U
):
    ends, rise = (T_hot_in, T_hot_out, T_cold_in, T_cold_out), T_cold_out - T_cold_in
    Q, F, dT_lm = m_cold * cp_cold * rise, ht.F_LMTD_Fakheri(*ends), ht.LMTD(*ends)
    P, R = rise / (T_hot_in - T_cold_in), (T_hot_in - T_hot_out) / rise
    return Q, P, R, F, dT_lm, Q / (U * F * dT_lm)


def rated(arrangement, m_hot, cp_hot, T_hot_in, m_cold, cp_cold, T_cold_in, U, A):
    hot, cold = m_hot * cp_hot, m_cold * cp_cold
    least, most = sorted([hot, cold])
    effectiveness = ht.effectiveness_from_NTU(U * A / least, least / most, arrangement)
    Q = effectiveness * least * (T_hot_in - T_cold_in)
    return least / most, U * A / least, effectiveness, Q, T_hot_in - Q / hot, T_cold_in + Q / cold


def counterflow_exchanger_outlets(**given):
    return rated("counterflow", **given)


def crossflow_exchanger_outlets(**given):
    return rated("crossflow approximate", **given)


# Chapter 8


def coaxial_discs_view_factors(r_1, r_2, L):
    shared = (sqrt(L**2 + (r_1 + r_2) ** 2) - sqrt(L**2 + (r_1 - r_2) ** 2)) ** 2 / 4
    return shared / r_1**2, shared / r_2**2, 1 - shared / r_1**2


def concentric_grey_cylinders(D_1, D_2, eps_1, eps_2, T_1, T_2):
    ratio = D_1 / D_2
    return ratio, 1 - ratio, pi * D_1 * black(T_1, T_2) / (1 / eps_1 + ratio * (1 / eps_2 - 1))


def grey_plates_with_shield(T_1, T_2, eps_1, eps_2, eps_shield):
    bare = black(T_1, T_2) / (1 / eps_1 + 1 / eps_2 - 1)
    gaps = (1 / eps + 1 / eps_shield - 1 for eps in (eps_1, eps_2))
    q, E_b, _ = series(black(T_1, 0), black(T_2, 0), *gaps)
    return bare, q, (E_b / sigma) ** 0.25, 1 - q / bare


def triangular_oven_with_reradiating_wall(w_1, w_2, w_3, T_1, T_2, eps_1, eps_2):
    w, eps = np.array([w_1, w_2, w_3]), np.array([eps_1, eps_2, 0])
    F = (w[:, None] + w - w.sum() / 2) / w[:, None] * (1 - np.eye(3))
    J = np.linalg.solve(np.eye(3) - (1 - eps[:, None]) * F, eps * black(np.array([T_1, T_2, 0]), 0))
    return F[0, 1], w_1 * (J - F @ J)[0], (J[2] / sigma) ** 0.25


def assert_agreement(case, given):
    solution = globals()[case["id"].replace("-", "_")]
    expected = solution(**{name: value.magnitude for name, value in given.items()})
    results = load(case["id"]).draw(seed=3, given=given).results
    for name, answer in zip(case["answers"], expected, strict=True):
        if isinstance(answer, str):
            assert results[name] == answer
        else:
            assert results[name].to_base_units().magnitude == pytest.approx(answer, rel=1e-6), name


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_reference_case_agrees_when_every_given_is_altered(case):
    chance = random.Random(case["id"])
    for _ in range(3):
        given = {}
        for name, text in case["given"].items():
            # Temperatures and a tube's two diameters must keep their order.
            spread = 0.004 if name.startswith("T") else 0.04 if name.startswith("D_") else 0.1
            given[name] = quantity(text).to_base_units() * chance.uniform(1 - spread, 1 + spread)
        assert_agreement(case, given)


@pytest.mark.parametrize(
    ("case_id", "changes"),
    [
        ("insulated-electric-wire", {"h": "150 W/(m**2*K)"}),
        ("slab-with-heat-generation", {"T_L": "150 degC"}),
        ("pin-fin-convective-tip", {"L": "1 m"}),
        ("plate-with-one-hot-edge", {"y": "0.395 m", "x": "0.02 m"}),
        ("plate-with-one-hot-edge", {"W": "0.25 m", "H": "3 m", "y": "2.9 m"}),
        ("lumped-ball-cooling", {"T_inf": "900 degC", "T_final": "800 degC"}),
        ("semi-infinite-surface-convection", {"h": "450 W/(m**2*K)"}),
        ("plate-quench-one-term", {"t": "40 s"}),
        ("long-shaft-transient", {"t": "30 s"}),
        ("sphere-early-transient", {"t": "1 min", "h": "5 W/(m**2*K)"}),
        ("semi-infinite-cylinder-end", {"t": "10 s"}),
        ("vertical-plate-isothermal", {"H": "0.1 m"}),
        ("vertical-panel-power-law", {"W": "3 m"}),
        ("counterflow-exchanger-length", {"m_cold": "0.12 kg/s"}),
        ("counterflow-exchanger-outlets", {"m_cold": "0.3 kg/s"}),
        ("counterflow-exchanger-outlets", {"m_cold": "1.2 kg/s", "cp_cold": "2100 J/(kg*K)"}),
        ("crossflow-exchanger-outlets", {"m_cold": "0.2 kg/s"}),
        ("shell-and-tube-correction-factor", {"T_hot_out": "100 degC"}),
        ("shell-and-tube-correction-factor", {"T_hot_out": "125 degC"}),
        ("coaxial-discs-view-factors", {"r_1": "0.9 m"}),
    ],
)
def test_a_reference_case_agrees_far_outside_the_ranges_that_are_drawn(case_id, changes):
    case = next(case for case in CASES if case["id"] == case_id)
    assert_agreement(
        case, {n: quantity(text).to_base_units() for n, text in (case["given"] | changes).items()}
    )
