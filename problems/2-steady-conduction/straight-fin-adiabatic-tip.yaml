title: Efficiency and effectiveness of an engine's cooling fin
chapter: 2
tags: [fin]
difficulty: medium
given:
  t: 2 to 4 mm step 0.5
  W: 60 to 140 mm step 10
  L: 25 to 55 mm step 5
  casting:
    one_of:
      - {metal: cast iron, k: 52 W/(m*K)}
      - {metal: aluminium alloy, k: 160 W/(m*K)}
  T_b: 140 to 220 degC step 5
  T_inf: 15 to 35 degC step 1
  h: 45 to 110 W/(m^2*K) step 5
statement: |
  The head of an air-cooled engine carries straight fins of {{ metal }}, with $k$ = {{ k }}. One fin
  has thickness $t$ = {{ t }} and width $W$ = {{ W }}, and stands out a length $L$ = {{ L }} from
  its base, which is at $T_b$ = {{ T_b }}. Air at $T_\infty$ = {{ T_inf }} cools both faces and both
  narrow edges with $h$ = {{ h }}.

  Treat the tip as insulated, with no correction to the length, and neglect radiation.
figure:
  kind: fin
  shape: straight
  label: k
  base: T_b
  fluid: [Air, T_inf, h]
  length: L
  thickness: t
  width: W
  tip: T_tip
  insulated_tip: true
  heat: Q
assumptions:
  - The state is steady, and the temperature varies only from base to tip.
  - The conductivity and the coefficient are uniform, and radiation is negligible.
  - The tip loses no heat.
solve:
  P:
    equation: 2 * (W + t)
    say: The air touches the whole perimeter of the section, edges included.
  A_c: W * t
  m: fin_parameter(h, P, k, A_c)
  theta_b: T_b - T_inf
  eta:
    equation: tanh(m * L) / (m * L)
    say: >-
      The efficiency is the share that the fin achieves of what it would lose if it were all at the
      base temperature.
  Q: eta * h * P * L * theta_b
  effectiveness:
    equation: fin_effectiveness(Q, h, A_c, theta_b)
    symbol: \varepsilon_f
    say: The effectiveness compares the fin with the bare patch of the head that it covers.
  T_tip:
    equation: T_inf + theta_b / cosh(m * L)
    say: >-
      The excess temperature falls along the fin as a hyperbolic cosine, which is level at the
      insulated tip.
ask:
  eta: Find the fin's efficiency.
  Q:
    prompt: Find the rate of heat loss from the fin.
    unit: W
  effectiveness: Find the fin's effectiveness, with the same $h$ on the bare head.
  T_tip:
    prompt: Find the temperature of the tip.
    unit: degC
comment: >-
  Effectiveness over efficiency is the ratio of the fin's surface to its footprint. A longer fin is
  more effective but less efficient.
hints:
  - The cross-section is the one that conduction crosses on its way from base to tip.
  - Efficiency compares the fin with an ideal fin; effectiveness compares it with no fin.
mistakes:
  - say: This puts the whole fin at the base temperature, but it cools towards the tip.
    with:
      eta: 1
  - say: This treats the fin as endless.
    with:
      eta: 1 / (m * L)
      T_tip: T_inf + theta_b * exp(-m * L)
  - say: This leaves the two narrow edges out of the perimeter.
    with:
      P: 2 * W
  - say: This is the efficiency. The effectiveness compares the fin with the bare surface.
    with:
      effectiveness: eta
