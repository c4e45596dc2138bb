title: A polished ball left to cool
chapter: 6
tags: [convection, natural convection, sphere, lumped]
difficulty: hard
given:
  metal: [aluminium, brass, copper]
  D: 25 to 80 mm step 5
  T_i: 95 to 130 degC step 5
  T_end: 50 to 70 degC step 5
  T_inf: 16 to 26 degC step 1
  rho: {equation: solid_rho(metal), unit: kg/m^3}
  cp: {equation: solid_cp(metal), unit: J/(kg*K)}
  k_solid: {equation: solid_k(metal), unit: W/(m*K)}
  nu:
    equation: air_nu((T_i + T_end) / 4 + T_inf / 2)
    unit: m^2/s
  k:
    equation: air_k((T_i + T_end) / 4 + T_inf / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_i + T_end) / 4 + T_inf / 2)
  beta:
    equation: ideal_gas_beta((T_i + T_end) / 4 + T_inf / 2)
    unit: 1/K
statement: |
  A solid {{ metal }} ball of diameter $D$ = {{ D }} leaves a drying oven at $T_i$ = {{ T_i }} and
  hangs on a thread in still air at $T_\infty$ = {{ T_inf }}. It can be packed once it has cooled to
  $T_\mathrm{end}$ = {{ T_end }}. The metal has $\rho$ = {{ rho }}, $c_p$ = {{ cp }} and
  $k_\mathrm{solid}$ = {{ k_solid }}. It is polished, so neglect radiation.

  Treat the convection coefficient as constant, at its value when the ball is midway between its
  first and last temperatures. The air then has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and
  $\beta$ = {{ beta }}. For a sphere, use

  $$\mathrm{Nu} = 2 + \frac{0.589\,\mathrm{Ra}^{1/4}}{[1 + (0.469/\mathrm{Pr})^{9/16}]^{4/9}}$$
figure:
  - kind: free-convection
    shape: sphere
    fluid: [Still air, T_inf]
    surface: [metal, T_i]
    diameter: D
  - kind: plot
    x: {name: time, from: 0, to: 2.5 * t, unit: min, label: Time}
    y: {label: Temperature of the ball, unit: degC}
    curves:
      - y: lumped_temperature(T_i, T_inf, time, tau)
    marks:
      - {x: t, y: T_end, label: t}
      - {y: T_inf, label: T_inf}
assumptions:
  - The ball's temperature is uniform at each moment, as the Biot number confirms.
  - The convection coefficient and all properties are constant.
  - Radiation and conduction along the thread are negligible.
solve:
  dT:
    equation: (T_i + T_end) / 2 - T_inf
    unit: delta_degC
    say: Buoyancy weakens as the ball cools, so one mean difference stands for the whole process.
  Ra: rayleigh(beta, dT, D, nu, Pr)
  Nu: Nu_sphere_natural(Ra, Pr)
  h: film_coefficient(Nu, k, D)
  L_c:
    equation: D / 6
    unit: mm
    say: The lumped model uses volume over surface area, and the conductivity of the solid.
  Bi: lumped_biot(h, L_c, k_solid)
  tau:
    equation: rho * cp * L_c / h
    unit: min
    say: The Biot number is far below 0.1, so the excess over the air decays exponentially.
  t: lumped_time(T_i, T_inf, T_end, tau)
ask:
  h:
    prompt: Find the convection coefficient.
    unit: W/(m^2*K)
    points: 2
  Bi:
    prompt: Find the Biot number, based on the ball's volume divided by its surface area.
  t:
    prompt: How long must the ball hang?
    unit: min
    points: 2
comment: >-
  The true coefficient is a little higher at the start and lower at the end. It varies only as about
  the fourth root of the temperature difference, which is why one mean value serves.
hints:
  - Ra and Nu use the diameter and the air's conductivity. Bi uses volume over area and the metal's.
  - If Bi is below 0.1, the ball cools as a single lump.
mistakes:
  - say: This finds the coefficient at the first temperature, and not midway through the cooling.
    with:
      dT: T_i - T_inf
  - say: This takes the radius as the lumped length, which is volume over surface area.
    with:
      L_c: D / 2
  - say: This puts the air's conductivity in the Biot number, which needs that of the solid.
    with:
      Bi: h * L_c / k
  - say: This uses a base-10 logarithm. Exponential decay is undone by the natural logarithm.
    with:
      t: t / ln(10)
examples:
  - given:
      D: 55 mm
      T_i: 130 degC
      T_end: 70 degC
      T_inf: 17 degC
      rho: 8530 kg/m^3
      cp: 380 J/(kg*K)
      k_solid: 110 W/(m*K)
      nu: 1.88e-05 m^2/s
      k: 0.0287 W/(m*K)
      Pr: 0.704
      beta: 0.00302 1/K
    answers:
      h: 8.1619 W/(m^2*K)
      Bi: 0.00068016
      t: 45.936 min
    source: model-computed by numerical integration of the energy balance
