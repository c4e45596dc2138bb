title: Heat loss from an insulated spherical vessel
chapter: 2
tags: [sphere, resistance network]
difficulty: medium
given:
  r_in: 0.3 to 0.7 m step 0.05
  t_ins: 0.06 to 0.16 m step 0.02
  r_out: {equation: r_in + t_ins, unit: m, figures: 4}
  k: 0.045 to 0.08 W/(m*K) step 0.005
  T_in: 120 to 240 degC step 5
  h_in: 60 to 200 W/(m^2*K) step 20
  T_out: 10 to 30 degC step 1
  h_out: 6 to 12 W/(m^2*K) step 1
statement: |
  A spherical vessel holds stirred thermal oil at $T_\mathrm{in}$ = {{ T_in }}. Its thin steel wall
  has negligible resistance, and is covered by a shell of insulation with inner radius
  $r_\mathrm{in}$ = {{ r_in }}, outer radius $r_\mathrm{out}$ = {{ r_out }} and conductivity
  $k$ = {{ k }}. The heat transfer coefficient on the oil side is $h_\mathrm{in}$ = {{ h_in }}. The
  plant room is at $T_\mathrm{out}$ = {{ T_out }}, and the coefficient outside, radiation included,
  is $h_\mathrm{out}$ = {{ h_out }}.
figure:
  - kind: sphere
    layers:
      - {label: [Oil, T_in, h_in], radius: r_in}
      - {label: [Insulation, k], radius: r_out, surface: T_s_out}
    outside: {fluid: [Air, T_out, h_out], heat_out: Q}
  - kind: circuit
    path: [node: T_in, R_in, R_shell, node: T_s_out, R_out, node: T_out]
    heat: Q
assumptions:
  - Conduction is steady and radial, with constant conductivity.
  - The steel wall, the supports and the pipework have no effect.
solve:
  R_shell:
    equation: sphere_resistance(r_in, r_out, k)
    say: >-
      The area grows as the square of the radius, so Fourier's law integrates to reciprocals of the
      radii.
  R_in:
    equation: 1 / (4 * pi * r_in^2 * h_in)
    say: Each film has the area of the sphere that it touches.
  R_out: 1 / (4 * pi * r_out^2 * h_out)
  Q: (T_in - T_out) / (R_in + R_shell + R_out)
  T_s_out: T_out + Q * R_out
ask:
  R_shell:
    prompt: Find the conduction resistance of the insulation.
    unit: K/W
  Q:
    prompt: Find the steady rate of heat loss from the oil.
    unit: W
  T_s_out:
    prompt: Find the temperature of the insulation's outer surface.
    unit: degC
comment: >-
  The shell resists like a flat slab of the same thickness whose area is the geometric mean of its
  two faces, $4 \pi r_\mathrm{in} r_\mathrm{out}$.
hints:
  - A spherical shell has its own formula for resistance, with no logarithm in it.
mistakes:
  - say: >-
      This treats the shell as a flat wall with the inner area, but its area grows with the radius.
    with:
      R_shell: (r_out - r_in) / (k * 4 * pi * r_in^2)
  - say: This leaves out the two films.
    with:
      Q: (T_in - T_out) / R_shell
  - say: This uses the area of a circle for the films. They act on the surface of a sphere.
    with:
      R_in: 1 / (h_in * pi * r_in^2)
      R_out: 1 / (h_out * pi * r_out^2)
