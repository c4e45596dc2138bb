title: What leaves a hot tile
chapter: 8
tags: [radiation, black body, radiosity]
difficulty: easy
given:
  T: 300 to 650 degC step 10
  eps: 0.55 to 0.85 step 0.01
  G: 6 to 40 kW/m^2 step 1
require:
  - abs(G - E_b) > 0.3 * max(G, E_b)
statement: |
  A ceramic tile is passing through a kiln. At one moment its upper face is at $T$ = {{ T }}, and
  radiation falls on that face at $G$ = {{ G }}. The face is opaque, diffuse and grey, with
  emissivity $\varepsilon$ = {{ eps }}.
figure:
  kind: plate
  label: Tile
  top:
    surface: [T, eps]
    radiation_in: G
    radiation_out: J
assumptions:
  - The face is opaque, diffuse and grey, so its absorptivity equals its emissivity.
solve:
  E_b:
    equation: emissive_power(T)
    say: A black surface sets the upper limit on emission, and a grey one emits a fixed share of it.
  E: eps * E_b
  rho:
    equation: 1 - eps
    say: A grey surface absorbs the same share as it emits. Being opaque, it reflects the rest.
  J:
    equation: E + rho * G
    say: The radiosity is everything that leaves, whether emitted or reflected.
  balance:
    equation: gain if G > J else loss
    say: The net exchange is the difference between what arrives and what leaves.
  q: abs(G - J)
ask:
  E:
    prompt: Find the flux that the face emits.
    unit: kW/m^2
  J:
    prompt: Find its radiosity.
    unit: kW/m^2
  balance:
    prompt: On balance, what does radiation do at this face?
    options: {gain: It brings heat in., loss: It takes heat out.}
  q:
    prompt: Find the size of the net radiative flux, as a positive number.
    unit: kW/m^2
comment: >-
  The net flux leaving is also $\varepsilon\,(E_b - G)$. So the emissivity scales the exchange, but
  cannot change its direction.
hints:
  - For an opaque grey surface, the reflectivity is one minus the emissivity.
  - Radiosity counts reflected radiation as well as emitted.
mistakes:
  - say: This raises a Celsius temperature to the fourth power. Radiation needs absolute temperatures.
    with:
      E_b: sigma * (T - 273.15[K])^4
  - say: This raises a Fahrenheit temperature to the fourth power. Radiation needs absolute temperatures.
    with:
      E_b: sigma * (T - 459.67[degR])^4
  - say: This is the emission of a black surface. The emissivity scales it.
    with:
      E: E_b
  - say: This takes the reflected share to be the emissivity, which is the share absorbed.
    with:
      rho: eps
  - say: This compares the emission with all that arrives, but only part of that is absorbed.
    with:
      q: abs(G - E)
examples:
  - given:
      T: 350 degC
      eps: 0.78
      G: 18 kW/m^2
    answers:
      E: 6.6692 kW/m^2
      J: 10.629 kW/m^2
      balance: gain
      q: 7.3708 kW/m^2
    source: model-computed by solving the radiosity equations as a matrix
