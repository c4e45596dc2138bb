title: Power limit of a heat-generating pebble
chapter: 2
tags: [sphere, generation, energy balance, design]
difficulty: medium
given:
  D: 50 to 70 mm step 5
  k: 12 to 24 W/(m*K) step 2
  e_gen:
    value: 5 to 12 MW/m^3 step 0.5
    symbol: \dot{e}
  T_inf: 300 to 550 degC step 10
  h: 500 to 1200 W/(m^2*K) step 50
  T_limit: 950 to 1100 degC step 50
statement: |
  The fuel of a gas-cooled reactor is in graphite pebbles of diameter $D$ = {{ D }} and conductivity
  $k$ = {{ k }}. Model a pebble as a solid sphere that generates heat uniformly at
  $\dot{e}$ = {{ e_gen }}. Helium at $T_\infty$ = {{ T_inf }} cools its whole surface with a heat
  transfer coefficient $h$ = {{ h }}. Neglect radiation and contact with the neighbouring pebbles,
  which are just as hot.
figure:
  kind: sphere
  layers:
    - {label: [e_gen, k], diameter: D, fill: heated}
  center: T_center
  outside: {fluid: [Helium, T_inf, h], surface: T_s, heat_out: Q}
assumptions:
  - Conduction is steady and radial.
  - The conductivity and the generation are uniform.
  - The pebble loses heat only by convection.
solve:
  r_o: {equation: D / 2, unit: mm}
  Q:
    equation: 4 / 3 * pi * r_o^3 * e_gen
    say: All that is generated in the volume must leave through the surface.
  A_s: 4 * pi * r_o^2
  T_s: T_inf + Q / (h * A_s)
  dT_pebble:
    equation: generation_rise_sphere(e_gen, r_o, k)
    say: The profile inside is a parabola, with its peak at the centre.
  T_center:
    equation: T_s + dT_pebble
    symbol: T_0
  e_max:
    equation: e_gen * (T_limit - T_inf) / (T_center - T_inf)
    symbol: \dot{e}_\mathrm{max}
    say: >-
      The drop across the film and the rise inside are both proportional to the generation, so their
      sum can be scaled up to the limit.
ask:
  Q:
    prompt: Find the rate at which one pebble heats the helium.
    unit: W
  T_s:
    prompt: Find the temperature of the pebble's surface.
    unit: degC
  T_center:
    prompt: Find the temperature at the pebble's centre.
    unit: degC
  e_max:
    prompt: >-
      With the same cooling, what rate of generation per unit volume would bring the centre to its
      limit, $T_\mathrm{limit}$ = {{ T_limit }}?
    unit: MW/m^3
comment: >-
  For the same generation, conductivity and distance from centre to surface, the rise inside a
  sphere is two-thirds of that in a cylinder and a third of that in a wall.
hints:
  - Generation acts on the volume, and convection on the surface.
  - See how the centre's excess over the helium depends on the generation.
mistakes:
  - say: This uses the rise inside a plane wall. A sphere's is different.
    with:
      dT_pebble: e_gen * r_o^2 / (2 * k)
  - say: This uses the rise inside a cylinder. A sphere's is different.
    with:
      dT_pebble: e_gen * r_o^2 / (4 * k)
  - say: This takes the diameter for the radius.
    with:
      r_o: D
