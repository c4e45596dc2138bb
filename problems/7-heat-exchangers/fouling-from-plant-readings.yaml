title: Diagnosing a fouled exchanger from its readings
chapter: 7
tags: [heat exchanger, fouling, overall coefficient, lmtd, energy balance]
difficulty: medium
given:
  m_hot:
    value: 1.5 to 4 kg/s step 0.1
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  cp: 4180 J/(kg*K)
  T_hot_in: 66 to 80 degC step 1
  T_hot_out: 36 to 44 degC step 1
  T_cold_in: 16 to 24 degC step 1
  T_cold_out: 30 to 38 degC step 1
  U_clean: 1800 to 2800 W/(m^2*K) step 100
  cleanliness: 0.4 to 0.62 step 0.02
  A:
    equation: >-
      m_hot * cp * (T_hot_in - T_hot_out)
      / (cleanliness * U_clean * lmtd(T_hot_in - T_cold_out, T_hot_out - T_cold_in))
    unit: m^2
    figures: 2
require:
  - T_cold_out - T_cold_in >= 10[K]
  - dT_1 >= 1.3 * dT_2
statement: |
  A counterflow exchanger of area $A$ = {{ A }} cools the jacket water of a compressor with water
  from a cooling tower. When it was new, its overall coefficient was
  $U_\mathrm{clean}$ = {{ U_clean }}.

  Two years later, at the same flow rates, the jacket water enters at {{ T_hot_in }} and leaves at
  {{ T_hot_out }}, and its meter reads {{ m_hot }}. The tower water enters at {{ T_cold_in }} and
  leaves at {{ T_cold_out }}. Both streams have $c_p$ = {{ cp }}. Neglect losses to the surroundings.
figure:
  kind: exchanger
  arrangement: counter
  hot_in: [Jacket water, m_hot, T_hot_in]
  hot_out: T_hot_out
  cold_in: [Tower water, T_cold_in]
  cold_out: T_cold_out
  label: A
assumptions:
  - The flow is steady, and no heat leaks to the surroundings.
  - The overall coefficient is uniform, and the specific heat is constant.
  - The convection coefficients are as they were when new, so the whole change is due to fouling.
solve:
  Q:
    equation: m_hot * cp * (T_hot_in - T_hot_out)
    say: The metered stream gives the duty, and the duty gives the other stream's flow.
  m_cold:
    equation: Q / (cp * (T_cold_out - T_cold_in))
    symbol: '\dot{m}_\mathrm{cold}'
  dT_1: T_hot_in - T_cold_out
  dT_2: T_hot_out - T_cold_in
  dT_lm: lmtd(dT_1, dT_2)
  U:
    equation: Q / (A * dT_lm)
    say: With all four temperatures measured, the rate equation can be solved for the coefficient.
  Rf:
    equation: 1 / U - 1 / U_clean
    say: The deposits are in series with everything else, and it is resistances that add.
ask:
  m_cold:
    prompt: Find the mass flow rate of the tower water.
    unit: kg/s
    us: lb/hr
  U:
    prompt: Find the overall coefficient now.
    unit: W/(m^2*K)
    points: 2
  Rf:
    prompt: Find the total fouling resistance, for unit area.
    unit: m^2*K/W
comment: >-
  The same deposit would hardly be noticed in a gas heater, whose own resistance is dozens of times
  greater. The better an exchanger is when clean, the more fouling costs it.
hints:
  - Find the duty from the stream whose flow is known, then use $Q = U A \Delta T_\mathrm{lm}$.
  - One over $U$ is a resistance for unit area, and fouling adds to it.
mistakes:
  - say: This uses the arithmetic mean of the end differences, which overstates the log-mean.
    with:
      dT_lm: (dT_1 + dT_2) / 2
  - say: This pairs inlet with inlet, as in parallel flow. Here the streams enter at opposite ends.
    with:
      dT_1: T_hot_in - T_cold_in
      dT_2: T_hot_out - T_cold_out
  - say: This subtracts the coefficients and then inverts. Invert each first, since resistances add.
    with:
      Rf: 1 / (U_clean - U)
examples:
  - given:
      m_hot: 3.5 kg/s
      cp: 4180 J/(kg*K)
      T_hot_in: 71 degC
      T_hot_out: 42 degC
      T_cold_in: 18 degC
      T_cold_out: 31 degC
      U_clean: 1900 W/(m^2*K)
      A: 15 m^2
    answers:
      m_cold: 7.8077 kg/s
      U: 903.03 W/(m^2*K)
      Rf: 0.00058106 m^2*K/W
    source: model-computed with the ht library's effectiveness relations
