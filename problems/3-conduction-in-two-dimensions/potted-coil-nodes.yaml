title: Generation and symmetry on a mesh
chapter: 3
tags: [finite difference, generation]
difficulty: medium
given:
  W: 40 to 80 mm step 4
  k: 1.2 to 2.4 W/(m*K) step 0.1
  e_gen:
    value: 200 to 500 kW/m^3 step 20
    symbol: \dot{e}
  T_s: 30 to 60 degC step 2
require:
  - T_s + 20[K] <= T_1 <= 428[K]
statement: |
  The long, straight side of a magnet's coil is a square bundle of wires set in resin, of side
  $W$ = {{ W }}. It behaves as a uniform solid of conductivity $k$ = {{ k }} that generates heat at
  $\dot{e}$ = {{ e_gen }}. A cooling jacket holds all four faces at $T_s$ = {{ T_s }}.

  Use the square mesh shown, of spacing $W/4$. By symmetry, its nine interior nodes have only three
  different temperatures. Solve the steady finite-difference equations for them.
figure:
  kind: grid
  nodes:
    - . . . . .
    - . $T_3$ $T_2$ $T_3$ .
    - . $T_2$ $T_1$ $T_2$ .
    - . $T_3$ $T_2$ $T_3$ .
    - . . . . .
  top: T_s
  bottom: T_s
  left: T_s
  right: T_s
  spacing: $W/4$
  note: [W, k, e_gen]
assumptions:
  - Conduction is steady and two-dimensional.
  - The conductivity and the generation are uniform.
solve:
  dx: {equation: W / 4, unit: mm}
  G:
    equation: e_gen * dx^2 / k
    unit: delta_degC
    say: >-
      A cell's balance, divided by $k$, says that four times its node's temperature is the sum of
      its neighbours' plus a term $G$ for the generation.
  T_2:
    equation: T_s + 7 / 8 * G
    say: >-
      The three balances are $4T_1 = 4T_2 + G$, then $4T_2 = T_1 + 2T_3 + T_s + G$, and
      $4T_3 = 2T_2 + 2T_s + G$. Put the first and the last into the second.
  T_1: T_2 + G / 4
  T_3: (2 * T_2 + 2 * T_s + G) / 4
ask:
  T_1:
    prompt: Find $T_1$, at the centre.
    unit: degC
  T_2:
    prompt: Find $T_2$, at the nodes next to the middle of a face.
    unit: degC
  T_3:
    prompt: Find $T_3$, at the nodes nearest the corners.
    unit: degC
comment: >-
  This mesh puts the centre $0.0703\,\dot{e}W^2/k$ above the faces, and the exact solution has
  0.0737. Halving the spacing would cut that error to about a quarter.
hints:
  - Each cell generates heat in its own volume, which is the square of the spacing for unit length.
  - Write one balance for each kind of node, and use the same unknown for nodes that are alike.
mistakes:
  - say: >-
      This uses a fifth of the side as the spacing. Five nodes in a row have four spaces between
      them.
    with:
      dx: W / 5
  - say: This is the centre of a plane wall cooled on two faces. The bar is cooled on four.
    with:
      T_1: T_s + e_gen * W^2 / (8 * k)
  - say: >-
      This adds the whole generation term to the mean of the neighbours. It is divided by four along
      with them.
    with:
      G: 4 * e_gen * dx^2 / k
examples:
  - given:
      W: 40 mm
      k: 1.7 W/(m*K)
      e_gen: 360 kW/m^3
      T_s: 30 degC
    answers:
      T_1: 53.824 degC
      T_2: 48.529 degC
      T_3: 44.559 degC
    source: model-computed, by solving the matrix of the whole mesh
