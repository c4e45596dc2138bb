title: Oven door
tags: [plane wall]
given:
  A: 1.6 to 2.4 m^2 step 0.1
  L: [20 mm, 25 mm, 40 mm]
  k: 0.07 W/(m*K)
  h: 5 to 12 W/(m^2*K) step 1
  T_in: 180 to 280 degC step 5
  T_air: 15 to 30 degC step 1
statement: |
  A door of area {{ A }} is {{ L }} thick, with $k$ = {{ k }}. Its inner face is at {{ T_in }}.
  The outer face meets air at {{ T_air }}, with coefficient {{ h }}.
solve:
  R_panel: L / (k * A)
  R_film: 1 / (h * A)
  Q: (T_in - T_air) / (R_panel + R_film)
  T_face: T_air + Q * R_film
ask:
  Q: {prompt: Find the heat loss., unit: W, points: 0.5}
  T_face: {prompt: Find the outer temperature., unit: degC, points: 1.25}
mistakes:
  - say: You left out the air film.
    credit: 25%
    with:
      Q: (T_in - T_air) / R_panel
  - say: You were a little generous.
    credit: 50%
    with:
      Q: 1.015 * Q
