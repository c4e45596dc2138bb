title: Temperature drops in a lagged steam main
chapter: 2
tags: [cylinder, resistance network]
difficulty: medium
given:
  pipe:
    one_of:
      - {D_in: 40.9 mm, D_out: 48.3 mm}
      - {D_in: 52.5 mm, D_out: 60.3 mm}
      - {D_in: 62.7 mm, D_out: 73 mm}
      - {D_in: 77.9 mm, D_out: 88.9 mm}
      - {D_in: 102 mm, D_out: 114 mm}
  k_pipe: 42 to 54 W/(m*K) step 2
  t_ins: 25 to 60 mm step 5
  k_ins: 0.045 to 0.075 W/(m*K) step 0.005
  T_in: 180 to 340 degC step 5
  T_out: 5 to 25 degC step 1
  h_in: 60 to 150 W/(m^2*K) step 10
  h_out: 10 to 22 W/(m^2*K) step 1
statement: |
  A long steel main carries superheated steam at $T_\mathrm{in}$ = {{ T_in }} across a factory yard.
  The pipe has inner diameter $D_\mathrm{in}$ = {{ D_in }}, outer diameter
  $D_\mathrm{out}$ = {{ D_out }} and conductivity $k_\mathrm{pipe}$ = {{ k_pipe }}. It is lagged
  with mineral wool of thickness $t_\mathrm{ins}$ = {{ t_ins }} and conductivity
  $k_\mathrm{ins}$ = {{ k_ins }}.

  The heat transfer coefficient on the steam side is $h_\mathrm{in}$ = {{ h_in }}. The yard is at
  $T_\mathrm{out}$ = {{ T_out }}, and the coefficient on the outside of the lagging, radiation
  included, is $h_\mathrm{out}$ = {{ h_out }}. Neglect contact resistance.
figure:
  - kind: cylinder
    layers:
      - {label: [Steam, T_in, h_in], diameter: D_in}
      - {label: [Steel, k_pipe], diameter: D_out}
      - {label: [Mineral wool, k_ins], thickness: t_ins}
    outside: {fluid: [Air, T_out, h_out], heat_out: Qp}
  - kind: circuit
    path: [node: T_in, Rp_in, Rp_pipe, Rp_ins, Rp_out, node: T_out]
    heat: Qp
  - kind: plot
    x: {name: r, from: r_1, to: r_3, unit: mm, label: Radius}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_in - Qp * (Rp_in + ln(r / r_1) / (2 * pi * k_pipe))
        to: r_2
      - y: T_out + Qp * (Rp_out + ln(r_3 / r) / (2 * pi * k_ins))
        from: r_2
    marks: [{y: T_in, label: T_in}, {y: T_out, label: T_out}]
assumptions:
  - Conduction is steady and radial, with constant conductivities.
  - The lagging is in perfect contact with the pipe.
solve:
  r_1:
    equation: D_in / 2
    unit: mm
    say: Three radii bound the two solid layers.
  r_2: {equation: D_out / 2, unit: mm}
  r_3: {equation: r_2 + t_ins, unit: mm}
  Rp_in:
    equation: film_resistance_per_length(h_in, r_1)
    say: >-
      Four resistances are in series, each for unit length. Each film acts on the surface that it
      touches.
  Rp_pipe: cylinder_resistance_per_length(r_1, r_2, k_pipe)
  Rp_ins: cylinder_resistance_per_length(r_2, r_3, k_ins)
  Rp_out: film_resistance_per_length(h_out, r_3)
  Rp_total: Rp_in + Rp_pipe + Rp_ins + Rp_out
  Qp: (T_in - T_out) / Rp_total
  dT_pipe:
    equation: Qp * Rp_pipe
    say: The same heat crosses every layer, so each takes a drop in proportion to its resistance.
  dT_ins: Qp * Rp_ins
ask:
  Qp:
    prompt: Find the rate of heat loss per unit length of pipe.
    unit: W/m
    points: 2
  dT_pipe:
    prompt: Find the temperature drop across the steel wall.
    unit: delta_degC
  dT_ins:
    prompt: Find the temperature drop across the lagging.
    unit: delta_degC
comment: >-
  The steel is almost isothermal and the lagging takes most of the drop. That is why a metal wall is
  often left out of the circuit for a lagged pipe.
hints:
  - >-
    Write down the three radii first. The lagging adds its thickness to the radius, not to the
    diameter.
  - The outer film acts on the outside of the lagging.
mistakes:
  - say: This uses the diameters as radii.
    with:
      r_1: D_in
      r_2: D_out
  - say: This adds the lagging's thickness to the diameter only once, but it lies on both sides.
    with:
      r_3: (D_out + t_ins) / 2
  - say: This uses base-10 logarithms. The resistance of a cylinder has the natural logarithm.
    with:
      Rp_pipe: log10(r_2 / r_1) / (2 * pi * k_pipe)
      Rp_ins: log10(r_3 / r_2) / (2 * pi * k_ins)
  - say: This puts the outer film on the bare pipe. It acts on the outside of the lagging.
    with:
      Rp_out: film_resistance_per_length(h_out, r_2)
  - say: This leaves out the two films.
    with:
      Rp_total: Rp_pipe + Rp_ins
