title: Spreading resistance under a power diode
chapter: 3
tags: [shape factor, contact resistance, design]
difficulty: easy
given:
  D: 6 to 14 mm step 1
  block:
    one_of:
      - {metal: aluminium alloy, k: 177 W/(m*K)}
      - {metal: brass, k: 110 W/(m*K)}
      - {metal: carbon steel, k: 60 W/(m*K)}
  h_c: 15000 to 40000 W/(m^2*K) step 2500
  Q:
    value: 15 to 40 W step 1
    us: W
  T_block: 20 to 40 degC step 2
  T_limit: [100 degC, 110 degC, 125 degC]
require:
  - T_case <= T_limit - 10[K]
statement: |
  A power diode dissipates $Q$ = {{ Q }}. Its case is isothermal, and its flat, round base, of
  diameter $D$ = {{ D }}, is clamped to a large {{ metal }} block of conductivity $k$ = {{ k }}. The
  greased joint has a contact conductance $h_c$ = {{ h_c }}. Far from the diode the block is at
  $T_\mathrm{block}$ = {{ T_block }}. All the heat enters the block, whose face is otherwise
  insulated.

  For an isothermal disc on a semi-infinite solid, the shape factor is $S = 2D$.
figure:
  - kind: shape-factor
    shape: disc
    first: {label: [Diode, T_case, h_c], size: D}
    second: {label: T_block}
    label: [metal, k]
    heat: Q
  - kind: circuit
    path: [node: T_case, R_contact, R_block, node: T_block]
    heat: Q
assumptions:
  - Conduction is steady, and the block is large enough to count as semi-infinite.
  - The patch of block under the diode is isothermal.
solve:
  S: {equation: S_disc(D), unit: m}
  R_block:
    equation: 1 / (k * S)
    say: >-
      Heat must spread out from a small patch. That takes a temperature difference, however large
      the block is.
  A: pi * D^2 / 4
  R_contact: contact_resistance(h_c, A)
  T_case:
    equation: T_block + Q * (R_contact + R_block)
    say: The joint and the block are in series.
  Q_max: (T_limit - T_block) / (R_contact + R_block)
ask:
  R_block:
    prompt: Find the thermal resistance of the block.
    unit: K/W
  T_case:
    prompt: Find the temperature of the diode's case.
    unit: degC
  Q_max:
    prompt: >-
      The case must not pass $T_\mathrm{limit}$ = {{ T_limit }}. Find the most power that the diode
      may dissipate.
    unit: W
    us: W
comment: >-
  Doubling the base's diameter would cut the joint's resistance to a quarter, but only halve the
  block's. Most of the block's resistance lies within a few diameters of the diode.
hints:
  - A shape factor gives a resistance, which goes in series with that of the joint.
mistakes:
  - say: This leaves out the joint between the diode and the block.
    with:
      R_contact: 0
  - say: This puts the radius where the shape factor takes the diameter.
    with:
      S: D
  - say: This takes the diameter for the radius in the joint's area.
    with:
      A: pi * D^2
examples:
  - given:
      D: 7 mm
      k: 177 W/(m*K)
      h_c: 25000 W/(m^2*K)
      Q: 39 W
      T_block: 22 degC
      T_limit: 110 degC
    answers:
      R_block: 0.40355 K/W
      T_case: 78.274 degC
      Q_max: 60.987 W
    source: model-computed, from the constriction resistance 1/(4ka)
