title: Insulation that makes a hot pipe safe to touch
chapter: 2
tags: [cylinder, design, implicit]
difficulty: hard
given:
  D: [48.3 mm, 60.3 mm, 73 mm, 88.9 mm, 114 mm]
  T_pipe: 220 to 340 degC step 10
  k: 0.05 to 0.075 W/(m*K) step 0.005
  T_inf: 18 to 28 degC step 1
  h: 7 to 12 W/(m^2*K) step 0.5
  T_safe: [45 degC, 48 degC, 50 degC, 55 degC]
statement: |
  A thermal-oil pipe of outer diameter $D$ = {{ D }} runs beside a walkway, with its surface at
  $T_\mathrm{pipe}$ = {{ T_pipe }}. It is to be lagged with mineral wool of conductivity
  $k$ = {{ k }}, so that the outside of the lagging is no hotter than
  $T_\mathrm{safe}$ = {{ T_safe }}. The building is at $T_\infty$ = {{ T_inf }}. Take the heat
  transfer coefficient on the lagging, radiation included, as $h$ = {{ h }} whatever its size.
  Neglect contact resistance and the thin cladding.
figure:
  - kind: cylinder
    layers:
      - {label: Oil pipe, diameter: D, surface: T_pipe, fill: metal}
      - {label: [Mineral wool, k], thickness: t, surface: T_safe}
    outside: {fluid: [Air, T_inf, h], heat_out: Qp}
  - kind: plot
    x: {name: s, from: t / 4, to: 3 * t, unit: mm, label: Thickness of the lagging}
    y: {label: Surface temperature, unit: degC}
    curves: T_inf + (T_pipe - T_inf) / (1 + h * (r_1 + s) * ln(1 + s / r_1) / k)
    marks: [{y: T_safe}, {x: t, y: T_safe, label: t}]
assumptions:
  - Conduction is steady and radial, with constant conductivity.
  - The pipe's temperature and the outer coefficient do not depend on the lagging.
solve:
  q_s:
    equation: h * (T_safe - T_inf)
    say: The limit on the surface temperature fixes the flux that the surface gives to the building.
  t_flat:
    equation: k * (T_pipe - T_safe) / q_s
    unit: mm
    say: Conduction must deliver just that flux. On a flat wall, the thickness would follow at once.
  r_1: {equation: D / 2, unit: mm}
  r_2:
    equation: r_2 * ln(r_2 / r_1) = t_flat
    between: r_1 and r_1 + t_flat
    unit: mm
    say: >-
      On a pipe, the flux at the outer radius has $r_2 \ln(r_2/r_1)$ in place of the thickness.
      Solve for that radius by trial.
  t: r_2 - r_1
  Qp: 2 * pi * r_2 * q_s
ask:
  q_s:
    prompt: Find the heat flux that leaves the lagging when its surface is just at the limit.
    unit: W/m^2
  t:
    prompt: Find the least thickness of lagging that will do.
    unit: mm
    points: 2
  Qp:
    prompt: Find the heat loss per unit length of pipe with the least lagging that will do.
    unit: W/m
comment: >-
  The pipe needs less than a flat wall would, because its heat spreads over a growing area. In
  practice the next stock thickness up is chosen.
hints:
  - Write an energy balance on the outer surface, with that surface at its limit.
  - >-
    The outer radius appears both inside and outside a logarithm. Find it by trial, or with a
    solver.
mistakes:
  - say: This treats the lagging as a flat wall, but its area grows with the radius.
    with:
      r_2: r_1 + t_flat
  - say: This is the outer radius of the lagging, which includes the pipe.
    with:
      t: r_2
  - say: This takes the pipe's diameter for its radius.
    with:
      r_1: D
  - say: >-
      This puts the whole difference from pipe to air across the lagging. Part of it lies across the
      air film.
    with:
      t_flat: k * (T_pipe - T_inf) / q_s
examples:
  - given:
      D: 73 mm
      T_pipe: 330 degC
      k: 0.05 W/(m*K)
      T_inf: 25 degC
      h: 11.5 W/(m^2*K)
      T_safe: 50 degC
    answers:
      q_s: 287.50 W/m^2
      t: 35.370 mm
      Qp: 129.83 W/m
    source: model-computed, by searching for the thickness with ht's cylinder resistance
