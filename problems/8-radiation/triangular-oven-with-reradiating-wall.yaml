title: A tunnel oven with one insulated side
chapter: 8
tags: [radiation, enclosure, view factor, reradiating wall]
difficulty: hard
given:
  w_1: 0.7 to 1.2 m step 0.05
  w_2: 0.7 to 1.2 m step 0.05
  w_3: 0.7 to 1.2 m step 0.05
  T_1: 600 to 850 degC step 10
  T_2: 150 to 280 degC step 10
  eps_1: 0.7 to 0.9 step 0.05
  eps_2: 0.35 to 0.65 step 0.05
  eps_3: {value: 0.5 to 0.8 step 0.1, irrelevant: true}
statement: |
  Coated steel strip is baked in a long oven of triangular section. The heater (side 1) has width
  $w_1$ = {{ w_1 }}, temperature $T_1$ = {{ T_1 }} and emissivity $\varepsilon_1$ = {{ eps_1 }}. The
  strip (side 2) has width $w_2$ = {{ w_2 }}, temperature $T_2$ = {{ T_2 }} and emissivity
  $\varepsilon_2$ = {{ eps_2 }}. Side 3 is a perfectly insulated wall of width $w_3$ = {{ w_3 }} and
  emissivity {{ eps_3 }}.

  Each side is flat, diffuse and grey, with a uniform radiosity. Neglect convection. For a long
  triangular duct, the crossed-strings rule gives $F_{12} = (w_1 + w_2 - w_3)/(2 w_1)$.
figure:
  - kind: enclosure
    sides:
      - {label: [Heater, T_1, eps_1], size: w_1}
      - {label: [Strip, T_2, eps_2], size: w_2}
      - {label: [Insulated, T_3], size: w_3, insulated: true}
    heat: Qp
  - kind: radiation-network
    surfaces:
      - {emission: E_b1, resistance: Rp_1, radiosity: J_1}
      - {emission: E_b2, resistance: Rp_2, radiosity: J_2}
      - {radiosity: J_3}
    between: [Rp_12, Rp_13, Rp_23]
assumptions:
  - The oven is long and in a steady state, and convection is negligible.
  - Each side is isothermal, opaque, diffuse and grey, with a uniform radiosity.
  - The insulated wall reradiates all that it receives.
solve:
  F_12: view_triangle(w_1, w_2, w_3)
  F_13:
    equation: 1 - F_12
    say: A flat side cannot see itself.
  F_23: view_triangle(w_2, w_3, w_1)
  Rp_1:
    equation: (1 - eps_1) / (eps_1 * w_1)
    say: For unit length of oven, each side's area is its width.
  Rp_2: (1 - eps_2) / (eps_2 * w_2)
  Rp_12: 1 / (w_1 * F_12)
  Rp_13: 1 / (w_1 * F_13)
  Rp_23: 1 / (w_2 * F_23)
  Rp_space:
    equation: Rp_12 * (Rp_13 + Rp_23) / (Rp_12 + Rp_13 + Rp_23)
    say: No heat leaves through the wall, so the path by way of it is in parallel with the direct one.
  E_b1: emissive_power(T_1)
  E_b2: emissive_power(T_2)
  Qp: (E_b1 - E_b2) / (Rp_1 + Rp_space + Rp_2)
  J_1:
    equation: E_b1 - Qp * Rp_1
    say: Step in from each end of the network to the radiosities. The wall's lies between them.
  J_2: E_b2 + Qp * Rp_2
  J_3: J_1 - (J_1 - J_2) * Rp_13 / (Rp_13 + Rp_23)
  T_3:
    equation: (J_3 / sigma)^(1/4)
    unit: degC
    say: With no flow through its surface resistance, the wall's emissive power equals its radiosity.
ask:
  F_12:
    prompt: Find the view factor from the heater to the strip.
  Qp:
    prompt: Find the net rate of heat transfer from the heater to the strip, per unit length of oven.
    unit: kW/m
    points: 3
  T_3:
    prompt: Find the temperature of the insulated wall.
    unit: degC
    points: 2
comment: >-
  The wall's emissivity never entered. Whether it reflects radiation or absorbs and emits it again,
  it sends back all that arrives.
hints:
  - Draw the network. The insulated wall is a node through which no heat leaves.
  - Two space resistances in series are in parallel with the third.
  - For a reradiating wall, the radiosity equals $\sigma T^4$.
mistakes:
  - say: This counts only the direct path. Radiation also reaches the strip by way of the wall.
    with:
      Rp_space: Rp_12
  - say: This puts all three space resistances in series. The direct path is in parallel with the rest.
    with:
      Rp_space: Rp_12 + Rp_13 + Rp_23
  - say: This treats the heater and the strip as black. Each has a surface resistance.
    with:
      Rp_1: 0 * Rp_1
      Rp_2: 0 * Rp_2
  - say: This averages the two temperatures. The wall's follows from its radiosity.
    with:
      T_3: (T_1 + T_2) / 2
