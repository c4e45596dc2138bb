title: Surface temperatures of a solid brick wall
chapter: 2
tags: [plane wall, resistance network]
difficulty: easy
given:
  L: 4 to 13 inch step 0.5
  k: 0.4 to 0.75 Btu/(hr*ft*degF) step 0.05
  T_in: 64 to 75 degF step 1
  T_out: 2 to 30 degF step 1
  h_in: 1.2 to 1.8 Btu/(hr*ft^2*degF) step 0.1
  h_out: 3 to 6 Btu/(hr*ft^2*degF) step 0.5
statement: |
  An old farmhouse has an uninsulated wall of solid brick, of thickness $L$ = {{ L }} and
  conductivity $k$ = {{ k }}. During a long cold spell the room is kept at
  $T_\mathrm{in}$ = {{ T_in }} while the outdoor air stays at $T_\mathrm{out}$ = {{ T_out }}. The
  heat transfer coefficients, which cover both convection and radiation, are
  $h_\mathrm{in}$ = {{ h_in }} on the inner face and $h_\mathrm{out}$ = {{ h_out }} on the outer
  face.
figure:
  - kind: wall
    layers:
      - {label: [Brick, k], thickness: L}
    left: {fluid: [Room, T_in, h_in], surface: T_s_in}
    right: {fluid: [Outdoors, T_out, h_out], surface: T_s_out}
    heat: q
  - kind: circuit
    path: [node: T_in, Rpp_in, node: T_s_in, Rpp_wall, node: T_s_out, Rpp_out, node: T_out]
    heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - No sunlight falls on the wall.
solve:
  Rpp_in:
    equation: 1 / h_in
    say: >-
      No area is given, so work with the resistances of unit area, for two films and the brick in
      series.
  Rpp_wall: L / k
  Rpp_out: 1 / h_out
  q: (T_in - T_out) / (Rpp_in + Rpp_wall + Rpp_out)
  T_s_in:
    equation: T_in - q * Rpp_in
    say: >-
      The same flux crosses each film. The inner face is colder than the room, and the outer face
      warmer than the outdoor air.
  T_s_out: T_out + q * Rpp_out
ask:
  q:
    prompt: Find the steady heat flux out through the wall.
    unit: Btu/(hr*ft^2)
  T_s_in:
    prompt: Find the temperature of the inner face.
    unit: degF
  T_s_out:
    prompt: Find the temperature of the outer face.
    unit: degF
comment: >-
  As a check, Fourier's law across the brick alone, with the two face temperatures, gives the same
  flux. The cold inner face is why such walls collect condensation.
hints:
  - The two temperatures given are those of the air, not of the brick.
  - Put the thickness in the same unit of length as the conductivity.
mistakes:
  - say: This leaves out both air films, as if the faces were at the air temperatures.
    with:
      q: (T_in - T_out) / Rpp_wall
  - say: This leaves out the outdoor air film.
    with:
      q: (T_in - T_out) / (Rpp_in + Rpp_wall)
  - say: This is what comes out if a thickness in inches is used as if it were in feet.
    with:
      L: 12 * L
  - say: Check the sign of the drop across the outer film. Heat leaves that face for the air.
    with:
      T_s_out: T_out - q * Rpp_out
