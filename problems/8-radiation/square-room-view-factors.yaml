title: Every view in a square room, from one
chapter: 8
tags: [radiation, view factor, enclosure]
difficulty: medium
given:
  W: 3.5 to 8 m step 0.5
  H: 2.4 to 3.6 m step 0.1
  F_12:
    equation: view_parallel_rectangles(W / H, W / H)
statement: |
  A studio with underfloor heating is an empty box, with a square floor of side $W$ = {{ W }} and
  height $H$ = {{ H }}. A chart for aligned rectangles gives the view factor from the floor
  (surface 1) to the ceiling (surface 2) as $F_{12}$ = {{ F_12 }}. All surfaces are diffuse.

  Use this value and the rules of view-factor algebra. No other chart is needed.
figure:
  kind: view-factor
  shape: parallel
  first: {label: Floor (1), size: W}
  second: {label: Ceiling (2)}
  length: W
  gap: H
assumptions:
  - The floor, ceiling and four walls are flat and diffuse, and form a closed box.
solve:
  F_1w:
    equation: (1 - F_12) / 4
    say: What misses the ceiling strikes the walls, and by symmetry the four share it equally.
  A_1: W^2
  A_w: W * H
  F_w1:
    equation: view_reciprocal(F_1w, A_1, A_w)
    say: Reciprocity turns the view round.
  F_ww:
    equation: 1 - 2 * F_w1
    say: >-
      A wall sees the ceiling just as it sees the floor, and it cannot see itself. The rest of its
      view is of the other three walls.
ask:
  F_1w:
    prompt: Find the view factor from the floor to one wall.
  F_w1:
    prompt: Find the view factor from one wall to the floor.
  F_ww:
    prompt: Find the view factor from one wall to the other three walls together.
comment: >-
  If the four walls are treated as one surface, the last result is that surface's view of itself. A
  surface made of flat pieces can be concave.
hints:
  - The view factors from any one surface add up to one. Use symmetry to find which are equal.
  - Reciprocity says that $A_i F_{ij} = A_j F_{ji}$.
mistakes:
  - say: This is the view from the floor to all four walls together.
    with:
      F_1w: 1 - F_12
  - say: This takes the view factor to be the same both ways, which holds only for equal areas.
    with:
      F_w1: F_1w
  - say: This has the ratio of areas upside down in the reciprocity rule.
    with:
      F_w1: F_1w * A_w / A_1
  - say: This subtracts the floor, but a wall sees the ceiling too.
    with:
      F_ww: 1 - F_w1
examples:
  - given:
      W: 6 m
      H: 3.4 m
      F_12: 0.373
    answers:
      F_1w: 0.15675
      F_w1: 0.27662
      F_ww: 0.44676
    source: model-computed by a balance of area times view factor
