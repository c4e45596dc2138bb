title: Four nodes in a square column
chapter: 3
tags: [finite difference]
difficulty: medium
given:
  T_top: 350 to 600 degC step 10
  T_bottom: 30 to 80 degC step 5
  T_left: 180 to 300 degC step 10
  T_right: 90 to 150 degC step 5
statement: |
  A long firebrick column of square section stands where four flues meet. In the section shown, its
  faces are at $T_\mathrm{top}$ = {{ T_top }}, $T_\mathrm{bottom}$ = {{ T_bottom }},
  $T_\mathrm{left}$ = {{ T_left }} and $T_\mathrm{right}$ = {{ T_right }}. A square mesh with a
  spacing of one third of the side leaves four interior nodes.

  Write the steady finite-difference equation of each node, for constant conductivity, and solve the
  four together.
figure:
  kind: grid
  nodes:
    - . . . .
    - . T_1 T_2 .
    - . T_3 T_4 .
    - . . . .
  top: T_top
  bottom: T_bottom
  left: T_left
  right: T_right
assumptions:
  - Conduction is steady and two-dimensional, with constant conductivity and no generation.
  - Each face is isothermal.
solve:
  T_mean:
    equation: (T_top + T_bottom + T_left + T_right) / 4
    say: >-
      An energy balance makes each node the mean of its four neighbours, as in
      $4T_1 = T_\mathrm{top} + T_\mathrm{left} + T_2 + T_3$. The four equations can be solved as a
      matrix. More quickly, adding them in diagonal pairs shows that $T_1 + T_4$ and $T_2 + T_3$
      each equal twice the mean of the faces.
  T_1:
    equation: (T_top + T_left + 2 * T_mean) / 4
    say: Each node's two interior neighbours are such a pair, so its equation now has one unknown.
  T_2: (T_top + T_right + 2 * T_mean) / 4
  T_3: (T_bottom + T_left + 2 * T_mean) / 4
  T_4: (T_bottom + T_right + 2 * T_mean) / 4
ask:
  T_1:
    prompt: Find $T_1$, at the upper left node.
    unit: degC
  T_2:
    prompt: Find $T_2$, at the upper right node.
    unit: degC
  T_3:
    prompt: Find $T_3$, at the lower left node.
    unit: degC
  T_4:
    prompt: Find $T_4$, at the lower right node.
    unit: degC
comment: >-
  Check by putting the answers back, since each must be the mean of its four neighbours. They solve
  the difference equations; a finer mesh would come closer to the true field.
hints:
  - On a square mesh, the four conductances round a node are equal and cancel.
  - Each interior node has two neighbours on the faces and two that are unknown.
mistakes:
  - say: This averages only the two nearest faces. The two neighbouring nodes count just as much.
    with:
      T_1: (T_top + T_left) / 2
      T_2: (T_top + T_right) / 2
      T_3: (T_bottom + T_left) / 2
      T_4: (T_bottom + T_right) / 2
  - say: This has the left and right faces exchanged. Check the nodes' numbers against the figure.
    with:
      T_1: T_1 + (T_right - T_left) / 4
      T_2: T_2 + (T_left - T_right) / 4
      T_3: T_3 + (T_right - T_left) / 4
      T_4: T_4 + (T_left - T_right) / 4
