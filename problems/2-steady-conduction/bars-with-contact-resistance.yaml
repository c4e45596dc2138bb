title: Temperature jump at a joint between two bars
chapter: 2
tags: [contact resistance, resistance network]
difficulty: medium
given:
  D: 20 to 50 mm step 5
  L_1: 40 to 100 mm step 10
  first:
    one_of:
      - {metal: aluminium alloy, k_1: 177 W/(m*K)}
      - {metal: brass, k_1: 110 W/(m*K)}
      - {metal: pure aluminium, k_1: 237 W/(m*K)}
  L_2: 50 to 120 mm step 10
  k_2: 390 W/(m*K)
  h_c: 4000 to 14000 W/(m^2*K) step 500
  T_hot: 90 to 160 degC step 5
  T_cold: 12 to 30 degC step 2
statement: |
  In a rig for testing joints, two round bars of diameter $D$ = {{ D }} are pressed end to end, and
  their sides are insulated. The first is {{ metal }}, with $L_1$ = {{ L_1 }} and $k_1$ = {{ k_1 }}.
  The second is copper, with $L_2$ = {{ L_2 }} and $k_2$ = {{ k_2 }}. The contact conductance of the
  joint is $h_c$ = {{ h_c }}.

  A heater holds the free end of the first bar at $T_\mathrm{hot}$ = {{ T_hot }}, and a cooler holds
  that of the second at $T_\mathrm{cold}$ = {{ T_cold }}.
figure:
  - kind: bars
    layers:
      - {label: [metal, k_1], thickness: L_1, fill: metal}
      - {label: h_c, fill: contact}
      - {label: [Copper, k_2], thickness: L_2}
    left: T_hot
    right: T_cold
    heat: Q
    note: D
  - kind: plot
    x: {name: x, from: 0, to: L_1 + L_2, unit: mm, label: Distance from the hot end}
    y: {label: Temperature, unit: degC}
    curves:
      - through:
          - [0, T_hot]
          - [L_1, T_hot - Q * R_1]
          - [L_1, T_cold + Q * R_2]
          - [L_1 + L_2, T_cold]
assumptions:
  - Conduction is steady and along the axis, with constant conductivities.
  - No heat leaves through the sides.
solve:
  A: pi * D^2 / 4
  R_contact:
    equation: contact_resistance(h_c, A)
    say: >-
      The faces touch only at their high spots. The joint has no thickness to speak of, but it
      resists as a film does.
  R_1: wall_resistance(L_1, k_1, A)
  R_2: wall_resistance(L_2, k_2, A)
  Q:
    equation: (T_hot - T_cold) / (R_1 + R_contact + R_2)
    say: With the sides insulated, the two bars and the joint are in series.
  dT_contact: Q * R_contact
ask:
  R_contact:
    prompt: Find the thermal resistance of the whole joint, not that of unit area.
    unit: K/W
  Q:
    prompt: Find the steady heat rate along the bars.
    unit: W
  dT_contact:
    prompt: Find the temperature difference across the joint.
    unit: delta_degC
comment: >-
  The joint resists as much as a length $k_2/h_c$ of the copper bar. Contact resistance matters
  between good conductors, and seldom beside insulation.
hints:
  - Heat flows along the bars, so the area is their cross-section.
  - Treat the joint as a third resistance in the circuit.
mistakes:
  - say: This leaves the joint out of the circuit.
    with:
      Q: (T_hot - T_cold) / (R_1 + R_2)
  - say: This takes the diameter for the radius.
    with:
      A: pi * D^2
  - say: This is the joint's resistance for unit area. Bring in the cross-section.
    with:
      R_contact: 1 / (h_c * 1[m^2])
