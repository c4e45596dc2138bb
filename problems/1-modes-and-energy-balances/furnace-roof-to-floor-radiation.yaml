title: Speeding up a radiant furnace
chapter: 1
tags: [radiation, black body, design]
difficulty: medium
given:
  T_1: 900 to 1150 degC step 10
  T_2: 300 to 600 degC step 25
  n: 1.3 to 2 step 0.1
statement: |
  The broad roof of a furnace, at $T_1$ = {{ T_1 }}, faces a hearth covered with castings at
  $T_2$ = {{ T_2 }}. Treat roof and hearth as black parallel planes, and neglect the side walls and
  convection. To raise output, the net flux is to be made $n$ = {{ n }} times as large, with the
  castings at the same temperature.
figure:
  - kind: parallel-plates
    horizontal: true
    first: [Roof, T_1]
    second: [Hearth, T_2]
    heat: q
  - kind: plot
    x: {name: T_1, from: T_2, to: 1.05 * T_new, label: Temperature of the roof}
    y: Net flux
    curves: q
    marks: own
assumptions:
  - Both surfaces are black, and each sees only the other.
solve:
  q: sigma * (T_1^4 - T_2^4)
  T_new:
    equation: (n * q / sigma + T_2^4)^(1/4)
    say: Write the same law for the larger flux, and solve it for the roof's absolute temperature.
ask:
  q: {prompt: Find the present net flux from the roof to the hearth., unit: kW/m^2}
  T_new: {prompt: 'How hot must the roof be for the larger flux?', unit: degC, points: 2}
comment: The absolute temperature rises by a much smaller factor than the flux, because of the fourth power.
hints:
  - Radiant flux is not proportional to the temperature difference.
mistakes:
  - say: This scales the temperature difference with the flux, as for convection. Radiation goes as the fourth power.
    with:
      T_new: T_2 + n * (T_1 - T_2)
  - say: This uses degrees Celsius in the fourth powers, which need absolute temperatures.
    with:
      q: sigma * ((T_1 - 273.15[K])^4 - (T_2 - 273.15[K])^4)
      T_new: (n * q / sigma + (T_2 - 273.15[K])^4)^(1/4) + 273.15[K]
  - say: This uses degrees Fahrenheit in the fourth powers, which need absolute temperatures.
    with:
      q: sigma * ((T_1 - 459.67[degR])^4 - (T_2 - 459.67[degR])^4)
      T_new: (n * q / sigma + (T_2 - 459.67[degR])^4)^(1/4) + 459.67[degR]
