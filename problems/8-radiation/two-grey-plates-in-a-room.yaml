title: A radiant panel, its target and the room
chapter: 8
tags: [radiation, enclosure, radiosity, view factor]
difficulty: hard
given:
  L: 0.8 to 1.5 m step 0.1
  W: 0.5 to 0.8 m step 0.05
  H: 0.25 to 0.5 m step 0.05
  F_12:
    equation: view_parallel_rectangles(L / H, W / H)
  T_1: 500 to 750 degC step 10
  T_2: 100 to 200 degC step 10
  T_3: 15 to 30 degC step 1
  eps_1: 0.6 to 0.85 step 0.05
  eps_2: 0.35 to 0.65 step 0.05
require:
  - J_2 > 1.5 * E_b2
  - Q_3 > Q_2
statement: |
  A radiant panel (surface 1) faces a metal sheet (surface 2) of the same size, {{ L }} by {{ W }},
  across a gap $H$ = {{ H }}. The view factor between them is $F_{12}$ = {{ F_12 }}. The panel is at
  $T_1$ = {{ T_1 }} with emissivity $\varepsilon_1$ = {{ eps_1 }}, and the sheet is at
  $T_2$ = {{ T_2 }} with emissivity $\varepsilon_2$ = {{ eps_2 }}. The sides of the gap are open to a
  large workshop (surface 3) at $T_3$ = {{ T_3 }}.

  The two facing surfaces are diffuse and grey, each with a uniform radiosity. Consider only
  radiation, and only those two faces.
figure:
  - kind: view-factor
    shape: parallel
    first: {label: [Panel (1), T_1, eps_1], size: W}
    second: {label: [Sheet (2), T_2, eps_2]}
    length: L
    gap: H
    note: [T_3, F_12]
  - kind: radiation-network
    surfaces:
      - {emission: E_b1, resistance: R_1, radiosity: J_1}
      - {emission: E_b2, resistance: R_2, radiosity: J_2}
      - {radiosity: E_b3}
    between: ["$1/(A F_{12})$", "$1/(A F_{13})$", "$1/(A F_{23})$"]
assumptions:
  - The panel and the sheet are isothermal, opaque, diffuse and grey, with uniform radiosities.
  - The workshop is so large that it acts as a black surface.
solve:
  A: L * W
  F_13:
    equation: 1 - F_12
    say: The rest of the panel's view is of the workshop, and so is the rest of the sheet's.
  E_b1: emissive_power(T_1)
  E_b2: emissive_power(T_2)
  E_b3: emissive_power(T_3)
  a_1:
    equation: eps_1 * E_b1 + (1 - eps_1) * F_13 * E_b3
    say: >-
      A radiosity is emission plus reflection. That gives $J_1 = a_1 + b_1 J_2$ and
      $J_2 = a_2 + b_2 J_1$, where each $a$ collects what is already known.
  b_1: (1 - eps_1) * F_12
  a_2: eps_2 * E_b2 + (1 - eps_2) * F_13 * E_b3
  b_2: (1 - eps_2) * F_12
  J_1:
    equation: (a_1 + b_1 * a_2) / (1 - b_1 * b_2)
    say: Put the second equation into the first.
  J_2: a_2 + b_2 * J_1
  R_1:
    equation: surface_resistance(eps_1, A)
    say: Each net rate is the flow through that surface's own resistance.
  Q_1: (E_b1 - J_1) / R_1
  R_2: surface_resistance(eps_2, A)
  Q_2: (J_2 - E_b2) / R_2
  Q_3:
    equation: A * F_13 * (J_1 + J_2 - 2 * E_b3)
    say: As a check, find what the workshop gains from the two surfaces.
ask:
  J_1:
    prompt: Find the radiosity of the panel.
    unit: kW/m^2
    points: 2
  J_2:
    prompt: Find the radiosity of the sheet.
    unit: kW/m^2
  Q_1:
    prompt: Find the net rate at which radiation leaves the panel.
    unit: kW
  Q_2:
    prompt: Find the net rate at which the sheet gains heat by radiation.
    unit: kW
comment: >-
  The gains of the sheet and the workshop add up to the panel's output. The workshop takes most of it,
  which is why radiant ovens have reflecting or insulated sides.
hints:
  - The workshop acts as a black third surface, so its radiosity is known.
  - Write a balance at each of the two unknown radiosities, and solve the pair together.
  - Carry extra figures, because the net rates come from differences.
mistakes:
  - say: This counts only emission in the radiosities. Each surface also reflects what reaches it.
    with:
      J_1: eps_1 * E_b1
      J_2: eps_2 * E_b2
  - say: This treats the pair as a closed two-surface enclosure, but the workshop takes heat from both.
    with:
      Q_1: two_surface_rate(T_1, T_2, eps_1, eps_2, A, A, F_12)
      Q_2: two_surface_rate(T_1, T_2, eps_1, eps_2, A, A, F_12)
  - say: This raises Celsius temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      T_1: T_1 - 273.15[K]
      T_2: T_2 - 273.15[K]
      T_3: T_3 - 273.15[K]
  - say: This raises Fahrenheit temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      T_1: T_1 - 459.67[degR]
      T_2: T_2 - 459.67[degR]
      T_3: T_3 - 459.67[degR]
examples:
  - given:
      L: 1 m
      W: 0.75 m
      F_12: 0.482
      T_1: 660 degC
      T_2: 160 degC
      T_3: 27 degC
      eps_1: 0.6
      eps_2: 0.4
    answers:
      J_1: 27.614 kW/m^2
      J_2: 8.9273 kW/m^2
      Q_1: 17.304 kW
      Q_2: 3.4656 kW
    source: model-computed by solving the radiosity equations as a matrix
