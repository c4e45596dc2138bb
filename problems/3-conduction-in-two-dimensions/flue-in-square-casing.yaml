title: A round flue in a square concrete casing
chapter: 3
tags: [shape factor, resistance network]
difficulty: medium
given:
  D: [150 mm, 180 mm, 200 mm, 230 mm]
  w: 350 to 500 mm step 25
  L: 3 to 7 m step 0.5
  k: 0.5 to 0.9 W/(m*K) step 0.05
  T_gas: 160 to 280 degC step 10
  h_in: 15 to 35 W/(m^2*K) step 1
  T_inf: 5 to 20 degC step 1
  h_out: 9 to 16 W/(m^2*K) step 1
statement: |
  A boiler's chimney is a square column of lightweight concrete, of side $w$ = {{ w }}, height
  $L$ = {{ L }} and conductivity $k$ = {{ k }}, with a central round flue of diameter $D$ = {{ D }}.
  The gas in the flue has a mean temperature $T_\mathrm{gas}$ = {{ T_gas }}, with
  $h_\mathrm{in}$ = {{ h_in }}. All four sides meet air at $T_\infty$ = {{ T_inf }}, with
  $h_\mathrm{out}$ = {{ h_out }}. Both coefficients include radiation.

  Treat the flue's wall and the outer surface as each isothermal, so that the concrete has the shape
  factor $S = 2 \pi L / \ln(1.08\,w/D)$.
figure:
  - kind: shape-factor
    shape: square-casing
    first: {label: [Flue wall, T_wall], size: D}
    second: {size: w}
    label: [Concrete, k]
    heat: Q
    note: L
  - kind: circuit
    path: [node: T_gas, R_in, node: T_wall, R_casing, R_out, node: T_inf]
    heat: Q
assumptions:
  - Conduction is steady and two-dimensional, with constant conductivity.
  - The inner and outer surfaces are each isothermal, and the ends lose no heat.
solve:
  S: S_pipe_in_square(L, w, D)
  R_casing:
    equation: 1 / (k * S)
    say: >-
      A shape factor turns the two-dimensional casing into one resistance, which joins a circuit
      like any other.
  R_in:
    equation: 1 / (h_in * pi * D * L)
    say: The inner film covers the round flue, and the outer one the four flat sides.
  R_out: 1 / (4 * w * L * h_out)
  Q: (T_gas - T_inf) / (R_in + R_casing + R_out)
  T_wall: T_gas - Q * R_in
ask:
  R_casing:
    prompt: Find the conduction resistance of the concrete, for the whole column.
    unit: K/W
  Q:
    prompt: Find the rate of heat loss from the gas.
    unit: W
    points: 2
  T_wall:
    prompt: Find the temperature of the flue's wall.
    unit: degC
comment: >-
  The square resists like a round casing whose diameter is 1.08 times its side, so the corners add
  little. In a real chimney they run cooler than the middles of the sides.
hints:
  - Write $Q = kS\,\Delta T$ in the form of a temperature difference over a resistance.
  - The temperatures given are those of the fluids, so the circuit has three resistances.
mistakes:
  - say: This leaves out the two films, as if the surfaces were at the fluids' temperatures.
    with:
      Q: (T_gas - T_inf) / R_casing
  - say: This lets the air cool only one of the four sides.
    with:
      R_out: 1 / (h_out * w * L)
  - say: This uses a base-10 logarithm. The shape factor has the natural logarithm.
    with:
      S: 2 * pi * L / log10(1.08 * w / D)
examples:
  - given:
      D: 150 mm
      w: 475 mm
      L: 4.5 m
      k: 0.85 W/(m*K)
      T_gas: 180 degC
      h_in: 32 W/(m^2*K)
      T_inf: 20 degC
      h_out: 16 W/(m^2*K)
    answers:
      R_casing: 0.051164 K/W
      Q: 2185.5 W
      T_wall: 147.79 degC
    source: model-computed, with ht's resistance of the equivalent round casing
