title: A cryogenic flask with no silvering
chapter: 1
tags: [radiation, black body, sphere]
difficulty: easy
given:
  D: 0.3 to 0.9 m step 0.05
  T_warm: 280 to 305 K step 1
  liquid:
    one_of:
      - {gas: nitrogen, T_cold: 77 K}
      - {gas: argon, T_cold: 87 K}
      - {gas: oxygen, T_cold: 90 K}
  t: [8 hr, 12 hr, 24 hr]
statement: |
  A spherical flask of diameter $D$ = {{ D }} holds liquid {{ gas }}, which keeps its wall at
  $T_\mathrm{cold}$ = {{ T_cold }}. A narrow vacuum gap separates it from an outer wall at
  $T_\mathrm{warm}$ = {{ T_warm }}. To see why such flasks are silvered, suppose that both walls are
  black, and take both areas as that of the flask.
figure:
  kind: sphere
  layers:
    - {label: ["Liquid {{ gas }}"], diameter: D, surface: T_cold}
    - {label: Vacuum, surface: T_warm}
  outside: {radiation_in: Q}
assumptions:
  - Both walls are black, and see only each other.
  - No heat is conducted along the neck or the supports.
solve:
  A: pi * D^2
  Q:
    equation: sigma * A * (T_warm^4 - T_cold^4)
    say: Only radiation can cross a vacuum.
  E: Q * t
ask:
  Q: {prompt: Find the net rate at which heat reaches the liquid., unit: W, points: 2}
  E: {prompt: 'Find the energy that it gains in $t$ = {{ t }}.', unit: MJ}
comment: The cold wall emits almost nothing. Silvering both walls would cut the gain to a few per cent of this.
hints:
  - The surface area of a sphere is four times the area of its cross-section.
mistakes:
  - say: This uses the sphere's cross-section, but its whole surface takes in heat.
    with:
      A: pi * D^2 / 4
  - say: This uses the diameter as a radius in the area.
    with:
      A: 4 * pi * D^2
  - say: This raises the difference to the fourth power. Raise each temperature first, then subtract.
    with:
      Q: sigma * A * (T_warm - T_cold)^4
