title: Radiation to the wall of a vacuum furnace
chapter: 1
tags: [radiation, black body]
difficulty: easy
given:
  T_1: 700 to 1050 degC step 10
  T_2: 150 to 350 degC step 10
  t: 20 to 90 min step 5
statement: |
  A graphite block is held at $T_1$ = {{ T_1 }} in a vacuum furnace, for an annealing time
  $t$ = {{ t }}. It is completely enclosed by a liner at $T_2$ = {{ T_2 }}. Treat both surfaces as
  black.
figure:
  kind: body
  shape: block
  label: Graphite
  outside: {surface: T_1, surroundings: [Liner, T_2], radiation_out: q}
assumptions:
  - Both surfaces are black, and the block sees only the liner.
  - The temperatures are steady, and there is no convection in the vacuum.
solve:
  q:
    equation: sigma * (T_1^4 - T_2^4)
    say: The block emits at its own temperature, and absorbs black-body radiation at the liner's.
  E_area:
    equation: q * t
    symbol: E''
ask:
  q: {prompt: Find the net radiant flux leaving the block., unit: kW/m^2}
  E_area: {prompt: Find the net energy that it radiates per unit area during the anneal., unit: MJ/m^2}
comment: The heaters must replace all of this, which is why vacuum furnaces are lined with radiation shields.
hints:
  - Use absolute temperatures, and keep the units of time consistent.
mistakes:
  - say: This uses degrees Celsius in the fourth powers, which need absolute temperatures.
    with:
      q: sigma * ((T_1 - 273.15[K])^4 - (T_2 - 273.15[K])^4)
  - say: This uses degrees Fahrenheit in the fourth powers, which need absolute temperatures.
    with:
      q: sigma * ((T_1 - 459.67[degR])^4 - (T_2 - 459.67[degR])^4)
  - say: This raises the difference to the fourth power. Raise each temperature first, then subtract.
    with:
      q: sigma * (T_1 - T_2)^4
  - say: This multiplies by the time in minutes, but a watt is a joule per second.
    with:
      E_area: E_area / 60
