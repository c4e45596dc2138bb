title: Radiation from a hot slab to a cooled screen
chapter: 1
tags: [radiation, black body]
difficulty: easy
given:
  T_1: 650 to 1000 degC step 10
  T_2: 200 to 420 degC step 10
statement: |
  A wide steel slab at $T_1$ = {{ T_1 }} rests close beneath a parallel screen at
  $T_2$ = {{ T_2 }}. Both surfaces are so heavily oxidised that they count as black. Consider
  radiation alone, and neglect the edges.
figure:
  kind: parallel-plates
  horizontal: true
  first: [Screen, T_2]
  second: [Slab, T_1]
assumptions:
  - Both surfaces are black, and each sees only the other.
solve:
  E_b1:
    equation: emissive_power(T_1)
    symbol: E_{b1}
    say: The Stefan–Boltzmann law needs absolute temperature.
  E_b2:
    equation: emissive_power(T_2)
    symbol: E_{b2}
  q:
    equation: E_b1 - E_b2
    say: Each surface absorbs all that the other emits, so the net flux is the difference.
ask:
  E_b1: {prompt: Find the flux that the slab emits., unit: kW/m^2}
  q: {prompt: Find the net radiant flux from the slab to the screen., unit: kW/m^2}
comment: Because of the fourth power, the screen sends back a far smaller share than its temperature suggests.
hints:
  - Convert each temperature to an absolute scale before raising it to the fourth power.
mistakes:
  - say: This uses degrees Celsius in the fourth power, which needs absolute temperature.
    with:
      E_b1: sigma * (T_1 - 273.15[K])^4
      E_b2: sigma * (T_2 - 273.15[K])^4
  - say: This uses degrees Fahrenheit in the fourth power, which needs absolute temperature.
    with:
      E_b1: sigma * (T_1 - 459.67[degR])^4
      E_b2: sigma * (T_2 - 459.67[degR])^4
  - say: This raises the difference to the fourth power. Raise each temperature first, then subtract.
    with:
      q: sigma * (T_1 - T_2)^4
