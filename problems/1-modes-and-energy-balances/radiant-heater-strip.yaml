title: The ribbon of a radiant heater
chapter: 1
tags: [radiation, energy balance]
difficulty: medium
given:
  w: 5 to 10 mm step 1
  L: 2.5 to 4.5 m step 0.25
  eps: 0.75 to 0.9 step 0.05
  Q: {value: 800 to 1800 W step 100, us: W}
  T_sur: 10 to 25 degC step 1
statement: |
  A radiant heater has a nichrome ribbon of width $w$ = {{ w }}, length $L$ = {{ L }} and emissivity
  $\varepsilon$ = {{ eps }}, bedded in insulation so that only one face is exposed. That face gives a
  net radiant output $Q$ = {{ Q }} to a large hall whose walls are at
  $T_\mathrm{sur}$ = {{ T_sur }}.
figure:
  kind: plate
  label: Ribbon
  top: {surface: [T_s, eps], surroundings: [Hall, T_sur], radiation_out: Q}
  bottom: insulated
  length: L
  note: w
assumptions:
  - The ribbon is grey, and at one steady temperature.
  - It is small beside the hall, which therefore acts as a black enclosure.
solve:
  A: w * L
  q: Q / A
  T_s:
    equation: (q / (eps * sigma) + T_sur^4)^(1/4)
    say: Solve $q = \varepsilon\sigma(T_s^4 - T_\mathrm{sur}^4)$ for the ribbon's absolute temperature.
ask:
  q: {prompt: Find the net radiant flux from the ribbon., unit: kW/m^2}
  T_s: {prompt: Find the temperature of the ribbon., unit: K, points: 2}
comment: The ribbon is so much hotter than the walls that what comes back from them hardly matters.
hints:
  - Write the net radiant flux from a small grey surface, and solve for its temperature.
mistakes:
  - say: This counts both faces of the ribbon, but only one is exposed.
    with:
      A: 2 * w * L
  - say: This treats the ribbon as black. Bring in its emissivity.
    with:
      T_s: (q / sigma + T_sur^4)^(1/4)
  - say: This solves for the fourth power of the difference, not the difference of the fourth powers.
    with:
      T_s: T_sur + (q / (eps * sigma))^(1/4)
