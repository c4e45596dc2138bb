title: Wash water heated by a glycol loop
chapter: 7
tags: [heat exchanger, double pipe, lmtd, energy balance, design]
difficulty: medium
given:
  m_hot:
    value: 0.12 to 0.22 kg/s step 0.01
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  cp_hot: 3450 to 3650 J/(kg*K) step 50
  T_hot_in: 82 to 98 degC step 1
  T_hot_out: 38 to 52 degC step 1
  m_cold:
    value: 0.18 to 0.32 kg/s step 0.01
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  cp_cold: 4180 J/(kg*K)
  T_cold_in: 8 to 18 degC step 1
  U: 800 to 1300 W/(m^2*K) step 25
  D: [18 mm, 20 mm, 22 mm, 25 mm]
require:
  - dT_1 >= 1.2 * dT_2
  - abs(T_cold_out - T_hot_out) > 1[K]
statement: |
  A dairy heats its wash water in a counterflow double-pipe exchanger. A glycol solution of specific
  heat {{ cp_hot }} flows through the inner tube at {{ m_hot }}, and is to cool from {{ T_hot_in }}
  to {{ T_hot_out }}. Water of specific heat {{ cp_cold }} enters the annulus at {{ T_cold_in }} and
  flows at {{ m_cold }}.

  The inner tube has a thin wall and diameter $D$ = {{ D }}. The overall heat transfer coefficient
  is $U$ = {{ U }}, and the outer pipe is well insulated.
figure:
  - kind: exchanger
    arrangement: counter
    in_tubes: hot
    hot_in: [Glycol, m_hot, T_hot_in]
    hot_out: T_hot_out
    cold_in: [Water, m_cold, T_cold_in]
    cold_out: T_cold_out
    label: [U, D]
    length: L
  - kind: plot
    x: {name: x, from: 0, to: L, unit: m, label: Distance from the glycol inlet}
    y: {label: Temperature, unit: degC}
    curves:
      - label: Glycol
        y: T_hot_in - U * pi * D * x * lmtd(dT_1, dT_1 * (dT_2 / dT_1)^(x / L)) / C_hot
      - label: Water
        y: T_cold_out - U * pi * D * x * lmtd(dT_1, dT_1 * (dT_2 / dT_1)^(x / L)) / C_cold
assumptions:
  - The flow is steady, and no heat leaks to the surroundings or is conducted along the pipes.
  - The overall coefficient and the specific heats are constant.
  - The inner tube is thin, so its two surfaces have the same area.
solve:
  C_hot: m_hot * cp_hot
  C_cold: m_cold * cp_cold
  Q:
    equation: C_hot * (T_hot_in - T_hot_out)
    say: The glycol's energy balance gives the duty, and the water's then gives its outlet.
  T_cold_out: T_cold_in + Q / C_cold
  dT_1:
    equation: T_hot_in - T_cold_out
    say: In counterflow each stream's inlet is at the same end as the other's outlet.
  dT_2: T_hot_out - T_cold_in
  dT_lm: lmtd(dT_1, dT_2)
  A: Q / (U * dT_lm)
  L:
    equation: A / (pi * D)
    say: The heat passes through the wall of the inner tube.
  parallel:
    equation: possible if T_cold_out < T_hot_out else impossible
    say: In parallel flow the outlets are side by side, so the water must leave the cooler of the two.
ask:
  T_cold_out:
    prompt: Find the outlet temperature of the water.
    unit: degC
  dT_lm:
    prompt: Find the log-mean temperature difference.
    unit: delta_degC
  L:
    prompt: Find the length of tube needed.
    unit: m
    points: 2
  parallel:
    prompt: Could a parallel-flow exchanger give the same two outlet temperatures?
    options:
      possible: Yes, if it were long enough.
      impossible: No, however long it were.
comment: >-
  The log-mean lies between the two end differences, and below their average. In practice a long
  double pipe is folded into hairpins.
hints:
  - An energy balance on each stream gives the missing temperature.
  - The end differences are between the two streams, not between one stream's inlet and outlet.
mistakes:
  - say: This pairs inlet with inlet, as in parallel flow. Here the streams enter at opposite ends.
    with:
      dT_1: T_hot_in - T_cold_in
      dT_2: T_hot_out - T_cold_out
  - say: This uses a base-10 logarithm. The log-mean has the natural logarithm.
    with:
      dT_lm: dT_lm * ln(10)
  - say: This uses the diameter as a radius in the tube's circumference.
    with:
      L: A / (2 * pi * D)
  - say: This takes a diameter in millimetres as if it were in metres.
    with:
      D: 1000 * D
