title: Recovering heat from a kiln's exhaust
chapter: 7
tags: [heat exchanger, cross flow, effectiveness, energy balance]
difficulty: medium
given:
  m_hot:
    value: 1.2 to 2.2 kg/s step 0.1
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  cp_hot: 1040 to 1100 J/(kg*K) step 10
  T_hot_in: 220 to 300 degC step 5
  m_cold:
    value: 1.2 to 2.2 kg/s step 0.1
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  cp_cold: 4190 J/(kg*K)
  T_cold_in: 25 to 45 degC step 1
  U: 55 to 95 W/(m^2*K) step 5
  A: 18 to 34 m^2 step 1
require:
  - T_cold_out <= 95[degC]
statement: |
  The exhaust from a brick kiln crosses a bank of plate-finned tubes that carry water. It is a
  single-pass cross-flow exchanger with both streams unmixed, of area $A$ = {{ A }} and overall
  coefficient $U$ = {{ U }} on that area. The gas enters at {{ T_hot_in }}, flows at {{ m_hot }} and
  has a specific heat of {{ cp_hot }}. The water enters at {{ T_cold_in }}, flows at {{ m_cold }} and
  has a specific heat of {{ cp_cold }}.

  Neglect losses to the surroundings. With $C_r = C_\mathrm{min}/C_\mathrm{max}$, use

  $$\varepsilon = 1 - \exp\left(\frac{\mathrm{NTU}^{0.22}}{C_r}\,[\exp(-C_r\,\mathrm{NTU}^{0.78}) - 1]\right)$$
figure:
  kind: exchanger
  arrangement: cross-flow
  hot_in: [Exhaust gas, m_hot, T_hot_in]
  hot_out: T_hot_out
  cold_in: [Water, m_cold, T_cold_in]
  cold_out: T_cold_out
  label: [U, A]
assumptions:
  - The flow is steady, and no heat leaks to the surroundings.
  - The overall coefficient and the specific heats are constant, and neither stream changes phase.
  - The fins and tubes keep each stream from mixing across its flow.
solve:
  C_hot:
    equation: m_hot * cp_hot
    say: Only the inlets are known, which calls for the effectiveness method.
  C_cold: m_cold * cp_cold
  C_min: min(C_hot, C_cold)
  C_r: capacity_ratio(C_hot, C_cold)
  NTU: transfer_units(U, A, C_min)
  effectiveness:
    equation: effectiveness_crossflow_unmixed(NTU, C_r)
    symbol: '\varepsilon'
  Q:
    equation: effectiveness * C_min * (T_hot_in - T_cold_in)
    say: The effectiveness is the share achieved of the most that the smaller capacity rate allows.
  T_hot_out:
    equation: T_hot_in - Q / C_hot
    say: An unmixed stream leaves unevenly heated, so each energy balance gives a mean outlet.
  T_cold_out: T_cold_in + Q / C_cold
ask:
  C_r:
    prompt: Find the ratio of capacity rates, $C_r$.
  Q:
    prompt: Find the rate at which heat is recovered.
    unit: kW
    points: 2
  T_hot_out:
    prompt: Find the mean temperature at which the gas leaves.
    unit: degC
  T_cold_out:
    prompt: Find the mean temperature at which the water leaves.
    unit: degC
comment: >-
  The mass flows are comparable, but water's specific heat is about four times that of the gas. So it is
  the gas that limits the duty, and its temperature that changes most.
hints:
  - A capacity rate is a mass flow times a specific heat.
  - The duty is $\varepsilon\,C_\mathrm{min}$ times the difference between the two inlets.
mistakes:
  - say: This divides $UA$ by the larger capacity rate. NTU is based on the smaller.
    with:
      NTU: U * A / max(C_hot, C_cold)
  - say: This multiplies the effectiveness by the larger capacity rate. The smaller limits the duty.
    with:
      Q: effectiveness * max(C_hot, C_cold) * (T_hot_in - T_cold_in)
  - say: This uses the effectiveness for counterflow, which cross flow does not quite reach.
    with:
      effectiveness: effectiveness_counterflow(NTU, C_r)
