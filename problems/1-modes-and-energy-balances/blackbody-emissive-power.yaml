title: The spy hole of a kiln
chapter: 1
tags: [radiation, black body]
difficulty: easy
given:
  T: 800 to 1280 degC step 10
  D: 20 to 60 mm step 5
statement: |
  The inside of a kiln is at a uniform $T$ = {{ T }}. A round spy hole of diameter $D$ = {{ D }} is
  opened in a thin part of its door. Seen from outside, the hole emits as a black surface at the
  kiln's temperature.
assumptions:
  - The hole is small enough not to disturb the radiation inside the kiln.
solve:
  E_b:
    equation: emissive_power(T)
    say: The Stefan–Boltzmann law needs absolute temperature.
  A: pi * D^2 / 4
  Q: E_b * A
ask:
  E_b: {prompt: Find the emissive power of the hole., unit: kW/m^2}
  Q: {prompt: Find the rate at which radiation leaves through it., unit: W}
comment: Radiation that enters a small hole almost never finds its way out, which is why a cavity is the best black body.
hints:
  - Emissive power is a flux, and depends on the absolute temperature alone.
mistakes:
  - say: This uses degrees Celsius in the fourth power, which needs absolute temperature.
    with:
      E_b: sigma * (T - 273.15[K])^4
  - say: This uses degrees Fahrenheit in the fourth power, which needs absolute temperature.
    with:
      E_b: sigma * (T - 459.67[degR])^4
  - say: This uses the diameter as a radius in the area.
    with:
      A: pi * D^2
