title: A black panel facing the Sun
chapter: 1
tags: [radiation, black body, energy balance]
difficulty: easy
given:
  q: 600 to 2600 W/m^2 step 50
statement: |
  On its way between the planets, a probe measures a solar flux $q$ = {{ q }}. It carries a thin
  black panel that faces the Sun squarely and absorbs all of that flux. Neglect radiation from deep
  space and from the rest of the probe.
figure:
  kind: plate
  label: Black panel
  top: {surface: T, radiation_in: [Sunlight, q], radiation_out: $E_b$}
  bottom: insulated
assumptions:
  - The panel is steady, and has one temperature through its thickness.
  - In a vacuum it can lose heat only by radiation.
solve:
  T:
    equation: (q / sigma)^(1/4)
    say: With its back insulated, the front must emit all that it absorbs, so $\sigma T^4 = q$.
  T_both:
    equation: (q / (2 * sigma))^(1/4)
    say: With both faces bare, each need emit only half as much.
ask:
  T: {prompt: Find the panel's steady temperature if its back is insulated., unit: K}
  T_both: {prompt: 'Find its temperature if the back is bare, and black too.', unit: K}
comment: Doubling the emitting area lowers the absolute temperature by only 16%.
hints:
  - In a steady state, the panel emits exactly what it absorbs.
mistakes:
  - say: Doubling the area halves the emissive power, not the temperature.
    with:
      T_both: T / 2
  - say: The Stefan–Boltzmann law gives an absolute temperature already, so nothing is added to it.
    with:
      T: T + 273.15[K]
