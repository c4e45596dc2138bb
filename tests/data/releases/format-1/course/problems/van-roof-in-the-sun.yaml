title: The roof of a parked van
chapter: 1
tags: [convection, radiation, energy balance, implicit]
difficulty: hard
given:
  paint:
    one_of:
      - {colour: dark blue, alpha: 0.88, eps: 0.9}
      - {colour: red, alpha: 0.72, eps: 0.88}
      - {colour: grey, alpha: 0.62, eps: 0.86}
  G: 700 to 1000 W/m^2 step 20
  T_inf: 20 to 36 degC step 1
  T_sky: 0 to 14 degC step 2
  h: 6 to 18 W/(m^2*K) step 1
statement: |
  Sunlight falls at $G$ = {{ G }} on the flat roof of a parked van. Its {{ colour }} paint absorbs a
  fraction $\alpha$ = {{ alpha }} of the sunlight, and is grey to long-wave radiation, with emissivity
  $\varepsilon$ = {{ eps }}. The sky radiates as a black enclosure at $T_\mathrm{sky}$ = {{ T_sky }}.
  The air is at $T_\infty$ = {{ T_inf }}, with $h$ = {{ h }}. The roof is well insulated underneath.
figure:
  kind: plate
  top:
    surface: [T_s, alpha, eps]
    fluid: [Air, T_inf, h]
    surroundings: [Sky, T_sky]
    radiation_in: [Sunlight, G]
    radiation_out: q_rad
  bottom: insulated
assumptions:
  - The roof is steady, and at one temperature.
  - No heat passes into the van.
solve:
  q_abs: alpha * G
  T_s:
    equation: q_abs = h * (T_s - T_inf) + eps * sigma * (T_s^4 - T_sky^4)
    between: T_sky and 500[K]
    say: >-
      The roof loses what it absorbs, by convection to the air and radiation to the sky. The balance
      holds both $T_s$ and its fourth power, so solve it by trial.
  q_rad: radiation_flux(eps, T_s, T_sky)
ask:
  T_s: {prompt: Find the steady temperature of the roof., unit: degC, points: 3}
  q_rad: {prompt: Find its net loss by long-wave radiation per unit area., unit: W/m^2}
comment: White paint has much the same emissivity and a third of the absorptivity, which is why it runs so much cooler.
hints:
  - Convection goes to the air, and radiation to the sky. They are at different temperatures.
  - Guess the roof's temperature, add up the losses, and adjust the guess.
mistakes:
  - say: This leaves out radiation to the sky.
    with:
      T_s: T_inf + q_abs / h
  - say: This takes the sky to be at the air's temperature.
    with:
      T_sky: T_inf
  - say: This has the paint absorb all of the sunlight.
    with:
      q_abs: G
examples:
  - given: {alpha: 0.72, eps: 0.88, G: 900 W/m^2, T_inf: 30 degC, T_sky: 10 degC, h: 10 W/(m^2*K)}
    answers: {T_s: 63.092 degC, q_rad: 317.08 W/m^2}
    source: model-computed, as the root of the quartic by its companion matrix
