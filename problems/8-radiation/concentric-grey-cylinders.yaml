title: A hot line in a vacuum jacket
chapter: 8
tags: [radiation, enclosure, view factor, cylinder]
difficulty: medium
given:
  D_1: 30 to 70 mm step 5
  D_2: 90 to 150 mm step 10
  eps_1: 0.55 to 0.85 step 0.05
  eps_2: 0.2 to 0.45 step 0.05
  eps_foil: 0.04 to 0.1 step 0.01
  T_1: 250 to 400 degC step 5
  T_2: 40 to 80 degC step 5
require:
  - D_2 != 2 * D_1
statement: |
  A long pipe carries hot oil along the axis of a cooled steel jacket, and the space between them is
  evacuated. The pipe (surface 1) has outer diameter $D_1$ = {{ D_1 }}, emissivity
  $\varepsilon_1$ = {{ eps_1 }} and temperature $T_1$ = {{ T_1 }}. The inside of the jacket
  (surface 2) has diameter $D_2$ = {{ D_2 }}, emissivity $\varepsilon_2$ = {{ eps_2 }} and
  temperature $T_2$ = {{ T_2 }}. Both surfaces are diffuse and grey.
figure:
  - kind: cylinder
    layers:
      - {label: Oil pipe, diameter: D_1, surface: [T_1, eps_1], fill: liquid}
      - {label: Vacuum, diameter: D_2, surface: [T_2, eps_2]}
    outside: {heat_out: Qp}
  - kind: circuit
    path: [node: E_b1, Rp_1, node: $J_1$, Rp_12, node: $J_2$, Rp_2, node: E_b2]
    heat: Qp
assumptions:
  - Both surfaces are isothermal, opaque, diffuse and grey.
  - The line is long enough for its ends not to matter, and only radiation crosses the vacuum.
solve:
  F_21:
    equation: D_1 / D_2
    say: All that leaves the pipe reaches the jacket, so $F_{12}$ = 1. Reciprocity gives the view back.
  F_22:
    equation: 1 - F_21
    say: The jacket is concave, and the rest of its view is of itself.
  E_b1: emissive_power(T_1)
  E_b2: emissive_power(T_2)
  Rp_1:
    equation: (1 - eps_1) / (eps_1 * pi * D_1)
    say: Two surface resistances and one space resistance are in series, each for unit length.
  Rp_12: 1 / (pi * D_1)
  Rp_2: (1 - eps_2) / (eps_2 * pi * D_2)
  Qp: (E_b1 - E_b2) / (Rp_1 + Rp_12 + Rp_2)
  Rp_foil:
    equation: (1 - eps_foil) / (eps_foil * pi * D_1)
    say: Foil that touches the pipe changes only the pipe's surface resistance.
  Qp_foil: (E_b1 - E_b2) / (Rp_foil + Rp_12 + Rp_2)
ask:
  F_21:
    prompt: Find the view factor from the jacket to the pipe.
  F_22:
    prompt: Find the view factor from the jacket to itself.
  Qp:
    prompt: Find the net rate at which the pipe loses heat, per unit length.
    unit: W/m
    points: 2
  Qp_foil:
    prompt: >-
      The pipe is wrapped tightly in thin foil of emissivity {{ eps_foil }}, which takes the pipe's
      temperature. Find the new loss per unit length, at the same temperatures.
    unit: W/m
comment: >-
  A surface resistance is inversely proportional to area, so the foil does more good on the pipe than
  it would on the larger jacket.
hints:
  - The pipe is convex and sees only the jacket. Start from that view factor.
  - Draw the network between the two black-body emissive powers. It has three resistances.
mistakes:
  - say: This takes the view factor to be the same both ways, which holds only for equal areas.
    with:
      F_21: 1
  - say: This treats the surfaces as parallel plates of equal area. The jacket is larger than the pipe.
    with:
      Rp_2: (1 - eps_2) / (eps_2 * pi * D_1)
  - say: This treats the jacket as large surroundings, but it reflects radiation back to the pipe.
    with:
      Rp_2: 0 * Rp_2
  - say: This raises Celsius temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      E_b1: sigma * (T_1 - 273.15[K])^4
      E_b2: sigma * (T_2 - 273.15[K])^4
  - say: This raises Fahrenheit temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      E_b1: sigma * (T_1 - 459.67[degR])^4
      E_b2: sigma * (T_2 - 459.67[degR])^4
