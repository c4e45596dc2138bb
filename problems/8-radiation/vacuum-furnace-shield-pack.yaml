title: How many shields for a vacuum furnace?
chapter: 8
tags: [radiation, shield, design]
difficulty: medium
given:
  T_1: 950 to 1250 degC step 10
  T_2: 30 to 60 degC step 5
  eps_1: 0.7 to 0.9 step 0.05
  eps_2: 0.3 to 0.5 step 0.05
  eps_s: 0.14 to 0.24 step 0.01
  q_max: 3.5 to 7 kW/m^2 step 0.5
require:
  - 0.12 < N - N_exact < 0.88
statement: |
  The hot zone of a vacuum furnace has a flat wall at $T_1$ = {{ T_1 }}, with emissivity
  $\varepsilon_1$ = {{ eps_1 }}. It faces a water-cooled casing at $T_2$ = {{ T_2 }}, with emissivity
  $\varepsilon_2$ = {{ eps_2 }}. The cooling system can take a flux of at most
  $q_\mathrm{max}$ = {{ q_max }}, so thin molybdenum sheets are to be stacked in the gap without
  touching. Each has emissivity $\varepsilon_s$ = {{ eps_s }} on both sides.

  Treat all surfaces as large, parallel, diffuse and grey.
figure:
  - kind: parallel-plates
    first: [Hot wall, T_1, eps_1]
    second: [Casing, T_2, eps_2]
    shields:
      - []
      - [Shields, eps_s]
      - []
    heat: q
    caption: The number of shields drawn is only an illustration.
  - kind: plot
    x: {name: N, from: 1, to: N + 4, label: Number of shields}
    y: {label: Heat flux, unit: kW/m^2}
    curves: q
    marks: [own, {y: q_max, label: q_max}]
assumptions:
  - The surfaces are large, parallel, opaque, diffuse and grey.
  - Each shield is in a steady state at one temperature, and only radiation crosses the gaps.
solve:
  dE_b: sigma * (T_1^4 - T_2^4)
  R_bare:
    equation: 1 / eps_1 + 1 / eps_2 - 1
    say: For unit area, the bare gap has two surface resistances and one space resistance.
  q_bare: dE_b / R_bare
  R_s:
    equation: 2 / eps_s - 1
    say: Each shield adds two more surface resistances and one more space resistance, all in series.
  R_needed: dE_b / q_max
  N_exact: (R_needed - R_bare) / R_s
  N:
    equation: ceil(N_exact)
    say: Round up, since one shield fewer would overload the cooling system.
  q: dE_b / (R_bare + N * R_s)
ask:
  q_bare:
    prompt: Find the net heat flux with no shields.
    unit: kW/m^2
  N:
    prompt: Find the least number of shields that keeps the flux within the limit.
    points: 2
  q:
    prompt: Find the net heat flux with that number of shields.
    unit: kW/m^2
comment: >-
  Every shield adds the same resistance, so each saves less heat than the one before. The first does
  most of the work.
hints:
  - Find the total resistance, for unit area, that would just hold the flux to the limit.
  - Work out how much resistance one shield adds.
mistakes:
  - say: This gives each shield one surface resistance. It has one for each face.
    with:
      R_s: 1 / eps_s
  - say: This uses the rule that N shields divide the flux by N + 1, which needs equal emissivities.
    with:
      R_s: R_bare
  - say: This rounds the number of shields down, which leaves the flux above the limit.
    credit: 50%
    with:
      N: floor(N_exact)
  - say: This raises Celsius temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      dE_b: sigma * ((T_1 - 273.15[K])^4 - (T_2 - 273.15[K])^4)
  - say: This raises Fahrenheit temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      dE_b: sigma * ((T_1 - 459.67[degR])^4 - (T_2 - 459.67[degR])^4)
examples:
  - given:
      T_1: 1220 degC
      T_2: 50 degC
      eps_1: 0.85
      eps_2: 0.45
      eps_s: 0.14
      q_max: 7 kW/m^2
    answers:
      q_bare: 117.25 kW/m^2
      N: 3
      q: 6.6556 kW/m^2
    source: model-computed by solving the radiosity equations as a matrix
