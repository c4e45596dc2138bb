title: How hot does a tubular heater run?
chapter: 6
tags: [convection, natural convection, cylinder, radiation, energy balance, implicit]
difficulty: hard
given:
  D: [50 mm, 55 mm, 60 mm, 65 mm]
  L: [0.9 m, 1.2 m, 1.5 m, 1.8 m]
  loading: 110 to 200 W/m step 10
  Q: {equation: loading * L, unit: W, step: 5, us: W}
  eps: 0.8 to 0.95 step 0.01
  T_inf: 4 to 16 degC step 1
  T_f:
    equation: T_inf + Q / (pi * D * L * 25[W/(m^2*K)])
    unit: degC
    step: 5
  nu: {equation: air_nu(T_f), unit: m^2/s}
  k: {equation: air_k(T_f), unit: W/(m*K)}
  Pr: {equation: air_Pr(T_f)}
  beta: {equation: ideal_gas_beta(T_f), unit: 1/K}
statement: |
  An electric heater keeps the frost out of a potting shed. It is a horizontal tube of diameter
  $D$ = {{ D }} and length $L$ = {{ L }}, painted to an emissivity $\varepsilon$ = {{ eps }}, and it
  dissipates $Q$ = {{ Q }}. The still air and the walls of the shed are both at
  $T_\infty$ = {{ T_inf }}. Neglect the ends of the tube.

  At an estimated film temperature of {{ T_f }}, air has $\nu$ = {{ nu }}, $k$ = {{ k }},
  $\mathrm{Pr}$ = {{ Pr }} and $\beta$ = {{ beta }}. Keep these values as you iterate, and use

  $$\mathrm{Nu} = \left(0.60 + \frac{0.387\,\mathrm{Ra}^{1/6}}{[1 + (0.559/\mathrm{Pr})^{9/16}]^{8/27}}\right)^2$$
figure:
  - kind: free-convection
    shape: cylinder
    fluid: [Still air, T_inf]
    surface: [T_s, eps]
    surroundings: [Walls, T_inf]
    diameter: D
    heat_out: Q_conv
    radiation_out: Q_rad
    note: [L, Q]
  - kind: plot
    x: {name: T_s, from: 'T_inf + 1[K]', to: 'T_s + 20[K]', label: Surface temperature}
    y: {label: Heat loss, unit: W}
    curves:
      - {y: Q_conv + Q_rad, label: Total}
      - {y: Q_conv, label: Convection alone}
    marks:
      - {x: T_s, y: Q, label: T_s}
      - {y: Q}
assumptions:
  - The tube is isothermal and in a steady state, and its ends lose no heat.
  - It is grey, and small beside the shed.
  - Properties are constant at the estimated film temperature.
solve:
  A: pi * D * L
  T_s:
    equation: Q = Q_conv + Q_rad
    between: T_inf + 0.01[K] and 1000[K]
    say: >-
      The tube warms until it loses all that it dissipates. Both losses depend on the unknown
      temperature, so try values until the balance closes.
  dT: T_s - T_inf
  Ra: rayleigh(beta, dT, D, nu, Pr)
  Nu: Nu_horizontal_cylinder(Ra, Pr)
  h: film_coefficient(Nu, k, D)
  Q_conv: h * A * dT
  Q_rad: radiation_rate(eps, A, T_s, T_inf)
ask:
  T_s:
    prompt: Find the steady temperature of the tube's surface.
    unit: degC
    points: 3
    tolerance: 0.6 K
    tolerance_reason: It is found by trial and error.
  h:
    prompt: Find the convection coefficient at that temperature.
    unit: W/(m^2*K)
  Q_rad:
    prompt: Find the net rate at which the tube radiates.
    unit: W
    tolerance: 2%
    tolerance_reason: It inherits the error left in the surface temperature.
comment: >-
  The two losses add up to the power dissipated, which checks the iteration. The convection
  coefficient changes slowly with temperature, so a few trials are enough.
hints:
  - In a steady state, the power equals the loss by convection plus the loss by radiation.
  - >-
    Guess a surface temperature, find both losses, and compare their sum with the power. The
    estimated film temperature suggests a first guess.
mistakes:
  - say: This leaves radiation out of the balance. A painted tube in still air radiates a great deal.
    with:
      T_s: Q = Q_conv
  - say: This treats the tube as black. Its emissivity scales the radiation.
    with:
      Q_rad: radiation_rate(1, A, T_s, T_inf)
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, D, nu)
examples:
  - given:
      D: 60 mm
      L: 0.9 m
      Q: 160 W
      eps: 0.81
      T_inf: 9 degC
      nu: 1.75e-05 m^2/s
      k: 0.0277 W/(m*K)
      Pr: 0.705
      beta: 0.00314 1/K
    answers:
      T_s: 81.911 degC
      h: 6.916 W/(m^2*K)
      Q_rad: 74.456 W
    source: model-computed by fixed-point iteration on the ht library's correlation
