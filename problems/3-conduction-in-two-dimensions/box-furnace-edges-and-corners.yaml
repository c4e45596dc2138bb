title: Walls, edges and corners of a box furnace
chapter: 3
tags: [shape factor, plane wall]
difficulty: medium
given:
  W: 300 to 500 mm step 50
  H: 200 to 350 mm step 25
  L: 400 to 700 mm step 50
  t: [75 mm, 100 mm, 115 mm, 150 mm]
  k: 0.15 to 0.3 W/(m*K) step 0.01
  T_1: 700 to 1100 degC step 25
  T_2: 60 to 110 degC step 5
statement: |
  The chamber of an electric furnace measures $W$ = {{ W }} by $H$ = {{ H }} by $L$ = {{ L }}
  inside. All six walls are insulating firebrick of thickness $t$ = {{ t }} and conductivity
  $k$ = {{ k }}. The inner surface is at $T_1$ = {{ T_1 }} and the outer surface at
  $T_2$ = {{ T_2 }}.

  Treat each wall as a plane layer with its inside area. An edge, where two walls meet, has a shape
  factor of 0.54 times its inside length. A corner, where three meet, has a shape factor of
  $0.15\,t$.
figure:
  - kind: shape-factor
    shape: box
    first: {label: T_1}
    second: {label: T_2}
    label: [Firebrick, k]
    heat: Q
    gap: t
    note: [W, H, L]
  - kind: circuit
    path:
      - node: T_1
      - parallel: ['$1/(kS_\mathrm{walls})$', '$1/(kS_\mathrm{edges})$', '$1/(kS_\mathrm{corners})$']
      - node: T_2
    heat: Q
assumptions:
  - Conduction is steady, with constant conductivity.
  - The inner and outer surfaces are each isothermal, and the door is like any other wall.
solve:
  S_walls:
    equation: 2 * (W * H + H * L + L * W) / t
    unit: m
    say: >-
      A plane wall's shape factor is its area over its thickness, and the walls come in three pairs.
  S_edges:
    equation: 4 * 0.54 * (W + H + L)
    unit: m
    say: A box has twelve edges, four of each length, and eight corners.
  S_corners: {equation: 8 * 0.15 * t, unit: m}
  S:
    equation: S_walls + S_edges + S_corners
    say: >-
      All these paths join the same two surfaces. They are in parallel, so their shape factors add.
  Q: shape_factor_rate(k, S, T_1, T_2)
  share:
    equation: (S_edges + S_corners) / S
    symbol: f
ask:
  S:
    prompt: Find the shape factor of the whole furnace.
    unit: m
    points: 2
  Q:
    prompt: Find the power needed to hold the furnace at temperature.
    unit: kW
    us: kW
  share: What fraction of the heat leaves through the edges and corners together?
comment: >-
  A one-dimensional estimate on the inside area would miss that whole fraction. It grows as the
  walls become thicker beside the chamber.
hints:
  - Count the walls, the edges and the corners of a box.
  - Shape factors of parallel paths add, as conductances do.
mistakes:
  - say: This counts the six walls alone. Heat also leaves through the edges and corners.
    with:
      S: S_walls
  - say: This counts one edge of each length, but a box has more.
    with:
      S_edges: 0.54 * (W + H + L)
  - say: This uses the walls' outside areas, and so counts the edges twice over.
    with:
      S_walls: 2 * (W * H + H * L + L * W) / t + 8 * (W + H + L) + 24 * t
examples:
  - given:
      W: 400 mm
      H: 200 mm
      L: 650 mm
      t: 100 mm
      k: 0.24 W/(m*K)
      T_1: 800 degC
      T_2: 105 degC
    answers:
      S: 12.220 m
      Q: 2.0383 kW
      share: 0.23077
    source: model-computed, by summing over every wall, edge and corner
