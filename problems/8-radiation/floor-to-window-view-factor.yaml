title: A warm floor under a cold band of glass
chapter: 8
tags: [radiation, view factor, black body]
difficulty: medium
given:
  L: 4 to 9 m step 0.5
  W: 3 to 6 m step 0.5
  H_2: 0.7 to 1.2 m step 0.1
  H_3: 1.4 to 2.2 m step 0.1
  F_12:
    equation: view_perpendicular_rectangles(W / L, H_2 / L)
  F_1w:
    equation: view_perpendicular_rectangles(W / L, (H_2 + H_3) / L)
  T_1: 24 to 29 degC step 1
  T_3: 4 to 13 degC step 1
statement: |
  The heated floor of a classroom (surface 1) meets an outside wall along a length $L$ = {{ L }}, and
  extends $W$ = {{ W }} from it. The wall is in two bands, each of that same length. The lower one is
  brick (surface 2), of height $H_2$ = {{ H_2 }}. Directly above it is glass (surface 3), of height
  $H_3$ = {{ H_3 }}.

  A chart for perpendicular rectangles with a common edge gives the view factor from the floor to the
  brick as $F_{12}$ = {{ F_12 }}, and from the floor to the whole wall as
  $F_\mathrm{1w}$ = {{ F_1w }}. The floor is at $T_1$ = {{ T_1 }} and the glass at
  $T_3$ = {{ T_3 }}. Treat all surfaces as black.
figure:
  kind: view-factor
  shape: perpendicular
  first: {label: [Floor (1), T_1], size: W}
  second: {label: Brick (2), size: H_2}
  third: {label: [Glass (3), T_3], size: H_3}
  length: L
assumptions:
  - The surfaces are isothermal and black. Glass is nearly so at these long wavelengths.
  - Nothing in the room blocks the view.
solve:
  F_13:
    equation: F_1w - F_12
    say: >-
      The glass shares no edge with the floor, so the chart does not cover it. But what reaches the
      wall strikes either the brick or the glass, so view factors to the parts add.
  A_1: L * W
  A_3: L * H_3
  F_31:
    equation: view_reciprocal(F_13, A_1, A_3)
    say: View factors from the parts do not add in that way, so use reciprocity.
  Q_13:
    equation: black_exchange(T_1, T_3, A_1, F_13)
    say: Black surfaces reflect nothing, so only the direct exchange counts.
ask:
  F_13:
    prompt: Find the view factor from the floor to the glass.
  F_31:
    prompt: Find the view factor from the glass to the floor.
  Q_13:
    prompt: Find the net rate of radiation from the floor to the glass.
    unit: W
comment: As a check, using $A_3 F_{31}$ in place of $A_1 F_{13}$ gives the same heat rate.
hints:
  - The view factor to a whole surface is the sum of those to its parts.
  - In the heat rate, pair each view factor with the area of the surface that it starts from.
mistakes:
  - say: This shares the wall's view factor by area, but the floor sees the lower band better.
    with:
      F_13: F_1w * H_3 / (H_2 + H_3)
  - say: This takes the view factor to be the same both ways, which holds only for equal areas.
    with:
      F_31: F_13
  - say: This pairs the glass's area with the view factor that starts from the floor.
    with:
      Q_13: black_exchange(T_1, T_3, A_3, F_13)
  - say: This raises the temperature difference to the fourth power. Subtract the fourth powers.
    with:
      Q_13: A_1 * F_13 * sigma * (T_1 - T_3)^4
examples:
  - given:
      L: 4.5 m
      W: 4.5 m
      H_3: 2.2 m
      F_12: 0.0904
      F_1w: 0.178
      T_1: 26 degC
      T_3: 10 degC
    answers:
      F_13: 0.0876
      F_31: 0.17918
      Q_13: 159 W
    source: model-computed by a balance of area times view factor
