title: Drilling a black body
chapter: 8
tags: [radiation, enclosure, view factor, black body, design]
difficulty: hard
given:
  D: 20 to 40 mm step 2
  L: 16 to 36 mm step 2
  eps: 0.5 to 0.75 step 0.05
  T: 400 to 700 degC step 10
  T_sur: 18 to 26 degC step 1
  eps_target: [0.96, 0.965, 0.97]
require:
  - L_needed > 1.3 * L
statement: |
  To check an infrared thermometer, a flat-bottomed hole of diameter $D$ = {{ D }} and depth
  $L$ = {{ L }} is bored in a steel block held at $T$ = {{ T }}. The side and bottom of the hole are
  diffuse and grey, with emissivity $\varepsilon$ = {{ eps }}. The hole opens on to a large room at
  $T_\mathrm{sur}$ = {{ T_sur }}.

  Treat the side and bottom together as one surface of uniform radiosity. The hole's apparent
  emissivity is the net radiation through its mouth, divided by that from a black disc of the same
  diameter and temperature.
figure:
  - kind: enclosure
    sides:
      - {label: [Bottom, T, eps], size: D}
      - {label: Side, size: L}
      - {label: [Open mouth, T_sur], open: true}
      - {label: Side}
    caption: A section through the axis of the hole.
  - kind: plot
    x: {name: L, from: 0, to: 1.5 * L_needed, label: Depth}
    y: Apparent emissivity
    curves: eps_app
    marks: [own, {x: L_needed, y: eps_target, label: L_needed}]
assumptions:
  - The wall of the hole is isothermal, diffuse and grey, with a uniform radiosity.
  - Nothing that leaves the mouth returns, so the mouth acts as a black disc at the room's temperature.
solve:
  A_2:
    equation: pi * D^2 / 4
    say: Close the hole with an imaginary black lid (2). With the wall (1), it makes an enclosure.
  A_1: A_2 + pi * D * L
  F_12:
    equation: A_2 / A_1
    say: The flat lid sees only the wall, so $F_{21}$ = 1. Reciprocity gives the view back.
  eps_app:
    equation: 1 / (1 + F_12 * (1 - eps) / eps)
    say: >-
      A black disc would have only the space resistance, $1/A_2$. The hole has the wall's surface
      resistance in series with that, and the ratio of the two totals is the apparent emissivity.
  Q: eps_app * A_2 * sigma * (T^4 - T_sur^4)
  F_needed:
    equation: (1 / eps_target - 1) * eps / (1 - eps)
    say: Work the same relation backwards, and then use $1/F_{12} = 1 + 4 L/D$.
  L_needed: D / 4 * (1 / F_needed - 1)
ask:
  F_12:
    prompt: Find the view factor from the wall of the hole, side and bottom together, to its mouth.
  Q:
    prompt: Find the net rate at which radiation leaves through the mouth.
    unit: W
    points: 2
  L_needed:
    prompt: What depth would give an apparent emissivity of {{ eps_target }}, at the same diameter?
    unit: mm
    points: 2
comment: >-
  Radiation that enters a deep hole is reflected many times, and almost none finds its way out. So a
  deep enough cavity is nearly black whatever it is made of.
hints:
  - Replace the mouth by a black disc at the room's temperature. What does that disc see?
  - The network has one surface resistance and one space resistance.
mistakes:
  - say: This leaves the bottom of the hole out of the wall's area.
    with:
      A_1: pi * D * L
      L_needed: D / (4 * F_needed)
  - say: This treats the mouth as a flat piece of the steel. Reflections inside make it blacker.
    with:
      eps_app: eps
  - say: This lets the whole wall radiate to the room, but much of its view is of itself.
    with:
      Q: radiation_rate(eps, A_1, T, T_sur)
examples:
  - given:
      D: 24 mm
      L: 28 mm
      eps: 0.7
      T: 400 degC
      T_sur: 26 degC
      eps_target: 0.96
    answers:
      F_12: 0.17647
      Q: 4.7058 W
      L_needed: 55.714 mm
    source: model-computed by solving the radiosity equations as a matrix
