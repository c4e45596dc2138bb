title: Heat loss from a buried hot-water main
chapter: 3
tags: [shape factor, cylinder, design]
difficulty: easy
given:
  D: [114 mm, 141 mm, 168 mm, 219 mm]
  L: 20 to 80 m step 5
  z: 0.6 to 1.2 m step 0.05
  k: 0.6 to 1.6 W/(m*K) step 0.1
  T_pipe: 55 to 90 degC step 5
  T_ground: 2 to 14 degC step 1
statement: |
  An old, uninsulated hot-water main of outer diameter $D$ = {{ D }} runs for $L$ = {{ L }} between
  two buildings. Its axis lies at depth $z$ = {{ z }} in soil of conductivity $k$ = {{ k }}. The
  pipe's surface is at $T_\mathrm{pipe}$ = {{ T_pipe }}, and the level ground above it at
  $T_\mathrm{ground}$ = {{ T_ground }}.

  For a long pipe with $z > 1.5D$, the shape factor is $S = 2 \pi L / \ln(4z/D)$.
figure:
  kind: buried
  shape: pipe
  label: [T_pipe, L]
  ground: T_ground
  soil: [Soil, k]
  diameter: D
  depth: z
  heat: Q
assumptions:
  - Conduction is steady and two-dimensional, in uniform soil that extends far below the pipe.
  - The pipe and the ground's surface are each isothermal.
solve:
  S:
    equation: S_buried_pipe(L, z, D)
    say: >-
      The shape factor holds all the geometry of the two-dimensional field. It plays the part that
      $A/L$ does for a plane wall.
  Q: shape_factor_rate(k, S, T_pipe, T_ground)
  S_new:
    equation: 0.8 * S
    say: >-
      With the same soil and temperatures, the loss is proportional to the shape factor. Solve its
      formula for the depth.
  z_new: D / 4 * exp(2 * pi * L / S_new)
ask:
  S:
    prompt: Find the shape factor.
    unit: m
  Q:
    prompt: Find the steady rate of heat loss from the pipe.
    unit: kW
  z_new:
    prompt: At what depth would the axis have to lie for the loss to be 20% less?
    unit: m
comment: >-
  Depth enters only through a logarithm, so a modest saving takes a much deeper trench. Insulating
  the pipe is far cheaper.
hints:
  - >-
    The heat rate is the product of the conductivity, the shape factor and the temperature
    difference.
mistakes:
  - say: This measures the depth to the top of the pipe. The formula takes the depth of its axis.
    with:
      S: 2 * pi * L / ln(4 * (z - D / 2) / D)
  - say: This uses a base-10 logarithm. The shape factor has the natural logarithm.
    with:
      S: 2 * pi * L / log10(4 * z / D)
  - say: This takes the loss as inversely proportional to the depth, as for a plane wall.
    with:
      z_new: z / 0.8
