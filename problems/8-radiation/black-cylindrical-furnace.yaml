title: Three black surfaces in a round furnace
chapter: 8
tags: [radiation, enclosure, view factor, black body, energy balance]
difficulty: medium
given:
  r: 0.25 to 0.5 m step 0.05
  H: 0.3 to 0.6 m step 0.05
  F_12:
    equation: view_coaxial_discs(r, r, H)
  T_1: 850 to 1050 degC step 10
  T_2: 200 to 400 degC step 10
  T_3: 450 to 620 degC step 10
statement: |
  The chamber of a furnace is an upright cylinder of radius $r$ = {{ r }} and height $H$ = {{ H }}.
  Its electrically heated roof (surface 1) is at $T_1$ = {{ T_1 }}. The charge covers the floor
  (surface 2) and is at $T_2$ = {{ T_2 }}, and the side wall (surface 3) is at $T_3$ = {{ T_3 }}.

  The view factor from the roof to the floor is $F_{12}$ = {{ F_12 }}. Treat all three surfaces as
  black, and neglect convection.
figure:
  - kind: view-factor
    shape: discs
    first: {label: [Floor (2), T_2], size: r}
    second: {label: [Roof (1), T_1], size: r}
    gap: H
    third: {label: [Wall (3), T_3]}
assumptions:
  - Each surface is isothermal and black.
  - The gas neither absorbs nor emits, and convection is negligible.
solve:
  A_1: pi * r^2
  F_13:
    equation: 1 - F_12
    say: The flat roof sees only the floor and the wall. By symmetry, the floor sees the wall equally.
  Q_12:
    equation: black_exchange(T_1, T_2, A_1, F_12)
    say: Black surfaces reflect nothing, so each pair exchanges heat as if the third were not there.
  Q_13: black_exchange(T_1, T_3, A_1, F_13)
  Q_32:
    equation: black_exchange(T_3, T_2, A_1, F_13)
    say: By reciprocity and that symmetry, $A_3 F_{32} = A_1 F_{13}$, so the wall's area is not needed.
  Q_roof:
    equation: Q_12 + Q_13
    say: A surface's net rate is the sum of its exchanges with the others.
  Q_floor: Q_12 + Q_32
  Q_wall: Q_13 - Q_32
ask:
  Q_roof:
    prompt: Find the net rate at which radiation leaves the roof.
    unit: kW
  Q_floor:
    prompt: Find the net rate at which the charge gains heat.
    unit: kW
  Q_wall:
    prompt: Find the net rate at which the side wall gains heat.
    unit: kW
comment: The gains of the charge and the wall add up to the roof's output, as they must in an enclosure.
hints:
  - Find the net exchange between each pair of surfaces, and then add those that involve each surface.
  - The roof and the floor have the same view of the wall.
mistakes:
  - say: This counts only the exchange between roof and floor. Each also exchanges with the wall.
    with:
      Q_roof: Q_12
      Q_floor: Q_12
  - say: This pairs the wall's area with the view factor from the floor. Apply reciprocity first.
    with:
      Q_32: black_exchange(T_3, T_2, 2 * pi * r * H, F_13)
  - say: This leaves out what the wall passes on to the charge.
    with:
      Q_wall: Q_13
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
      r: 0.3 m
      H: 0.4 m
      F_12: 0.286
      T_1: 1040 degC
      T_2: 370 degC
      T_3: 520 degC
    answers:
      Q_roof: 42.357 kW
      Q_floor: 15.421 kW
      Q_wall: 26.936 kW
    source: model-computed by solving the radiosity equations as a matrix
