title: A stalled solar absorber
chapter: 1
tags: [convection, energy balance]
difficulty: easy
given:
  q_abs: 450 to 850 W/m^2 step 25
  h: 8 to 16 W/(m^2*K) step 0.5
  T_inf: 12 to 34 degC step 1
  T_max: 46 to 60 degC step 2
require:
  - T_s - T_max >= 5[K]
statement: |
  An unglazed solar absorber has been drained, so no water cools it. It absorbs sunlight at
  $q_\mathrm{abs}$ = {{ q_abs }} and is insulated at the back. Its selective coating emits so little
  that it loses heat only by convection, to air at $T_\infty$ = {{ T_inf }}, with $h$ = {{ h }}.
figure:
  kind: plate
  top: {surface: T_s, fluid: [Air, T_inf, h], radiation_in: q_abs}
  bottom: insulated
assumptions:
  - The absorber is steady, and at one temperature.
solve:
  T_s:
    equation: T_inf + q_abs / h
    say: The plate warms until convection carries off all that it absorbs.
  h_needed:
    equation: q_abs / (T_max - T_inf)
    say: The same balance, with the temperature fixed, gives the coefficient.
ask:
  T_s: {prompt: Find the steady temperature of the absorber., unit: degC}
  h_needed:
    prompt: What coefficient would a breeze need to give, to hold it at $T_\mathrm{max}$ = {{ T_max }}?
    unit: W/(m^2*K)
comment: The rise above the air is inversely proportional to the coefficient, so a still day is the hardest test.
hints:
  - Set the absorbed flux equal to the flux lost.
mistakes:
  - say: This is the rise above the air. Add the air's temperature to it.
    with:
      T_s: 0[degC] + q_abs / h
  - say: This lets both faces convect, but the back is insulated.
    with:
      T_s: T_inf + q_abs / (2 * h)
      h_needed: h_needed / 2
