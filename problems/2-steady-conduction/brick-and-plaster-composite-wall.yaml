title: Series and parallel paths in a lined brick wall
chapter: 2
tags: [plane wall, resistance network]
difficulty: hard
given:
  H: 2.5 to 4 m step 0.25
  W: 4 to 10 m step 0.5
  L_foam: 15 to 40 mm step 5
  k_foam: 0.024 to 0.036 W/(m*K) step 0.002
  L_plaster: 10 to 20 mm step 5
  k_plaster: 0.2 to 0.3 W/(m*K) step 0.02
  L_brick: 140 to 240 mm step 20
  H_brick: 65 to 115 mm step 10
  H_joint: 10 to 20 mm step 2
  k_brick: 0.6 to 0.9 W/(m*K) step 0.03
  T_in: 17 to 23 degC step 1
  T_out: -15 to 0 degC step 1
  h_in: 7 to 10 W/(m^2*K) step 1
  h_out: 20 to 35 W/(m^2*K) step 5
statement: |
  The end wall of a workshop has height $H$ = {{ H }} and width $W$ = {{ W }}. Its core, of
  thickness $L_\mathrm{brick}$ = {{ L_brick }}, is built of brick courses of height
  $H_\mathrm{brick}$ = {{ H_brick }} and conductivity $k_\mathrm{brick}$ = {{ k_brick }}. Between
  one course and the next lies a plaster joint of height $H_\mathrm{joint}$ = {{ H_joint }}. Each
  side of the core has a coat of the same plaster, of thickness
  $L_\mathrm{plaster}$ = {{ L_plaster }} and conductivity $k_\mathrm{plaster}$ = {{ k_plaster }}.
  The room side is also lined with foam of thickness $L_\mathrm{foam}$ = {{ L_foam }} and
  conductivity $k_\mathrm{foam}$ = {{ k_foam }}.

  The room is at $T_\mathrm{in}$ = {{ T_in }} with $h_\mathrm{in}$ = {{ h_in }}, and the outdoor air
  at $T_\mathrm{out}$ = {{ T_out }} with $h_\mathrm{out}$ = {{ h_out }}; both coefficients include
  radiation. Take every plane parallel to the faces as isothermal. Neglect vertical joints, and let
  brick and joint share the area in the ratio of their heights.
figure:
  - kind: wall
    layers:
      - {label: Foam, thickness: L_foam}
      - {label: Plaster, thickness: L_plaster}
      - thickness: L_brick
        parts:
          - {label: Brick, height: H_brick}
          - {label: Plaster, height: H_joint}
          - {label: Brick}
      - {label: Plaster, thickness: L_plaster}
    left: {fluid: [Room, T_in, h_in]}
    right: {fluid: [Outdoors, T_out, h_out]}
    heat: Q
  - kind: circuit
    path:
      - node: T_in
      - R_in
      - R_foam
      - R_coat
      - parallel: [R_brick, R_joint]
      - R_coat
      - R_out
      - node: T_out
    heat: Q
assumptions:
  - Conduction is steady, with constant conductivities and no contact resistance.
  - Planes parallel to the faces are isothermal, so the paths are parallel only within the core.
solve:
  A: H * W
  A_brick:
    equation: A * H_brick / (H_brick + H_joint)
    say: >-
      In the core, heat passes through either brick or joint. Each path has its own share of the
      area, and the two are in parallel.
  A_joint: A * H_joint / (H_brick + H_joint)
  R_brick: wall_resistance(L_brick, k_brick, A_brick)
  R_joint: wall_resistance(L_brick, k_plaster, A_joint)
  R_core: parallel_resistance(R_brick, R_joint)
  R_in:
    equation: film_resistance(h_in, A)
    say: Every other layer has the whole area, and is in series with the core.
  R_foam: wall_resistance(L_foam, k_foam, A)
  R_coat: wall_resistance(L_plaster, k_plaster, A)
  R_out: film_resistance(h_out, A)
  R_total: R_in + R_foam + 2 * R_coat + R_core + R_out
  Q: (T_in - T_out) / R_total
  q: Q / A
ask:
  R_core:
    prompt: >-
      Find the thermal resistance of the core alone, bricks and joints together, for the whole wall.
    unit: K/W
  Q:
    prompt: Find the rate of heat loss through the wall.
    unit: W
    points: 2
  q:
    prompt: Find the mean heat flux through the wall.
    unit: W/m^2
comment: >-
  Resistances in parallel come to less than either alone, so the core's is just below that of the
  bricks. The real field is two-dimensional near the joints; isothermal planes give an upper bound
  on the loss.
hints:
  - Find what fraction of the core's face is brick, and what fraction is joint.
  - Reduce the two parallel paths to one resistance, then add the layers in series.
mistakes:
  - say: This puts the bricks and the joints in series, but they lie side by side.
    with:
      R_core: R_brick + R_joint
  - say: This treats the core as solid brick. The joints take part of its area.
    with:
      R_core: wall_resistance(L_brick, k_brick, A)
  - say: This counts one coat of plaster, but the core has one on each side.
    with:
      R_total: R_in + R_foam + R_coat + R_core + R_out
  - say: This leaves out the two air films.
    with:
      R_total: R_foam + 2 * R_coat + R_core
