title: Temperature of a buried waste canister
chapter: 3
tags: [shape factor, sphere, generation, design]
difficulty: easy
given:
  D: 1.2 to 2.4 m step 0.2
  z: 3 to 6 m step 0.5
  e_gen:
    value: 150 to 400 W/m^3 step 10
    symbol: \dot{e}
  k: 0.9 to 1.8 W/(m*K) step 0.1
  T_ground: 6 to 16 degC step 1
  T_limit: 80 to 95 degC step 5
require:
  - T_ground + 15[K] <= T_s <= T_limit - 5[K]
statement: |
  A spherical canister of diameter $D$ = {{ D }} is filled with radioactive waste that releases heat
  at $\dot{e}$ = {{ e_gen }}. It is stored with its centre at depth $z$ = {{ z }} in clay of
  conductivity $k$ = {{ k }}, under level ground at $T_\mathrm{ground}$ = {{ T_ground }}. Its thin
  metal skin is isothermal.

  For a sphere below an isothermal plane, the shape factor is $S = 2 \pi D / [1 - D/(4z)]$.
figure:
  kind: buried
  shape: sphere
  label: [e_gen, T_s]
  ground: T_ground
  soil: [Clay, k]
  diameter: D
  depth: z
  heat: Q
assumptions:
  - Conduction is steady, in uniform clay that extends far below the canister.
  - The waste fills the sphere, and decays too slowly for its output to change.
solve:
  V: pi * D^3 / 6
  Q:
    equation: e_gen * V
    say: In the steady state, all that the waste releases is conducted away through the clay.
  S: S_buried_sphere(z, D)
  T_s:
    equation: T_ground + Q / (k * S)
    say: The clay acts as one resistance, $1/(kS)$, between the skin and the ground's surface.
  e_max:
    equation: k * S * (T_limit - T_ground) / V
    symbol: \dot{e}_\mathrm{max}
    say: The same resistance, with the skin at its limit, sets the most heat that can be released.
ask:
  Q:
    prompt: Find the rate at which the canister releases heat.
    unit: W
  T_s:
    prompt: Find the steady temperature of the canister's skin.
    unit: degC
  e_max:
    prompt: >-
      So that the clay does not dry out, the skin must not pass $T_\mathrm{limit}$ = {{ T_limit }}.
      Find the greatest allowable release of heat per unit volume.
    unit: W/m^3
comment: >-
  At great depth the shape factor tends to $2 \pi D$, not to zero. Unlike a long pipe, a sphere has
  a finite resistance even in an endless medium.
hints:
  - The heat rate comes from an energy balance. The shape factor then gives the temperature.
mistakes:
  - say: This takes the diameter for the radius in the sphere's volume.
    with:
      V: 4 / 3 * pi * D^3
  - say: This is for a sphere in an endless medium. The ground's surface is near enough to matter.
    with:
      S: 2 * pi * D
  - say: >-
      This measures the depth to the top of the sphere. The formula takes the depth of its centre.
    with:
      S: 2 * pi * D / (1 - D / (4 * (z - D / 2)))
examples:
  - given:
      D: 1.8 m
      z: 3.5 m
      e_gen: 230 W/m^3
      k: 1 W/(m*K)
      T_ground: 16 degC
      T_limit: 90 degC
    answers:
      Q: 702.33 W
      T_s: 70.116 degC
      e_max: 314.51 W/m^3
    source: model-computed, with ht's shape factor
