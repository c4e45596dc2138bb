title: Plates for a pasteuriser's regenerator
chapter: 7
tags: [heat exchanger, plate exchanger, balanced streams, lmtd, effectiveness, design]
difficulty: medium
given:
  m_dot: {value: 0.8 to 2.5 kg/s step 0.1, us: lb/hr}
  cp: 3930 J/(kg*K)
  T_hot_in: 72 to 78 degC step 1
  T_cold_in: 3 to 7 degC step 1
  T_cold_out: 54 to 66 degC step 1
  U: 2200 to 3400 W/(m^2*K) step 100
  A_plate: 0.3 to 0.6 m^2 step 0.02
require:
  - N <= 60
  - 0.2 < N - A / A_plate < 0.8
statement: |
  In a pasteuriser, milk that has just been treated gives up its heat to the raw milk coming in. The
  two streams run in counterflow through a plate exchanger, each at $\dot{m}$ = {{ m_dot }} and with
  $c_p$ = {{ cp }}. The treated milk enters at {{ T_hot_in }}. The raw milk enters at
  {{ T_cold_in }} and is to leave at {{ T_cold_out }} or above.

  The overall heat transfer coefficient is $U$ = {{ U }}, and each plate that separates the streams
  adds {{ A_plate }} of heat transfer area. Neglect losses and end effects.
figure:
  - kind: exchanger
    arrangement: plate
    hot_in: [Treated milk, m_dot, T_hot_in]
    hot_out: T_hot_out
    cold_in: [Raw milk, m_dot, T_cold_in]
    cold_out: T_cold_out
    label: U
  - kind: plot
    x: {name: a, from: 0, to: A, label: Area passed by the treated milk}
    y: {label: Temperature, unit: degC}
    curves:
      - label: Treated milk
        through: [[0, T_hot_in], [A, T_hot_out]]
      - label: Raw milk
        through: [[0, T_cold_out], [A, T_cold_in]]
assumptions:
  - The flow is steady and purely counter-current, and no heat leaks to the surroundings.
  - The overall coefficient and the specific heat are constant.
solve:
  eps:
    equation: (T_cold_out - T_cold_in) / (T_hot_in - T_cold_in)
    say: With equal capacity rates, either stream could at best span the difference between the inlets.
  Q: stream_rate(m_dot, cp, T_cold_in, T_cold_out)
  T_hot_out:
    equation: T_hot_in - (T_cold_out - T_cold_in)
    say: The capacity rates are equal, so one stream falls by as much as the other rises.
  dT_lm:
    equation: T_hot_in - T_cold_out
    say: >-
      The two end differences are then equal, and the log-mean formula reads 0/0. The difference is
      in fact the same all the way along, so it is its own mean.
  A: Q / (U * dT_lm)
  N:
    equation: ceil(A / A_plate)
    say: Round up, since one plate fewer would leave the raw milk short of its target.
ask:
  eps:
    prompt: Find the effectiveness that just meets the target.
  dT_lm:
    prompt: Find the mean temperature difference between the streams at that effectiveness.
    unit: delta_degC
  A:
    prompt: Find the heat transfer area needed.
    unit: m^2
  N:
    prompt: What is the least whole number of separating plates that will do?
comment: >-
  The effectiveness method agrees. For equal capacity rates in counterflow,
  $\mathrm{NTU} = \varepsilon/(1 - \varepsilon)$, so going from 80% to 90% takes more than twice the
  area.
hints:
  - Find the fourth temperature, then the difference between the streams at each end.
  - If the difference is the same at both ends, what is it in between?
mistakes:
  - say: This uses the difference between the inlets, which are at opposite ends of the exchanger.
    with:
      dT_lm: T_hot_in - T_cold_in
  - say: This uses one stream's change in temperature. Heat is driven by the gap between the streams.
    with:
      dT_lm: T_cold_out - T_cold_in
  - say: This rounds the number of plates down, which leaves too little area.
    credit: 50%
    with:
      N: floor(A / A_plate)
examples:
  - given:
      m_dot: 1.2 kg/s
      cp: 3930 J/(kg*K)
      T_hot_in: 73 degC
      T_cold_in: 3 degC
      T_cold_out: 60 degC
      U: 2200 W/(m^2*K)
      A_plate: 0.5 m^2
    answers:
      eps: 0.81429
      dT_lm: 13 delta_degC
      A: 9.399 m^2
      N: 19
    source: model-computed with the ht library's effectiveness relations
