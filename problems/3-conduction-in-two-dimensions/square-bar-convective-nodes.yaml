title: Nodes on the convecting faces of a square bar
chapter: 3
tags: [finite difference, convection, energy balance]
difficulty: hard
given:
  W: 120 to 240 mm step 20
  k: 14 to 20 W/(m*K) step 1
  T_top: 260 to 400 degC step 10
  T_left: 100 to 180 degC step 10
  T_inf: 15 to 35 degC step 5
  h: 60 to 160 W/(m^2*K) step 10
statement: |
  A long stainless-steel bar of square section, with side $W$ = {{ W }} and conductivity
  $k$ = {{ k }}, is part of a heated press. Its top face is held at $T_\mathrm{top}$ = {{ T_top }}
  and its left face at $T_\mathrm{left}$ = {{ T_left }}. A jet of air at $T_\infty$ = {{ T_inf }}
  cools the right and bottom faces, with $h$ = {{ h }}. Neglect radiation.

  Use the mesh shown, of spacing $W/2$. Take the top right node to be at $T_\mathrm{top}$ and the
  bottom left node at $T_\mathrm{left}$. Write a steady energy balance on the cell round each of the
  four unknown nodes, and solve them together.
figure:
  kind: grid
  nodes:
    - . . .
    - . T_center T_right
    - . T_bottom T_corner
  top: T_top
  left: T_left
  right: {fluid: [T_inf, h]}
  bottom: {fluid: [T_inf, h]}
  spacing: $W/2$
  note: [W, k]
assumptions:
  - Conduction is steady and two-dimensional, with constant conductivity and no generation.
  - The coefficient is uniform, and radiation is negligible.
solve:
  dx: {equation: W / 2, unit: mm}
  Bi:
    equation: h * dx / k
    say: Dividing each balance by $k$ leaves one parameter, the Biot number of the mesh.
  theta_top:
    equation: T_top - T_inf
    say: The balances are simplest in terms of the excess $\theta$ over the air.
  theta_left: T_left - T_inf
  theta_sum:
    equation: 2 * (theta_top + theta_left) / (3 + 2 * Bi - 1 / (1 + Bi))
    say: >-
      The centre's full cell gives
      $4\theta_0 = \theta_\mathrm{top} + \theta_\mathrm{left} + \theta_\mathrm{right} + \theta_\mathrm{bottom}$.
      The right node's half cell gives
      $(4 + 2\mathrm{Bi})\theta_\mathrm{right} = 2\theta_0 + \theta_\mathrm{top} + \theta_\mathrm{corner}$,
      and the bottom node's is alike, with the left face for the top. The corner's quarter cell
      gives
      $(2 + 2\mathrm{Bi})\theta_\mathrm{corner} = \theta_\mathrm{right} + \theta_\mathrm{bottom}$.
      Add the two half cells' equations, and eliminate the centre and the corner, to find the sum on
      the right of the last equation.
  theta_diff:
    equation: (theta_top - theta_left) / (4 + 2 * Bi)
    say: Subtract the same two equations to find the difference, right less bottom.
  T_center:
    equation: T_inf + (theta_top + theta_left + theta_sum) / 4
    symbol: T_0
  T_right: T_inf + (theta_sum + theta_diff) / 2
  T_bottom: T_inf + (theta_sum - theta_diff) / 2
  T_corner: T_inf + theta_sum / (2 + 2 * Bi)
ask:
  T_center:
    prompt: Find the temperature $T_0$ of the centre node.
    unit: degC
  T_right:
    prompt: Find the temperature of the node in the middle of the right face.
    unit: degC
  T_bottom:
    prompt: Find the temperature of the node in the middle of the bottom face.
    unit: degC
  T_corner:
    prompt: Find the temperature of the bottom right node.
    unit: degC
comment: >-
  Inverting the matrix of the four balances gives the same values. As a check, the centre is the
  mean of its four neighbours, and the corner is cooler than the mean of its two.
hints:
  - A node on a face owns half a cell, and the corner node a quarter.
  - Between two nodes on a face, heat is conducted through a strip only half a spacing wide.
mistakes:
  - say: This uses the side of the bar as the spacing of the mesh.
    with:
      dx: W
  - say: >-
      This has half the convection that it should. Check the exposed area of each cell against its
      conduction paths.
    with:
      Bi: h * dx / (2 * k)
  - say: This puts the cooled faces at the air's temperature, and so leaves out the film.
    with:
      T_center: (T_top + T_left + 2 * T_inf) / 4
