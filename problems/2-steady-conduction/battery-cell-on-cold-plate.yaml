title: Cooling a battery cell from one side or both
chapter: 2
tags: [plane wall, generation, design]
difficulty: medium
given:
  L: 14 to 24 mm step 1
  k: 0.7 to 1.1 W/(m*K) step 0.05
  e_gen:
    value: 40 to 100 kW/m^3 step 5
    symbol: \dot{e}
  T_inf: 12 to 24 degC step 1
  U: 150 to 400 W/(m^2*K) step 25
require:
  - T_max <= 333[K]
statement: |
  A flat battery cell of thickness $L$ = {{ L }} generates heat uniformly at $\dot{e}$ = {{ e_gen }}
  while it is cycled on a test stand. Its conductivity across the thickness is $k$ = {{ k }}. One
  broad face is insulated. The other lies on a cold plate with coolant at $T_\infty$ = {{ T_inf }},
  and the overall coefficient from that face to the coolant is $U$ = {{ U }}. Neglect the edges, and
  take the state as steady.
figure:
  - kind: wall
    layers:
      - {label: [Cell, e_gen, k], thickness: L, fill: heated}
    left: insulated
    right: {surface: T_s, fluid: [Coolant, T_inf, U]}
  - kind: plot
    x: {name: x, from: 0, to: L, unit: mm, label: Distance from the insulated face}
    y: {label: Temperature, unit: degC}
    curves:
      - {y: T_max - e_gen * x^2 / (2 * k), label: One cold plate}
      - {y: T_both - e_gen * (x - L_half)^2 / (2 * k), label: Two cold plates}
assumptions:
  - Conduction is steady and one-dimensional.
  - The conductivity and the generation are uniform.
solve:
  q:
    equation: e_gen * L
    say: All that is generated behind unit area leaves through the one cooled face.
  T_s: T_inf + q / U
  dT_cell:
    equation: generation_rise_wall(e_gen, L, k)
    say: >-
      No heat crosses the insulated face, so it acts as the mid-plane of a wall twice as thick, and
      is the hottest plane.
  T_max: T_s + dT_cell
  L_half:
    equation: L / 2
    unit: mm
    say: >-
      With two cold plates the peak moves to the middle, and each plate serves half of the
      thickness.
  dT_half: generation_rise_wall(e_gen, L_half, k)
  T_both: T_inf + e_gen * L_half / U + dT_half
ask:
  T_s:
    prompt: Find the temperature of the cooled face.
    unit: degC
  T_max:
    prompt: Find the highest temperature in the cell.
    unit: degC
  T_both:
    prompt: >-
      The insulation is replaced by a second, identical cold plate. Find the highest temperature
      now.
    unit: degC
comment: >-
  The second plate halves the drop to the coolant, but cuts the rise inside the cell to a quarter,
  because that rise goes as the square of the distance.
hints:
  - An insulated face is like a plane of symmetry.
  - In each case, find how far the heat must travel from the hottest plane to a cooled face.
mistakes:
  - say: This uses half the thickness, which is right only when both faces are cooled.
    with:
      dT_cell: generation_rise_wall(e_gen, L / 2, k)
  - say: This sends all the heat across the whole thickness, but it is generated along the way.
    with:
      dT_cell: q * L / k
      dT_half: e_gen * L_half^2 / k
  - say: >-
      This halves the whole excess over the coolant. The rise inside the cell does not scale that
      way.
    with:
      T_both: T_inf + (T_max - T_inf) / 2
examples:
  - given:
      L: 16 mm
      k: 1.1 W/(m*K)
      e_gen: 40 kW/m^3
      T_inf: 22 degC
      U: 325 W/(m^2*K)
    answers:
      T_s: 23.969 degC
      T_max: 28.624 degC
      T_both: 24.148 degC
    source: model-computed, by solving the heat equation numerically
