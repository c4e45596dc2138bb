title: The capacity of a steam condenser
chapter: 7
tags: [heat exchanger, condenser, shell and tube, effectiveness]
difficulty: medium
given:
  T_sat: 38 to 54 degC step 1
  h_fg:
    equation: water_h_fg(T_sat)
    unit: kJ/kg
    figures: 4
  N: 120 to 400 step 10
  tube:
    one_of:
      - {D: 19 mm, typical_flow: 0.45 kg/s}
      - {D: 22 mm, typical_flow: 0.6 kg/s}
      - {D: 25 mm, typical_flow: 0.8 kg/s}
  loading: 0.8 to 1.2 step 0.05
  m_dot: {equation: N * typical_flow * loading, unit: kg/s, figures: 2, us: lb/hr}
  L: 6 to 12 m step 0.5
  cp: 4180 J/(kg*K)
  T_in: 12 to 24 degC step 1
  U: 2200 to 3400 W/(m^2*K) step 100
statement: |
  Saturated steam from a small turbine condenses at $T_\mathrm{sat}$ = {{ T_sat }} in the shell of a
  condenser, and leaves as saturated liquid. Its latent heat is $h_\mathrm{fg}$ = {{ h_fg }}.

  Cooling water, with $c_p$ = {{ cp }}, enters at $T_\mathrm{in}$ = {{ T_in }}. Its total flow of
  $\dot{m}$ = {{ m_dot }} is shared among $N$ = {{ N }} thin-walled U-tubes, each of diameter
  $D$ = {{ D }} and of length $L$ = {{ L }} from inlet to outlet. The overall heat transfer
  coefficient is $U$ = {{ U }}. Neglect losses to the surroundings.
figure:
  - kind: exchanger
    arrangement: condenser
    hot_in: [Steam, T_sat]
    hot_out: [Condensate, m_dot_steam]
    cold_in: [Water, m_dot, T_in]
    cold_out: T_out
    label: U
    note: [N, D, L]
  - kind: plot
    x: {name: x, from: 0, to: L, unit: m, label: Distance along a tube}
    y: {label: Temperature, unit: degC}
    curves:
      - label: Steam
        through: [[0, T_sat], [L, T_sat]]
      - label: Water
        y: T_sat - (T_sat - T_in) * exp(-NTU * x / L)
assumptions:
  - The flow is steady, and no heat leaks to the surroundings.
  - The shell side is at the saturation temperature throughout.
  - The overall coefficient and the water's specific heat are constant.
solve:
  A: N * pi * D * L
  C_min:
    equation: m_dot * cp
    say: >-
      The steam gives up heat without cooling, as if its capacity rate were infinite. So the water has
      the smaller one, and $C_r$ = 0.
  NTU: transfer_units(U, A, C_min)
  eps:
    equation: effectiveness_phase_change(NTU)
    say: With one stream at a single temperature, every arrangement has the same effectiveness.
  T_out: T_in + eps * (T_sat - T_in)
  Q: eps * C_min * (T_sat - T_in)
  m_dot_steam:
    equation: Q / h_fg
    say: All of the duty is latent heat.
ask:
  eps:
    prompt: Find the effectiveness of the condenser.
    points: 2
  T_out:
    prompt: Find the outlet temperature of the cooling water.
    unit: degC
  Q:
    prompt: Find the rate of heat transfer.
    unit: MW
  m_dot_steam:
    prompt: Find the rate at which steam condenses.
    unit: kg/s
    us: lb/hr
comment: >-
  The cooling water's flow is many times that of the steam, because a modest rise in temperature
  has to carry away the whole latent heat.
hints:
  - A condensing stream stays at one temperature. What does that make the ratio of capacity rates?
  - For $C_r$ = 0, the effectiveness is $1 - \exp(-\mathrm{NTU})$.
mistakes:
  - say: This sets the area of one tube against the flow through all of them.
    with:
      A: pi * D * L
  - say: This counts each tube's length twice. The length given already runs from inlet to outlet.
    with:
      A: 2 * N * pi * D * L
  - say: This uses the effectiveness for equal capacity rates. A condensing stream makes their ratio zero.
    with:
      eps: NTU / (1 + NTU)
  - say: This keeps the inlet difference all along the tubes, but it shrinks as the water warms.
    with:
      Q: U * A * (T_sat - T_in)
examples:
  - given:
      T_sat: 38 degC
      h_fg: 2411 kJ/kg
      N: 160
      D: 25 mm
      m_dot: 140 kg/s
      L: 8 m
      cp: 4180 J/(kg*K)
      T_in: 24 degC
      U: 3000 W/(m^2*K)
    answers:
      eps: 0.40272
      T_out: 29.638 degC
      Q: 3.2994 MW
      m_dot_steam: 1.3685 kg/s
    source: model-computed by iteration on the ht library's log-mean
