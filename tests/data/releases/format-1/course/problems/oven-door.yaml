title: Heat loss through an oven door
chapter: 2
tags: [plane wall, resistance network]
given:
  A: 1.6 to 2.4 m^2 step 0.1        # a grid, ends included
  L: [20 mm, 25 mm, 40 mm]          # one of a list
  k: 0.07 W/(m*K)                   # the same for everyone
  h: 5 to 12 W/(m^2*K) step 1
  T_in: 180 to 280 degC step 5
  T_air: 15 to 30 degC step 1
require:
  - T_in - T_air >= 160[K]          # a constant's unit goes in brackets
statement: |
  An oven door of area {{ A }} is a panel {{ L }} thick, with $k$ = {{ k }}. Its inner
  face is at {{ T_in }}. The outer face meets air at {{ T_air }}, with $h$ = {{ h }}.
solve:
  R_panel: L / (k * A)
  R_film: 1 / (h * A)
  Q: (T_in - T_air) / (R_panel + R_film)
  T_face: T_air + Q * R_film
ask:
  Q: {prompt: Find the rate of heat loss., unit: W}
  T_face: {prompt: Find the temperature of the outer face., unit: degC, points: 2}
mistakes:
  - say: You left out the air film.
    with:
      Q: (T_in - T_air) / R_panel
