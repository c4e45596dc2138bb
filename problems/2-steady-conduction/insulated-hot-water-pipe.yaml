title: Heat loss from a lagged heating pipe
chapter: 2
tags: [cylinder, resistance network]
difficulty: medium
given:
  pipe:
    one_of:
      - {D_in: 0.622 inch, D_out: 0.84 inch}
      - {D_in: 0.824 inch, D_out: 1.05 inch}
      - {D_in: 1.049 inch, D_out: 1.315 inch}
      - {D_in: 1.38 inch, D_out: 1.66 inch}
      - {D_in: 1.61 inch, D_out: 1.9 inch}
  L: 20 to 90 ft step 5
  k_pipe: 26 to 35 Btu/(hr*ft*degF) step 1
  t_ins: [0.5 inch, 0.75 inch, 1 inch, 1.5 inch]
  k_ins: 0.022 to 0.04 Btu/(hr*ft*degF) step 0.002
  T_in: 130 to 190 degF step 5
  T_out: 40 to 65 degF step 1
  h_in: 150 to 400 Btu/(hr*ft^2*degF) step 25
  h_out: 1.2 to 2.4 Btu/(hr*ft^2*degF) step 0.1
statement: |
  A steel heating pipe of length $L$ = {{ L }} runs through an unheated basement. It has inner
  diameter $D_\mathrm{in}$ = {{ D_in }}, outer diameter $D_\mathrm{out}$ = {{ D_out }} and
  conductivity $k_\mathrm{pipe}$ = {{ k_pipe }}, and wears a foam sleeve of thickness
  $t_\mathrm{ins}$ = {{ t_ins }} and conductivity $k_\mathrm{ins}$ = {{ k_ins }}.

  The water stays at $T_\mathrm{in}$ = {{ T_in }} along the whole run, with a heat transfer
  coefficient $h_\mathrm{in}$ = {{ h_in }}. The basement is at $T_\mathrm{out}$ = {{ T_out }}, and
  the coefficient on the outside of the sleeve, radiation included, is
  $h_\mathrm{out}$ = {{ h_out }}. Neglect contact resistance.
figure:
  - kind: cylinder
    layers:
      - {label: [Water, T_in, h_in], diameter: D_in}
      - {label: [Steel, k_pipe], diameter: D_out}
      - {label: [Foam, k_ins], thickness: t_ins, surface: T_s}
    outside: {fluid: [Air, T_out, h_out], heat_out: Q}
    note: L
  - kind: circuit
    path: [node: T_in, R_in, R_pipe, R_ins, node: T_s, R_out, node: T_out]
    heat: Q
assumptions:
  - Conduction is steady and radial, with constant conductivities.
  - The water cools too little along the pipe to matter.
  - The sleeve is in perfect contact with the pipe.
solve:
  r_1:
    equation: D_in / 2
    unit: inch
    say: Three radii bound the steel and the foam.
  r_2: {equation: D_out / 2, unit: inch}
  r_3: {equation: r_2 + t_ins, unit: inch}
  R_in:
    equation: 1 / (2 * pi * r_1 * L * h_in)
    say: >-
      The water film, the steel, the foam and the air film are in series. The air touches the foam,
      so its film has the outermost radius.
  R_pipe: cylinder_resistance(r_1, r_2, k_pipe, L)
  R_ins: cylinder_resistance(r_2, r_3, k_ins, L)
  R_out: 1 / (2 * pi * r_3 * L * h_out)
  R_total: R_in + R_pipe + R_ins + R_out
  Q: (T_in - T_out) / R_total
  T_s:
    equation: T_out + Q * R_out
    say: Only the air film lies between the sleeve's surface and the basement.
ask:
  Q:
    prompt: Find the rate of heat loss from the pipe.
    unit: Btu/hr
    points: 2
  T_s:
    prompt: Find the temperature of the outer surface of the sleeve.
    unit: degF
comment: >-
  The foam is the largest resistance, so its surface is nearer to the temperature of the basement
  than to that of the water.
hints:
  - Draw the circuit from the water to the air. It has two films and two cylindrical layers.
  - Put the radii in the same unit of length as the coefficients before you find the films' areas.
mistakes:
  - say: This puts the outer film on the bare pipe. It acts on the outside of the sleeve.
    with:
      R_out: 1 / (2 * pi * r_2 * L * h_out)
  - say: This leaves out the air film.
    with:
      R_total: R_in + R_pipe + R_ins
  - say: This uses the diameters as radii.
    with:
      r_1: D_in
      r_2: D_out
  - say: This treats the sleeve as a flat wall, but its area grows with the radius.
    with:
      R_ins: t_ins / (k_ins * 2 * pi * r_2 * L)
  - say: This uses base-10 logarithms. The resistance of a cylinder has the natural logarithm.
    with:
      R_pipe: log10(r_2 / r_1) / (2 * pi * k_pipe * L)
      R_ins: log10(r_3 / r_2) / (2 * pi * k_ins * L)
