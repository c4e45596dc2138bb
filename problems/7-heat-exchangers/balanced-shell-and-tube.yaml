title: Is one shell enough for equal flows?
chapter: 7
tags: [heat exchanger, shell and tube, balanced streams, lmtd, correction factor, design]
difficulty: hard
given:
  m_dot: {value: 1.5 to 4.5 kg/s step 0.1, us: lb/hr}
  cp: 4180 J/(kg*K)
  T_hot_in: 70 to 92 degC step 1
  T_cold_in: 10 to 20 degC step 1
  recovery: [0.42, 0.45, 0.48, 0.5, 0.535, 0.54, 0.545, 0.55]
  T_cold_out:
    equation: T_cold_in + recovery * (T_hot_in - T_cold_in)
    unit: degC
    step: 1
  U: 800 to 1400 W/(m^2*K) step 50
require:
  - abs(F - 0.75) > 0.015
  - F > 0.62
statement: |
  A dye works drains hot rinse water at {{ T_hot_in }} and replaces it with the same flow of fresh
  water at {{ T_cold_in }}. Each stream has $\dot{m}$ = {{ m_dot }} and $c_p$ = {{ cp }}. It is
  proposed to warm the fresh water to {{ T_cold_out }} in a well-insulated exchanger with one shell
  pass, two tube passes and an overall coefficient $U$ = {{ U }}.

  With equal capacity rates, $R$ = 1 and the usual formula for the correction factor reads 0/0. If
  $P$ is the fresh water's rise divided by the difference between the inlets, its limit is

  $$F = \frac{\sqrt{2}\,P}{(1 - P)\,\ln\{[2 - P (2 - \sqrt{2})]/[2 - P (2 + \sqrt{2})]\}}$$
figure:
  - kind: exchanger
    arrangement: shell-and-tube
    in_tubes: hot
    hot_in: [Rinse water, m_dot, T_hot_in]
    hot_out: T_hot_out
    cold_in: [Fresh water, m_dot, T_cold_in]
    cold_out: T_cold_out
    label: U
  - kind: plot
    x: {name: P, from: 0.05, to: 0.58}
    y: Correction factor
    curves: F
    marks: [own, {y: 0.75}]
assumptions:
  - The flow is steady, and no heat leaks to the surroundings.
  - The overall coefficient and the specific heat are constant.
  - The water in the shell is well mixed across each section.
solve:
  Q: stream_rate(m_dot, cp, T_cold_in, T_cold_out)
  T_hot_out:
    equation: T_hot_in - (T_cold_out - T_cold_in)
    say: The capacity rates are equal, so one stream falls by as much as the other rises.
  dT_lm:
    equation: T_hot_in - T_cold_out
    say: Paired as in counterflow, the end differences are equal, and the log-mean is that value.
  P: (T_cold_out - T_cold_in) / (T_hot_in - T_cold_in)
  F: F_shell_and_tube(P, 1)
  A: Q / (U * F * dT_lm)
  verdict:
    equation: acceptable if F > 0.75 else unacceptable
    say: The plot shows the reason for the rule. Past it, a slight rise in $P$ sends $F$ plunging.
ask:
  dT_lm:
    prompt: Find the log-mean temperature difference for counterflow between the same temperatures.
    unit: delta_degC
  F:
    prompt: Find the correction factor.
  A:
    prompt: Find the heat transfer area that one shell would need.
    unit: m^2
  verdict:
    prompt: Good practice keeps $F$ above 0.75. What should be built?
    options:
      acceptable: One shell, as proposed.
      unacceptable: Two or more shells in series.
comment: >-
  With equal capacity rates, no single shell can take $P$ past 0.586, whatever its area. Shells in
  series come closer to counterflow and can go further.
hints:
  - Find the outlet temperature of the rinse water, then the difference at each end.
  - When the two end differences are equal, the log-mean equals them.
mistakes:
  - say: This sizes a pure counterflow exchanger. Two tube passes need the correction factor.
    with:
      A: Q / (U * dT_lm)
  - say: This uses the difference between the inlets, which in counterflow are at opposite ends.
    with:
      dT_lm: T_hot_in - T_cold_in
  - say: This uses a base-10 logarithm. The formula for the factor has the natural logarithm.
    with:
      F: F * ln(10)
examples:
  - given:
      m_dot: 1.5 kg/s
      cp: 4180 J/(kg*K)
      T_hot_in: 88 degC
      T_cold_in: 18 degC
      T_cold_out: 52 degC
      U: 1300 W/(m^2*K)
    answers:
      dT_lm: 36 delta_degC
      F: 0.82774
      A: 5.5031 m^2
      verdict: acceptable
    source: model-computed with the ht library's effectiveness relations
