title: Viscous heating in a journal bearing
chapter: 5
tags: [forced convection, viscous flow, generation, energy balance]
difficulty: medium
given:
  D: 60 to 120 mm step 5
  W: 40 to 80 mm step 5
  c: 0.15 to 0.3 mm step 0.01
  V: 8 to 14 m/s step 0.5
  T_s: 45 to 60 degC step 1
  k: 0.13 to 0.145 W/(m*K) step 0.005
  mu: 0.03 to 0.06 Pa*s step 0.002
statement: |
  A lightly loaded shaft of diameter $D$ = {{ D }} turns in a sleeve of length $W$ = {{ W }}, with a
  surface speed of $V$ = {{ V }}. Oil with $\mu$ = {{ mu }} and $k$ = {{ k }} fills the gap, which has a
  uniform thickness $c$ = {{ c }}. The sleeve is cooled to $T_s$ = {{ T_s }}, and no heat enters the shaft.

  Treat the film as laminar flow between two flat plates, with constant properties. Shear generates heat
  in it at the rate $\mu\,(du/dy)^2$ per unit volume, and no oil leaks from the ends.
figure:
  - kind: wall
    layers:
      - {label: [Oil, mu, k], thickness: c, fill: liquid}
    left: {insulated: true, surface: [Shaft, V]}
    right: {surface: [Sleeve, T_s], heat_out: Q}
    note: [D, W]
  - kind: plot
    x: {name: y, from: 0, to: c, unit: mm, label: Distance from the shaft}
    y: {label: Temperature of the oil, unit: degC}
    curves:
      - y: T_max - (T_max - T_s) * (y / c)^2
assumptions:
  - The flow is steady and laminar, and the gap is thin enough to be flat.
  - The properties are constant, and all the heat leaves through the sleeve.
solve:
  tau:
    equation: mu * V / c
    unit: Pa
    say: The oil sticks to both surfaces, and no pressure gradient acts, so its speed varies linearly across the gap.
  A: pi * D * W
  Q:
    equation: tau * A * V
    say: All the work that the shaft does against that stress becomes heat.
  e_gen:
    equation: mu * (V / c)^2
    say: The shear is uniform, so the film is a slab with uniform generation and one insulated face.
  T_max: T_s + e_gen * c^2 / (2 * k)
ask:
  tau:
    prompt: Find the shear stress in the oil.
    unit: Pa
  Q:
    prompt: At what rate must heat be removed from the sleeve?
    unit: W
  T_max:
    prompt: Find the highest temperature in the oil.
    unit: degC
    points: 2
comment: >-
  The gap cancels from the temperature rise, which is $\mu V^2/(2k)$. Real oil thins as it warms, so
  the rise grows more slowly with speed than this suggests.
hints:
  - The velocity profile is a straight line.
  - The oil is hottest where no heat crosses it.
mistakes:
  - say: This lets heat leave through both surfaces. None enters the shaft.
    with:
      T_max: T_s + e_gen * c^2 / (8 * k)
  - say: This conducts all the heat across the whole gap. It is generated throughout the film.
    with:
      T_max: T_s + e_gen * c^2 / k
  - say: This uses the shaft's cross-section. The stress acts on its curved surface.
    with:
      A: pi * D^2 / 4
examples:
  - given:
      D: 85 mm
      W: 55 mm
      c: 0.2 mm
      V: 10 m/s
      T_s: 47 degC
      k: 0.14 W/(m*K)
      mu: 0.06 Pa*s
    answers:
      tau: 3000 Pa
      Q: 440.61 W
      T_max: 68.429 degC
    source: model-computed by numerical integration of the flux across the film
