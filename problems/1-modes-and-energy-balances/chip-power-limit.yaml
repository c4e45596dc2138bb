title: The power limit of a bare chip
chapter: 1
tags: [convection, radiation, energy balance, design]
difficulty: medium
given:
  W: 20 to 45 mm step 5
  eps: 0.8 to 0.95 step 0.05
  T_max: 70 to 95 degC step 5
  T_inf: 25 to 45 degC step 1
  h_still: 7 to 12 W/(m^2*K) step 0.5
  h_fan: 50 to 110 W/(m^2*K) step 5
statement: |
  The top of a chip is a square of side $W$ = {{ W }}, with emissivity $\varepsilon$ = {{ eps }}, and
  must not exceed $T_\mathrm{max}$ = {{ T_max }}. The air and the walls of its large cabinet are at
  $T_\infty$ = {{ T_inf }}. The convection coefficient is $h_\mathrm{still}$ = {{ h_still }} in still
  air and $h_\mathrm{fan}$ = {{ h_fan }} with a fan. To be safe, assume that no heat passes into the
  circuit board.
figure:
  kind: plate
  label: Chip
  top:
    surface: [T_max, eps]
    fluid: [Air, T_inf]
    surroundings: [Cabinet, T_inf]
    radiation_out: Q_rad
  bottom: insulated
  length: W
assumptions:
  - The chip is steady, and loses heat only from its top.
  - Its top is grey, and small beside the cabinet.
solve:
  A: W^2
  Q_rad:
    equation: radiation_rate(eps, A, T_max, T_inf)
    unit: W
    us: W
    say: At the limiting temperature, the radiant loss is the same with the fan or without it.
  P_still:
    equation: h_still * A * (T_max - T_inf) + Q_rad
    say: All the electrical power becomes heat, and leaves by the two modes together.
  P_fan: h_fan * A * (T_max - T_inf) + Q_rad
ask:
  P_still: {prompt: Find the greatest power that the chip may use in still air., unit: W, us: W, points: 2}
  P_fan: {prompt: Find the greatest power with the fan running., unit: W, us: W}
comment: Radiation carries a large share in still air, and only a small one once the fan is on.
hints:
  - The power is greatest when the chip is exactly at its temperature limit.
mistakes:
  - say: This leaves out radiation to the cabinet.
    with:
      Q_rad: 0
  - say: This lets both faces of the chip lose heat, but only the top does.
    with:
      A: 2 * W^2
examples:
  - given:
      {W: 30 mm, eps: 0.9, T_max: 85 degC, T_inf: 35 degC, h_still: 10 W/(m^2*K), h_fan: 80 W/(m^2*K)}
    answers: {P_still: 0.79157 W, P_fan: 3.9416 W}
    source: model-computed, with the radiant flux from the ht library
