title: A black sheet as a radiation shield
chapter: 1
tags: [radiation, black body, shield, energy balance]
difficulty: medium
given:
  T_1: 380 to 700 degC step 10
  T_2: 40 to 160 degC step 10
statement: |
  In a vacuum chamber, a large heater plate at $T_1$ = {{ T_1 }} faces a parallel cooled plate at
  $T_2$ = {{ T_2 }}. A thin carbon sheet is then hung between them, touching neither, and the plates
  are held at the same temperatures as before. All the surfaces are black.
figure:
  kind: parallel-plates
  first: [Heater, T_1]
  second: [Cooled plate, T_2]
  shields:
    - [Sheet, T_shield]
  heat: q_shield
assumptions:
  - All surfaces are black, and so large that the edges do not matter.
  - The sheet is steady, and has one temperature through its thickness.
solve:
  q_bare: sigma * (T_1^4 - T_2^4)
  T_shield:
    equation: ((T_1^4 + T_2^4) / 2)^(1/4)
    say: >-
      The sheet passes on all that it receives:
      $\sigma(T_1^4 - T_\mathrm{shield}^4) = \sigma(T_\mathrm{shield}^4 - T_2^4)$.
  q_shield: sigma * (T_1^4 - T_shield^4)
  reduction:
    equation: (q_bare - q_shield) / q_bare
    unit: percent
ask:
  q_bare: {prompt: Find the net flux between the plates without the sheet., unit: kW/m^2}
  T_shield: {prompt: Find the steady temperature of the sheet., unit: K, points: 2}
  q_shield: {prompt: Find the net flux with the sheet in place., unit: kW/m^2}
comment: One black shield always halves the flux, whatever the two temperatures are.
hints:
  - In a steady state, the sheet loses from one face what it gains on the other.
mistakes:
  - say: The sheet is not at the mean of the two temperatures. It is their fourth powers that are averaged.
    with:
      T_shield: (T_1 + T_2) / 2
  - say: This uses degrees Celsius in the fourth powers, which need absolute temperatures.
    with:
      q_bare: sigma * ((T_1 - 273.15[K])^4 - (T_2 - 273.15[K])^4)
  - say: This uses degrees Fahrenheit in the fourth powers, which need absolute temperatures.
    with:
      q_bare: sigma * ((T_1 - 459.67[degR])^4 - (T_2 - 459.67[degR])^4)
