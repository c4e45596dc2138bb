title: Boil-off from a spherical vacuum flask
chapter: 8
tags: [radiation, enclosure, shield, sphere, energy balance]
difficulty: medium
given:
  D_1: 0.4 to 0.8 m step 0.05
  gap: 0.06 to 0.12 m step 0.01
  D_2: {equation: D_1 + 2 * gap, unit: m}
  D_s: {equation: D_1 + gap, unit: m}
  T_1: 77 K
  T_2: 280 to 305 K step 1
  eps_1: 0.03 to 0.07 step 0.01
  eps_2: 0.06 to 0.14 step 0.01
  eps_s: 0.02 to 0.05 step 0.01
  h_fg: 199 kJ/kg
statement: |
  Liquid nitrogen, of latent heat $h_\mathrm{fg}$ = {{ h_fg }}, is kept in a vented spherical vessel
  of diameter $D_1$ = {{ D_1 }}. The vessel's outer surface is at $T_1$ = {{ T_1 }} and has emissivity
  $\varepsilon_1$ = {{ eps_1 }}. A concentric shell surrounds it, with inner diameter
  $D_2$ = {{ D_2 }}, emissivity $\varepsilon_2$ = {{ eps_2 }} and temperature $T_2$ = {{ T_2 }}.

  The space between them is evacuated, and all surfaces are diffuse and grey. Neglect conduction
  through the neck and supports.
figure:
  - kind: sphere
    layers:
      - {label: Liquid nitrogen, diameter: D_1, surface: [T_1, eps_1], fill: liquid}
      - {label: Vacuum, diameter: D_2, surface: [T_2, eps_2]}
    outside: {heat_in: Q}
  - kind: circuit
    path: [node: E_b2, R_2, node: $J_2$, R_12, node: $J_1$, R_1, node: E_b1]
    heat: Q
assumptions:
  - The surfaces are isothermal, opaque, diffuse and grey.
  - Only radiation crosses the vacuum, and all the heat that arrives boils nitrogen.
solve:
  A_1: pi * D_1^2
  A_2: pi * D_2^2
  E_b1: emissive_power(T_1)
  E_b2: emissive_power(T_2)
  R_1: surface_resistance(eps_1, A_1)
  R_12:
    equation: 1 / A_1
    say: The vessel sees only the shell, so its view factor is one.
  R_2: surface_resistance(eps_2, A_2)
  Q: (E_b2 - E_b1) / (R_1 + R_12 + R_2)
  m_dot:
    equation: Q / h_fg
    say: The liquid is at its boiling point, so the heat goes into vapour and not into warming it.
  A_s: pi * D_s^2
  R_s:
    equation: 2 * surface_resistance(eps_s, A_s) + 1 / A_s
    say: A shield adds a surface resistance for each face, and the space resistance of one more gap.
  Q_shield: (E_b2 - E_b1) / (R_1 + R_12 + R_s + R_2)
ask:
  Q:
    prompt: Find the rate at which heat reaches the nitrogen.
    unit: W
    points: 2
  m_dot:
    prompt: Find the rate at which nitrogen boils away.
    unit: kg/day
  Q_shield:
    prompt: >-
      A thin concentric shield of diameter {{ D_s }}, with emissivity {{ eps_s }} on both sides, is
      added in the vacuum. Find the new heat rate.
    unit: W
    points: 2
comment: >-
  The surface resistances dwarf the space resistance, so it is the finish that insulates and not the
  width of the gap. The cold vessel's own emission is under 1% of the driving difference.
hints:
  - This is a two-surface enclosure in which the inner surface sees only the outer.
  - Each surface resistance uses that surface's own area, and a shield has two surfaces.
mistakes:
  - say: This treats the surfaces as parallel plates of equal area. The shell is larger than the vessel.
    with:
      R_2: surface_resistance(eps_2, A_1)
  - say: This treats the shell as large surroundings, but it is close by and reflects strongly.
    with:
      R_2: 0 * R_2
  - say: This uses the diameters as radii in the areas.
    with:
      A_1: 4 * pi * D_1^2
      A_2: 4 * pi * D_2^2
      A_s: 4 * pi * D_s^2
  - say: This gives the shield one surface resistance. It has one for each face.
    with:
      R_s: surface_resistance(eps_s, A_s) + 1 / A_s
examples:
  - given:
      D_1: 0.4 m
      D_2: 0.54 m
      D_s: 0.47 m
      T_1: 77 K
      T_2: 286 K
      eps_1: 0.07
      eps_2: 0.13
      eps_s: 0.04
      h_fg: 199 kJ/kg
    answers:
      Q: 10.563 W
      m_dot: 4.5863 kg/day
      Q_shield: 3.5491 W
    source: model-computed by solving the radiosity equations as a matrix
