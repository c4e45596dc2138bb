title: Rating a pin-fin heat sink
chapter: 2
tags: [fin, fin array]
difficulty: hard
given:
  A_base:
    value: [36 cm^2, 49 cm^2, 64 cm^2, 81 cm^2]
    us: inch^2
  n_fins:
    value: [64, 81, 100, 121, 144]
    symbol: N
  D: [1.5 mm, 2 mm, 2.5 mm, 3 mm]
  L: 25 to 50 mm step 5
  k: 150 to 200 W/(m*K) step 10
  T_b: 60 to 90 degC step 2
  T_inf: 20 to 35 degC step 1
  h: 40 to 100 W/(m^2*K) step 5
statement: |
  The heat sink of a motor drive is an aluminium plate that carries $N$ = {{ n_fins }} pins, each of
  diameter $D$ = {{ D }}, length $L$ = {{ L }} and conductivity $k$ = {{ k }}. The finned face has
  area $A_\mathrm{base}$ = {{ A_base }}, counting the pins' footprints, and is at $T_b$ = {{ T_b }}.
  A fan blows air at $T_\infty$ = {{ T_inf }} through the pins, with $h$ = {{ h }} on the pins and
  on the plate between them.

  Allow for each tip by treating the pin as one with an insulated tip and the corrected length
  $L_c = L + D/4$, in its area as well as its efficiency. Neglect radiation and the warming of the
  air.
figure:
  kind: fin-array
  shape: pin
  label: ["{{ n_fins }} pins", k]
  base: [T_b, A_base]
  fluid: [Air, T_inf, h]
  length: L
  diameter: D
  heat: Q
assumptions:
  - The state is steady, and the temperature of a pin varies only along it.
  - The plate is isothermal, and the pins are of one piece with it.
  - The air's temperature and the coefficient are the same everywhere, and radiation is negligible.
solve:
  L_c:
    equation: L + D / 4
    unit: mm
    say: The extra length has as much side area as the tip that it stands in for.
  m: sqrt(4 * h / (k * D))
  eta_fin: tanh(m * L_c) / (m * L_c)
  A_f: pi * D * L_c
  A_bare:
    equation: A_base - n_fins * pi * D^2 / 4
    say: The air also touches the plate, except where the pins stand on it.
  A_t: n_fins * A_f + A_bare
  eta_overall:
    equation: surface_efficiency(n_fins, A_f, A_t, eta_fin)
    say: The bare plate is fully efficient, so only the pins' share of the area is marked down.
  Q: eta_overall * h * A_t * (T_b - T_inf)
  effectiveness:
    equation: Q / (h * A_base * (T_b - T_inf))
    symbol: \varepsilon_\mathrm{overall}
ask:
  eta_fin: Find the efficiency of one pin.
  eta_overall: Find the overall efficiency of the surface, pins and exposed plate together.
  Q:
    prompt: Find the rate at which the heat sink gives heat to the air.
    unit: W
    points: 2
  effectiveness: Find the ratio of the sink's heat rate to that of the same face with no pins, with the temperature and the coefficient unchanged.
comment: >-
  The overall efficiency lies between that of a pin and 1. In a real sink, crowding in more pins
  slows the air and lowers $h$, so the gain has a limit.
hints:
  - Solve one pin first.
  - The pins and the exposed plate lose heat in parallel.
mistakes:
  - say: This puts the pins at the base temperature all over, but they cool towards their tips.
    with:
      eta_fin: 1
  - say: This counts the pins alone. The plate between them loses heat too.
    with:
      A_bare: 0
  - say: This uses the radius in the fin parameter where the diameter belongs.
    with:
      m: sqrt(8 * h / (k * D))
