title: Sizing a furnace recuperator
chapter: 7
tags: [heat exchanger, effectiveness, design]
difficulty: medium
given:
  m_cold:
    value: 0.4 to 1.2 kg/s step 0.05
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  flow_ratio: 1.06 to 1.4 step 0.02
  m_hot:
    equation: flow_ratio * m_cold
    unit: kg/s
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  cp_hot: 1120 to 1180 J/(kg*K) step 10
  T_hot_in: 520 to 720 degC step 10
  T_cold_in: 15 to 35 degC step 1
  shortfall: 0.28 to 0.55 step 0.01
  T_cold_out:
    equation: T_hot_in - shortfall * (T_hot_in - T_cold_in)
    unit: degC
    step: 10
  cp_cold:
    equation: air_cp((T_cold_in + T_cold_out) / 2)
    unit: J/(kg*K)
  U: 24 to 44 W/(m^2*K) step 2
require:
  - abs(eps - eps_parallel) > 0.02
statement: |
  A recuperator is to preheat the combustion air of a furnace from {{ T_cold_in }} to
  {{ T_cold_out }}. The air flows at {{ m_cold }} and has a specific heat of {{ cp_cold }}. Flue gas
  is available at {{ T_hot_in }}; it flows at {{ m_hot }} and has a specific heat of {{ cp_hot }}.
  The overall heat transfer coefficient is $U$ = {{ U }}, and losses are negligible.

  With $C_r = C_\mathrm{min}/C_\mathrm{max}$, a counterflow exchanger of effectiveness
  $\varepsilon$ needs

  $$\mathrm{NTU} = \frac{1}{1 - C_r} \ln\frac{1 - \varepsilon\,C_r}{1 - \varepsilon}$$
figure:
  - kind: exchanger
    arrangement: counter
    hot_in: [Flue gas, m_hot, T_hot_in]
    cold_in: [Air, m_cold, T_cold_in]
    cold_out: T_cold_out
    label: [U, A]
  - kind: plot
    x: {name: NTU, from: 0, to: 5}
    y: Effectiveness
    curves:
      - label: Counterflow
        y: effectiveness_counterflow(NTU, C_r)
      - label: Parallel flow
        y: effectiveness_parallel(NTU, C_r)
    marks:
      - {x: NTU, y: eps, label: eps}
      - {y: eps}
assumptions:
  - The flow is steady, and no heat leaks to the surroundings or is conducted along the exchanger.
  - The overall coefficient and the specific heats are constant.
solve:
  C_hot: m_hot * cp_hot
  C_cold: m_cold * cp_cold
  C_min: min(C_hot, C_cold)
  C_r: capacity_ratio(C_hot, C_cold)
  Q: C_cold * (T_cold_out - T_cold_in)
  eps:
    equation: Q / (C_min * (T_hot_in - T_cold_in))
    say: In a design the duty is known, so the effectiveness comes first and NTU follows from it.
  NTU: NTU_counterflow(eps, C_r)
  A: NTU * C_min / U
  eps_parallel:
    equation: 1 / (1 + C_r)
    say: In parallel flow the best that any area can do is to bring both outlets to one temperature.
  parallel: possible if eps < eps_parallel else impossible
ask:
  eps:
    prompt: Find the effectiveness that the recuperator must have.
  NTU:
    prompt: Find the number of transfer units needed in counterflow.
  A:
    prompt: Find the heat transfer area needed in counterflow.
    unit: m^2
  parallel:
    prompt: >-
      Parallel flow would keep the hottest part of the wall cooler. Could it preheat the air as
      required?
    options:
      possible: Yes, with enough area.
      impossible: No, not with any area.
comment: >-
  The log-mean method gives the same area. The curves flatten as NTU grows, so each further degree of
  preheat costs more area than the last.
hints:
  - The effectiveness is the duty divided by the greatest duty that the inlets allow.
  - In a very long parallel-flow exchanger, both streams leave at the same temperature.
mistakes:
  - say: This bases the greatest possible duty on the larger capacity rate. The smaller limits it.
    with:
      eps: Q / (max(C_hot, C_cold) * (T_hot_in - T_cold_in))
  - say: This turns NTU into an area with the larger capacity rate. NTU is based on the smaller.
    with:
      A: NTU * max(C_hot, C_cold) / U
  - say: This uses a base-10 logarithm. The formula has the natural logarithm.
    with:
      NTU: NTU / ln(10)
examples:
  - given:
      m_cold: 0.6 kg/s
      m_hot: 0.708 kg/s
      cp_hot: 1120 J/(kg*K)
      T_hot_in: 570 degC
      T_cold_in: 16 degC
      T_cold_out: 350 degC
      cp_cold: 1020 J/(kg*K)
      U: 38 W/(m^2*K)
    answers:
      eps: 0.60289
      NTU: 1.3035
      A: 20.994 m^2
      parallel: impossible
    source: model-computed with the ht library's log-mean
