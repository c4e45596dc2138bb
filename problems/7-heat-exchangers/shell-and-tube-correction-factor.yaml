title: Sizing a shell-and-tube water heater
chapter: 7
tags: [heat exchanger, shell and tube, lmtd, correction factor, design]
difficulty: medium
given:
  m_cold:
    value: 1.5 to 4 kg/s step 0.1
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  cp_cold: 4180 J/(kg*K)
  T_cold_in: 15 to 25 degC step 1
  T_cold_out: 55 to 72 degC step 1
  T_hot_in: 130 to 160 degC step 2
  T_hot_out: 64 to 84 degC step 2
  U: 320 to 520 W/(m^2*K) step 10
require:
  - F >= 0.77
  - R >= 1.2
statement: |
  A laundry heats {{ m_cold }} of water, of specific heat {{ cp_cold }}, from {{ T_cold_in }} to
  {{ T_cold_out }} in the tubes of an exchanger with one shell pass and two tube passes. Thermal oil
  enters the shell at {{ T_hot_in }} and leaves at {{ T_hot_out }}. The overall heat transfer
  coefficient is $U$ = {{ U }}, and the shell is well insulated.

  Let $P$ be the water's temperature rise divided by the difference between the two inlets, and $R$
  the oil's fall divided by the water's rise. With $s = \sqrt{R^2 + 1}$, the correction factor is

  $$F = \frac{s\,\ln[(1 - P)/(1 - P R)]}{(R - 1)\,\ln\{[2 - P (R + 1 - s)]/[2 - P (R + 1 + s)]\}}$$
figure:
  kind: exchanger
  arrangement: shell-and-tube
  hot_in: [Oil, T_hot_in]
  hot_out: T_hot_out
  cold_in: [Water, m_cold, T_cold_in]
  cold_out: T_cold_out
  label: U
assumptions:
  - The flow is steady, and no heat leaks to the surroundings.
  - The overall coefficient and the specific heats are constant.
  - The oil is well mixed across each section of the shell.
solve:
  Q:
    equation: stream_rate(m_cold, cp_cold, T_cold_in, T_cold_out)
    say: The water's energy balance gives the duty.
  dT_1:
    equation: T_hot_in - T_cold_out
    say: The factor corrects the log-mean of a counterflow exchanger, so pair the ends that way.
  dT_2: T_hot_out - T_cold_in
  dT_lm: lmtd(dT_1, dT_2)
  P: (T_cold_out - T_cold_in) / (T_hot_in - T_cold_in)
  R: (T_hot_in - T_hot_out) / (T_cold_out - T_cold_in)
  F:
    equation: F_shell_and_tube(P, R)
    say: One tube pass runs with the oil and one against it, so the true mean difference is smaller.
  A: Q / (U * F * dT_lm)
ask:
  Q:
    prompt: Find the rate of heat transfer.
    unit: kW
  dT_lm:
    prompt: Find the log-mean temperature difference for counterflow between the same temperatures.
    unit: delta_degC
  F:
    prompt: Find the correction factor.
  A:
    prompt: Find the heat transfer area needed.
    unit: m^2
comment: >-
  The factor is above 0.75, so one shell is a sound choice. Below that it falls so steeply that a
  small change in a temperature would upset the design.
hints:
  - Find the log-mean difference as if the exchanger were in pure counterflow.
  - The duty is $Q = U A F \Delta T_\mathrm{lm}$.
mistakes:
  - say: This sizes a pure counterflow exchanger. Two tube passes need the correction factor.
    with:
      A: Q / (U * dT_lm)
  - say: This multiplies the area by the correction factor, which belongs with the log-mean.
    with:
      A: F * Q / (U * dT_lm)
  - say: This pairs inlet with inlet. The factor applies to the log-mean for counterflow.
    with:
      dT_1: T_hot_in - T_cold_in
      dT_2: T_hot_out - T_cold_out
  - say: This uses the arithmetic mean of the end differences, which overstates the log-mean.
    with:
      dT_lm: (dT_1 + dT_2) / 2
