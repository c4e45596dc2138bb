# Every name that the examples of docs/figures.md use. A test appends a `figure:`.
title: Figures
given:
  material: [copper, stainless steel]
  n: [4, 120]
  A: 0.5 to 12.5 m^2 step 0.5
  D: 5 to 125 mm step 2.5
  D_1: 20 to 50 mm step 5
  D_2: 55 to 125 mm step 5
  H: 0.2 to 2.5 m step 0.1
  W: 0.2 to 2.5 m step 0.1
  L: 0.05 to 12.5 m step 0.05
  L_1: 2 to 150 mm step 2
  L_2: 2 to 150 mm step 2
  L_3: 2 to 150 mm step 2
  r_1: 2 to 8 mm step 0.5
  r_2: 2 to 25 mm step 0.5
  t: 1 to 5 mm step 0.5
  k: 0.125 to 0.25 W/(m*K) step 0.025
  k_1: 0.026 to 15.026 W/(m*K) step 0.5
  k_2: 0.7 to 237.7 W/(m*K) step 1
  k_3: 0.22 W/(m*K)
  h: 8 to 15 W/(m^2*K) step 1
  h_in: 5 to 12005 W/(m^2*K) step 100
  h_out: 5 to 45 W/(m^2*K) step 5
  h_c: 11000 W/(m^2*K)
  e_gen: [2.5e5 W/m^3, 1.25e7 W/m^3]
  eps_1: [0.05, 0.9]
  eps_2: [0.125, 0.8]
  V: 0.5 to 25 m/s step 0.5
  m_dot: 0.005 to 2.505 kg/s step 0.1
  T_1: 90 to 1200 degC step 10
  T_2: -25 to 40 degC step 5
  T_in: 20 to 320 degC step 5
  T_out: -25 to 10 degC step 5
  T_inf: -10 to 35 degC step 5
statement: A test.
solve:
  R_1: L_1 / (k_1 * A)
  R_2: L_2 / (k_2 * A)
  R_3: L_3 / (k_3 * A)
  Q: 2 * pi * L * (T_1 - T_inf) / (ln((r_1 + t) / r_1) / k + 1 / (h * (r_1 + t)))
  q: Q / A
  T_12: T_1 - (T_1 - T_2) * R_1 / (R_1 + R_2)
  T_s: T_inf + Q / (2 * pi * (r_1 + t) * L * h)
ask:
  Q: {prompt: Find the heat rate., unit: W}
