title: Will a shop window mist up?
chapter: 2
tags: [plane wall, resistance network]
difficulty: easy
given:
  H: 1.5 to 2.5 m step 0.1
  W: 1.8 to 4 m step 0.2
  L_glass: [6 mm, 8 mm, 10 mm, 12 mm]
  k_glass: 0.78 to 1.02 W/(m*K) step 0.06
  T_in: 18 to 23 degC step 1
  T_out: -2 to 8 degC step 1
  h_in: 7 to 10 W/(m^2*K) step 0.5
  h_out: 18 to 36 W/(m^2*K) step 2
  T_dew: 3 to 14 degC step 1
require:
  - abs(T_s_in - T_dew) >= 0.8[K]
statement: |
  A bakery's display window is a single pane of height $H$ = {{ H }}, width $W$ = {{ W }}, thickness
  $L_\mathrm{glass}$ = {{ L_glass }} and conductivity $k_\mathrm{glass}$ = {{ k_glass }}. The shop
  is at $T_\mathrm{in}$ = {{ T_in }} and the street at $T_\mathrm{out}$ = {{ T_out }}. The heat
  transfer coefficients, radiation included, are $h_\mathrm{in}$ = {{ h_in }} on the shop side and
  $h_\mathrm{out}$ = {{ h_out }} on the street side.

  Water condenses on any surface colder than the dew point of the shop's air,
  $T_\mathrm{dew}$ = {{ T_dew }}. Neglect the heat that it releases.
figure:
  - kind: wall
    layers:
      - {label: [Glass, k_glass], thickness: L_glass}
    left: {fluid: [Shop, T_in, h_in], surface: T_s_in}
    right: {fluid: [Street, T_out, h_out]}
    heat: Q
  - kind: circuit
    path: [node: T_in, R_in, node: T_s_in, R_glass, R_out, node: T_out]
    heat: Q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - No sunlight is absorbed, and condensation releases no heat worth counting.
solve:
  A: H * W
  R_in:
    equation: film_resistance(h_in, A)
    say: The heat crosses the indoor film, the glass and the outdoor film in series.
  R_glass: wall_resistance(L_glass, k_glass, A)
  R_out: film_resistance(h_out, A)
  R_total: R_in + R_glass + R_out
  Q: (T_in - T_out) / R_total
  T_s_in:
    equation: T_in - Q * R_in
    say: The glass is colder than the shop by the drop across the indoor film.
  misting:
    equation: '"mists" if T_s_in < T_dew else "clear"'
    say: It is the glass surface, not the air, that must stay above the dew point.
ask:
  Q:
    prompt: Find the rate of heat loss through the window.
    unit: W
  T_s_in:
    prompt: Find the temperature of the glass on the shop side.
    unit: degC
  misting:
    prompt: Does the window mist up?
    options: {mists: It mists up., clear: It stays clear.}
comment: >-
  The indoor film is the largest resistance, so a single pane sits nearer to the street's
  temperature than to the shop's. Thicker glass would hardly help.
hints:
  - The glass is thin, so the two films matter more than it does.
  - Go from the shop air to the glass across one resistance only.
mistakes:
  - say: This leaves out both air films, as if the faces of the glass were at the air temperatures.
    with:
      R_total: R_glass
  - say: This leaves out the film on the street side.
    with:
      R_total: R_in + R_glass
  - say: This is the temperature of the face on the street side.
    with:
      T_s_in: T_out + Q * R_out
