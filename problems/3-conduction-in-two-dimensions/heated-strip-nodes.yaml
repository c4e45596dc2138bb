title: Nodes on a heated face and an insulated one
chapter: 3
tags: [finite difference, energy balance]
difficulty: hard
given:
  dx: 10 to 25 mm step 2.5
  k: 14 to 20 W/(m*K) step 1
  q: 40 to 120 kW/m^2 step 5
  T_w: 20 to 50 degC step 2
statement: |
  A long stainless-steel bar of square section and conductivity $k$ = {{ k }} guards the edge of a
  furnace opening. Its top face absorbs a uniform net flux $q$ = {{ q }}. Its left and bottom faces
  sit in a water-cooled frame at $T_w$ = {{ T_w }}, and its right face is insulated.

  Use the square mesh shown, of spacing $\Delta x$ = {{ dx }}. Every node on the left or bottom
  face, corners included, is at $T_w$. Write a steady energy balance on the cell round each of the
  other four nodes, and solve them together.
figure:
  kind: grid
  nodes:
    - . T_1 T_2
    - . T_3 T_4
    - . . .
  top: {heat_in: [Uniform flux, q]}
  left: T_w
  bottom: T_w
  right: insulated
  spacing: dx
  note: k
assumptions:
  - Conduction is steady and two-dimensional, with constant conductivity and no generation.
  - The flux is uniform, and is net of all losses from the top face.
solve:
  G:
    equation: q * dx / k
    unit: delta_degC
    say: >-
      Work with the excess $\theta$ over the frame, and divide each balance by $k$. The flux then
      enters through one group, $G$. The half cell at node 1 gives
      $4\theta_1 = \theta_2 + 2\theta_3 + 2G$, and the quarter cell at node 2 gives
      $2\theta_2 = \theta_1 + \theta_4 + G$.
  theta_3:
    equation: 3 / 8 * G
    unit: delta_degC
    say: >-
      The full cell at node 3 gives $4\theta_3 = \theta_1 + \theta_4$, and the insulated half cell
      at node 4 gives $4\theta_4 = \theta_2 + 2\theta_3$. Add the two half cells' equations, and
      eliminate all but node 3.
  theta_2:
    equation: 2 * theta_3 + G / 2
    unit: delta_degC
    say: Substitute back, node by node.
  T_1: T_w + (theta_2 + 2 * theta_3 + 2 * G) / 4
  T_2: T_w + theta_2
  T_3: T_w + theta_3
  T_4: T_w + (theta_2 + 2 * theta_3) / 4
ask:
  T_1:
    prompt: Find $T_1$, in the middle of the heated face.
    unit: degC
  T_2:
    prompt: Find $T_2$, at the corner between the heated and insulated faces.
    unit: degC
  T_3:
    prompt: Find $T_3$, at the centre.
    unit: degC
  T_4:
    prompt: Find $T_4$, in the middle of the insulated face.
    unit: degC
comment: >-
  An insulated face acts as a mirror. The same temperatures would hold in each half of a bar twice
  as wide, cooled on both sides.
hints:
  - >-
    A node on a face owns half a cell, and the corner node a quarter. Take the width of each
    conduction path, and of the heated surface, from the cell.
  - No heat crosses the insulated face, so it adds no term to a balance.
mistakes:
  - say: This gives the corner cell a whole spacing of heated surface, but it has only half of one.
    with:
      theta_3: G / 2
      theta_2: 2 * theta_3 + G
  - say: This sends all the heat straight down, and so leaves out the cooled left face.
    with:
      T_1: T_w + 2 * G
      T_2: T_w + 2 * G
      T_3: T_w + G
      T_4: T_w + G
examples:
  - given:
      dx: 12.5 mm
      k: 16 W/(m*K)
      q: 120 kW/m^2
      T_w: 46 degC
    answers:
      T_1: 139.75 degC
      T_2: 163.19 degC
      T_3: 81.156 degC
      T_4: 92.875 degC
    source: model-computed, by solving the matrix of the whole mesh
