title: Heat loss through a double-glazed window
chapter: 2
tags: [plane wall, resistance network]
difficulty: medium
given:
  H: 0.8 to 1.8 m step 0.1
  W: 0.9 to 2.4 m step 0.1
  L_glass: [3 mm, 4 mm, 5 mm, 6 mm]
  k_glass: 0.78 to 1.02 W/(m*K) step 0.06
  L_air: 7 to 13 mm step 1
  k_air: 0.025 W/(m*K)
  T_in: 18 to 25 degC step 1
  T_out: -20 to -2 degC step 1
  h_in: 7 to 10 W/(m^2*K) step 0.5
  h_out: 20 to 40 W/(m^2*K) step 2
statement: |
  A classroom has a double-glazed window of height $H$ = {{ H }} and width $W$ = {{ W }}. Each of
  its two panes has thickness $L_\mathrm{glass}$ = {{ L_glass }} and conductivity
  $k_\mathrm{glass}$ = {{ k_glass }}. The air sealed between them, of thickness
  $L_\mathrm{air}$ = {{ L_air }} and conductivity $k_\mathrm{air}$ = {{ k_air }}, is still and
  passes heat by conduction alone.

  On a winter morning the room is at $T_\mathrm{in}$ = {{ T_in }} and the outdoor air at
  $T_\mathrm{out}$ = {{ T_out }}. The heat transfer coefficients, radiation included, are
  $h_\mathrm{in}$ = {{ h_in }} indoors and $h_\mathrm{out}$ = {{ h_out }} outdoors. Neglect the
  frame.
figure:
  - kind: wall
    layers:
      - {label: Glass, thickness: L_glass}
      - {label: Air, thickness: L_air}
      - {label: Glass, thickness: L_glass}
    left: {fluid: [Room, T_in, h_in], surface: T_s_in}
    right: {fluid: [Outdoors, T_out, h_out]}
    heat: Q
  - kind: circuit
    path: [node: T_in, R_in, node: T_s_in, R_glass, R_air, R_glass, R_out, node: T_out]
    heat: Q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivities.
  - Neither convection nor radiation crosses the gap.
  - No sunlight is absorbed, and the frame carries no heat.
solve:
  A: H * W
  R_in:
    equation: film_resistance(h_in, A)
    say: >-
      The same heat crosses a film, a pane, the gap, a second pane and a second film, so there are
      five resistances in series.
  R_glass: wall_resistance(L_glass, k_glass, A)
  R_air: wall_resistance(L_air, k_air, A)
  R_out: film_resistance(h_out, A)
  R_total: R_in + 2 * R_glass + R_air + R_out
  Q:
    equation: (T_in - T_out) / R_total
    say: The total resistance goes with the whole difference, from air to air.
  T_s_in:
    equation: T_in - Q * R_in
    say: Only the indoor film lies between the room air and the glass.
ask:
  R_total:
    prompt: Find the thermal resistance of the whole window, from the room air to the outdoor air.
    unit: K/W
  Q:
    prompt: Find the rate of heat loss through the window.
    unit: W
  T_s_in:
    prompt: Find the temperature of the glass surface that faces the room.
    unit: degC
comment: >-
  The air gap is the largest of the five resistances, and the glass the smallest. The panes do their
  work by holding the air still.
hints:
  - Draw the thermal circuit from the room air to the outdoor air, and count its resistances.
  - >-
    Once the heat rate is known, the drop across any one resistance is that rate times the
    resistance.
mistakes:
  - say: This leaves out the air films on the two sides of the window.
    with:
      R_total: 2 * R_glass + R_air
  - say: This leaves out the outdoor air film.
    with:
      R_total: R_in + 2 * R_glass + R_air
  - say: This is the value for unit area. Bring in the area of the window.
    with:
      A: 1[m^2]
  - say: This puts the air gap in parallel with the panes, but the heat must cross each in turn.
    with:
      R_total: R_in + parallel_resistance(2 * R_glass, R_air) + R_out
