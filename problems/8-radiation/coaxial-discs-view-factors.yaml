title: How much of a heater's radiation reaches the work?
chapter: 8
tags: [radiation, view factor]
difficulty: easy
given:
  r_1: 100 to 160 mm step 10
  r_2: 180 to 300 mm step 10
  L: 140 to 320 mm step 10
statement: |
  A flat circular heater (surface 1) of radius $r_1$ = {{ r_1 }} faces upwards at a plastic disc
  (surface 2) of radius $r_2$ = {{ r_2 }}, which it softens for moulding. The two are parallel and on
  the same axis, a distance $L$ = {{ L }} apart. Call the open side between their rims surface 3.

  For diffuse coaxial discs, with $S = 1 + (L^2 + r_2^2)/r_1^2$,

  $$F_{12} = \frac{S - \sqrt{S^2 - 4\,(r_2/r_1)^2}}{2}$$
figure:
  kind: view-factor
  shape: discs
  first: {label: Heater (1), size: r_1}
  second: {label: Plastic disc (2), size: r_2}
  gap: L
assumptions:
  - Both discs are diffuse, and radiation leaves each of them evenly.
solve:
  S:
    equation: 1 + (L^2 + r_2^2) / r_1^2
    say: A view factor depends only on the proportions of the geometry.
  F_12: (S - sqrt(S^2 - 4 * (r_2 / r_1)^2)) / 2
  A_1: pi * r_1^2
  A_2: pi * r_2^2
  F_21:
    equation: view_reciprocal(F_12, A_1, A_2)
    say: Reciprocity, $A_1 F_{12} = A_2 F_{21}$, gives the view back with no new geometry.
  F_13:
    equation: 1 - F_12
    say: A flat heater cannot see itself, so whatever misses the disc leaves through the side.
ask:
  F_12:
    prompt: Find the view factor from the heater to the disc.
  F_21:
    prompt: Find the view factor from the disc to the heater.
  F_13:
    prompt: Find the fraction of the radiation leaving the heater that escapes through the open side.
comment: >-
  The larger surface has the smaller view factor: the disc fills more of the heater's view than the
  heater does of the disc's.
hints:
  - Carry extra figures through the formula, which subtracts two similar numbers.
  - The view factors from one surface to everything round it add up to one.
mistakes:
  - say: This takes the view factor to be the same both ways, which holds only for equal areas.
    with:
      F_21: F_12
  - say: This applies reciprocity with the ratio of radii. It needs the ratio of areas.
    with:
      F_21: F_12 * r_1 / r_2
  - say: This puts diameters into a formula that is written for radii.
    with:
      S: 1 + (L^2 + (2 * r_2)^2) / (2 * r_1)^2
  - say: This also subtracts the view from the disc. Only view factors from the same surface add to one.
    with:
      F_13: 1 - F_12 - F_21
