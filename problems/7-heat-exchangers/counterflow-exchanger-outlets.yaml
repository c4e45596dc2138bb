title: Heat from a geothermal well
chapter: 7
tags: [heat exchanger, effectiveness, energy balance]
difficulty: medium
given:
  m_hot:
    value: 1 to 3.2 kg/s step 0.1
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  cp_hot: 3800 to 4050 J/(kg*K) step 50
  T_hot_in: 76 to 96 degC step 1
  m_cold:
    value: 1 to 3 kg/s step 0.1
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  cp_cold: 4180 J/(kg*K)
  T_cold_in: 25 to 40 degC step 1
  U: 900 to 1400 W/(m^2*K) step 50
  A: 5 to 12 m^2 step 0.5
require:
  - C_r <= 0.85
statement: |
  Brine from a geothermal well heats the water for a range of greenhouses, in a well-insulated
  counterflow exchanger of area $A$ = {{ A }} and overall coefficient $U$ = {{ U }}. The brine enters
  at {{ T_hot_in }}, flows at {{ m_hot }} and has a specific heat of {{ cp_hot }}. The water enters at
  {{ T_cold_in }}, flows at {{ m_cold }} and has a specific heat of {{ cp_cold }}.

  With $C_r = C_\mathrm{min}/C_\mathrm{max}$, the effectiveness in counterflow is

  $$\varepsilon = \frac{1 - \exp[-\mathrm{NTU}\,(1 - C_r)]}{1 - C_r \exp[-\mathrm{NTU}\,(1 - C_r)]}$$
figure:
  - kind: exchanger
    arrangement: counter
    in_tubes: hot
    hot_in: [Brine, m_hot, T_hot_in]
    hot_out: T_hot_out
    cold_in: [Water, m_cold, T_cold_in]
    cold_out: T_cold_out
    label: [U, A]
  - kind: plot
    x: {name: NTU, from: 0, to: 5}
    y: Effectiveness
    curves: effectiveness
    marks: [own]
assumptions:
  - The flow is steady, and no heat leaks to the surroundings or is conducted along the exchanger.
  - The overall coefficient and the specific heats are constant.
solve:
  C_hot:
    equation: m_hot * cp_hot
    say: >-
      With both outlets unknown, the log-mean method would need iteration. The effectiveness method
      starts from the capacity rates and does not.
  C_cold: m_cold * cp_cold
  C_min: min(C_hot, C_cold)
  C_r: capacity_ratio(C_hot, C_cold)
  NTU: transfer_units(U, A, C_min)
  effectiveness:
    equation: effectiveness_counterflow(NTU, C_r)
    symbol: '\varepsilon'
  Q_max:
    equation: C_min * (T_hot_in - T_cold_in)
    say: At best, the stream with the smaller capacity rate would reach the other's inlet temperature.
  Q: effectiveness * Q_max
  T_hot_out:
    equation: T_hot_in - Q / C_hot
    say: Each outlet follows from that stream's own energy balance.
  T_cold_out: T_cold_in + Q / C_cold
ask:
  NTU:
    prompt: Find the number of transfer units.
  effectiveness:
    prompt: Find the effectiveness.
  Q:
    prompt: Find the rate of heat transfer.
    unit: kW
  T_hot_out:
    prompt: Find the outlet temperature of the brine.
    unit: degC
  T_cold_out:
    prompt: Find the outlet temperature of the water.
    unit: degC
comment: >-
  The stream with the smaller capacity rate changes temperature more. As a check, $UA$ times the
  log-mean of the end differences gives the same duty.
hints:
  - Compare the two capacity rates first. Either stream may have the smaller.
  - The smaller capacity rate goes into both NTU and the greatest possible duty.
mistakes:
  - say: This divides $UA$ by the larger capacity rate. NTU is based on the smaller.
    with:
      NTU: U * A / max(C_hot, C_cold)
  - say: This bases the greatest possible duty on the larger capacity rate. The smaller limits it.
    with:
      Q_max: max(C_hot, C_cold) * (T_hot_in - T_cold_in)
  - say: This uses the effectiveness for parallel flow. These streams run in opposite directions.
    with:
      effectiveness: effectiveness_parallel(NTU, C_r)
  - say: This divides the duty by the other stream's capacity rate.
    with:
      T_hot_out: T_hot_in - Q / C_cold
      T_cold_out: T_cold_in + Q / C_hot
