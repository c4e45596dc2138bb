title: Which resistance rules a bare pipe?
chapter: 2
tags: [cylinder, resistance network]
difficulty: easy
given:
  pipe:
    one_of:
      - {D_in: 1.049 inch, D_out: 1.315 inch}
      - {D_in: 1.38 inch, D_out: 1.66 inch}
      - {D_in: 1.61 inch, D_out: 1.9 inch}
      - {D_in: 2.067 inch, D_out: 2.375 inch}
  L: 40 to 120 ft step 5
  k_pipe: 26 to 35 Btu/(hr*ft*degF) step 1
  T_in: 130 to 185 degF step 5
  T_out: 52 to 68 degF step 1
  h_in: 100 to 300 Btu/(hr*ft^2*degF) step 20
  h_out: 1.8 to 3 Btu/(hr*ft^2*degF) step 0.1
statement: |
  A greenhouse is heated by a bare steel pipe of length $L$ = {{ L }}, inner diameter
  $D_\mathrm{in}$ = {{ D_in }}, outer diameter $D_\mathrm{out}$ = {{ D_out }} and conductivity
  $k_\mathrm{pipe}$ = {{ k_pipe }}. Take the water in it to be at $T_\mathrm{in}$ = {{ T_in }}
  throughout, with a heat transfer coefficient $h_\mathrm{in}$ = {{ h_in }}. The greenhouse is at
  $T_\mathrm{out}$ = {{ T_out }}, and the coefficient on the outside of the pipe, radiation
  included, is $h_\mathrm{out}$ = {{ h_out }}.
figure:
  - kind: cylinder
    layers:
      - {label: [Water, T_in, h_in], diameter: D_in}
      - {label: [Steel, k_pipe], diameter: D_out}
    outside: {fluid: [Air, T_out, h_out], heat_out: Q}
    note: L
  - kind: circuit
    path: [node: T_in, R_in, R_pipe, R_out, node: T_out]
    heat: Q
assumptions:
  - Conduction is steady and radial, with constant conductivity.
  - The water cools too little along the pipe to matter.
solve:
  r_1: {equation: D_in / 2, unit: inch}
  r_2: {equation: D_out / 2, unit: inch}
  R_pipe:
    equation: cylinder_resistance(r_1, r_2, k_pipe, L)
    say: The steel is a cylindrical shell, whose area grows with the radius.
  R_in:
    equation: 1 / (h_in * pi * D_in * L)
    say: A film lies on each side of it, and each has the area of the surface that it touches.
  R_out: 1 / (h_out * pi * D_out * L)
  UA:
    equation: 1 / (R_in + R_pipe + R_out)
    symbol: UA
    say: The overall conductance is the reciprocal of the three resistances in series.
  Q: UA * (T_in - T_out)
ask:
  R_pipe:
    prompt: Find the conduction resistance of the pipe wall, for its whole length.
    unit: hr*degF/Btu
  UA:
    prompt: Find the whole pipe's overall conductance $UA$, from the water to the air.
    unit: Btu/(hr*degF)
  Q:
    prompt: Find the rate at which the pipe heats the greenhouse.
    unit: Btu/hr
  improvement:
    prompt: Which change would raise the pipe's output the most?
    right: Doubling the coefficient on the air side
    wrong:
      - text: Doubling the coefficient on the water side
        say: Compare the size of the water film's resistance with the total.
      - text: Doubling the conductivity of the pipe wall
        say: Compare the size of the wall's resistance with the total.
      - text: Halving the thickness of the pipe wall
        say: Compare the size of the wall's resistance with the total.
    explain: >-
      The air film is nearly all of the total resistance, so only a change to it can matter much.
comment: >-
  In a series circuit the largest resistance rules. That is why heating pipes carry fins on the air
  side and none inside.
hints:
  - Three resistances lie between the water and the air. Find each, and compare their sizes.
mistakes:
  - say: This uses a base-10 logarithm. The resistance of a cylinder has the natural logarithm.
    with:
      R_pipe: log10(r_2 / r_1) / (2 * pi * k_pipe * L)
  - say: This puts the air film on the inner diameter. It acts on the outside of the pipe.
    with:
      R_out: 1 / (h_out * pi * D_in * L)
  - say: This uses the diameters as radii in the films' areas.
    with:
      R_in: 1 / (2 * pi * D_in * L * h_in)
      R_out: 1 / (2 * pi * D_out * L * h_out)
  - say: This leaves out both films, as if the pipe's faces were at the fluids' temperatures.
    with:
      UA: 1 / R_pipe
