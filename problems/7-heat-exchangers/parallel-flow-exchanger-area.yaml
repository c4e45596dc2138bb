title: A parallel-flow cooler for quenching oil
chapter: 7
tags: [heat exchanger, double pipe, lmtd, energy balance, design]
difficulty: medium
given:
  m_hot:
    value: 0.2 to 0.5 kg/s step 0.02
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  cp_hot: 2050 to 2250 J/(kg*K) step 50
  T_hot_in: 110 to 140 degC step 2
  T_hot_out: 60 to 80 degC step 2
  m_cold:
    value: 0.3 to 0.6 kg/s step 0.02
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  cp_cold: 4180 J/(kg*K)
  T_cold_in: 12 to 24 degC step 1
  U: 280 to 460 W/(m^2*K) step 10
require:
  - T_hot_out - T_cold_out >= 10[K]
  - A >= 1.04 * A_counter
statement: |
  Oil from a quenching tank is to be cooled from {{ T_hot_in }} to {{ T_hot_out }} in a double-pipe
  exchanger. It flows at {{ m_hot }} and has a specific heat of {{ cp_hot }}. Cooling water, of
  specific heat {{ cp_cold }}, enters at the same end at {{ T_cold_in }} and flows the same way at
  {{ m_cold }}.

  The overall heat transfer coefficient is $U$ = {{ U }}, and the outer pipe is well insulated.
figure:
  - kind: exchanger
    arrangement: parallel
    in_tubes: hot
    hot_in: [Oil, m_hot, T_hot_in]
    hot_out: T_hot_out
    cold_in: [Water, m_cold, T_cold_in]
    cold_out: T_cold_out
    label: U
  - kind: plot
    x: {name: a, from: 0, to: A, label: Area passed}
    y: {label: Temperature, unit: degC}
    curves:
      - label: Oil
        y: T_hot_in - U * a * lmtd(dT_1, dT_1 * (dT_2 / dT_1)^(a / A)) / C_hot
      - label: Water
        y: T_cold_in + U * a * lmtd(dT_1, dT_1 * (dT_2 / dT_1)^(a / A)) / C_cold
assumptions:
  - The flow is steady, and no heat leaks to the surroundings or is conducted along the pipes.
  - The overall coefficient and the specific heats are constant.
solve:
  C_hot: m_hot * cp_hot
  C_cold: m_cold * cp_cold
  Q:
    equation: C_hot * (T_hot_in - T_hot_out)
    say: Both of the oil's temperatures are known, so its energy balance gives the duty.
  T_cold_out:
    equation: T_cold_in + Q / C_cold
    say: The water gains what the oil loses.
  dT_1:
    equation: T_hot_in - T_cold_in
    say: In parallel flow the two inlets share one end, and the two outlets the other.
  dT_2: T_hot_out - T_cold_out
  dT_lm: lmtd(dT_1, dT_2)
  A: Q / (U * dT_lm)
  dT_lm_counter:
    equation: lmtd(T_hot_in - T_cold_out, T_hot_out - T_cold_in)
    say: Reversing the water keeps the duty and all four temperatures, but pairs them differently.
  A_counter: Q / (U * dT_lm_counter)
ask:
  Q:
    prompt: Find the rate of heat transfer.
    unit: kW
  T_cold_out:
    prompt: Find the outlet temperature of the water.
    unit: degC
  dT_lm:
    prompt: Find the log-mean temperature difference.
    unit: delta_degC
  A:
    prompt: Find the heat transfer area needed.
    unit: m^2
  A_counter:
    prompt: What area would do the same job in counterflow, with the same overall coefficient?
    unit: m^2
comment: >-
  Counterflow needs less area for the same duty. In parallel flow the streams approach each other, so
  the last part of the exchanger has little difference to work with.
hints:
  - Start with an energy balance on the stream whose two temperatures are known.
  - Sketch both temperatures along the exchanger, and read off the difference at each end.
mistakes:
  - say: This uses the arithmetic mean of the end differences, which overstates the log-mean.
    with:
      dT_lm: (dT_1 + dT_2) / 2
      dT_lm_counter: (dT_1 + dT_2) / 2
  - say: This pairs the temperatures as in counterflow. Here both streams enter at the same end.
    with:
      dT_lm: dT_lm_counter
  - say: This uses a base-10 logarithm. The log-mean has the natural logarithm.
    with:
      dT_lm: dT_lm * ln(10)
      dT_lm_counter: dT_lm_counter * ln(10)
