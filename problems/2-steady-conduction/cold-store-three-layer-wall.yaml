title: Heat gain through the wall of a cold store
chapter: 2
tags: [plane wall, resistance network]
difficulty: medium
given:
  L_1: 100 to 220 mm step 20
  k_1: 0.6 to 0.9 W/(m*K) step 0.05
  L_2: 80 to 160 mm step 10
  insulation:
    one_of:
      - {material: cork board, k_2: 0.043 W/(m*K)}
      - {material: expanded polystyrene, k_2: 0.036 W/(m*K)}
      - {material: cellular glass, k_2: 0.048 W/(m*K)}
  L_3: [12 mm, 15 mm, 18 mm, 22 mm]
  k_3: 0.12 to 0.16 W/(m*K) step 0.01
  T_out: 22 to 36 degC step 1
  h_out: 18 to 30 W/(m^2*K) step 2
  T_in: -28 to -16 degC step 1
  h_in: 7 to 12 W/(m^2*K) step 1
statement: |
  The shaded wall of a frozen-fish store has three layers in perfect contact. From the outside in,
  they are brick ($L_1$ = {{ L_1 }}, $k_1$ = {{ k_1 }}), {{ material }} ($L_2$ = {{ L_2 }},
  $k_2$ = {{ k_2 }}) and a plywood lining ($L_3$ = {{ L_3 }}, $k_3$ = {{ k_3 }}).

  The outdoor air is at $T_\mathrm{out}$ = {{ T_out }} with $h_\mathrm{out}$ = {{ h_out }}, and the
  store is at $T_\mathrm{in}$ = {{ T_in }} with $h_\mathrm{in}$ = {{ h_in }}. Both coefficients
  include radiation.
figure:
  - kind: wall
    layers:
      - {label: Brick, thickness: L_1}
      - {label: material, thickness: L_2, fill: insulation}
      - {label: Plywood, thickness: L_3}
    left: {fluid: [Outdoors, T_out, h_out]}
    right: {fluid: [Store, T_in, h_in]}
    interfaces: [T_12, T_23]
    heat: q
  - kind: plot
    x: {name: x, from: 0, to: L_1 + L_2 + L_3, unit: mm, label: Depth from the outer face}
    y: {label: Temperature, unit: degC}
    curves:
      - through:
          - [0, T_out - q * Rpp_out]
          - [L_1, T_12]
          - [L_1 + L_2, T_23]
          - [L_1 + L_2 + L_3, T_in + q * Rpp_in]
    marks:
      - {x: L_1, y: T_12, label: T_12}
      - {x: L_1 + L_2, y: T_23, label: T_23}
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivities.
  - There is no contact resistance, and no sunlight falls on the wall.
solve:
  Rpp_out:
    equation: 1 / h_out
    say: For unit area, two films and three layers are in series.
  Rpp_1: L_1 / k_1
  Rpp_2: L_2 / k_2
  Rpp_3: L_3 / k_3
  Rpp_in: 1 / h_in
  U: 1 / (Rpp_out + Rpp_1 + Rpp_2 + Rpp_3 + Rpp_in)
  q: U * (T_out - T_in)
  T_12:
    equation: T_out - q * (Rpp_out + Rpp_1)
    say: Reach each interface from the nearer air, across every resistance on the way.
  T_23: T_in + q * (Rpp_in + Rpp_3)
ask:
  U:
    prompt: Find the overall heat transfer coefficient of the wall.
    unit: W/(m^2*K)
  q:
    prompt: Find the steady heat flux into the store.
    unit: W/m^2
  T_12:
    prompt: Find the temperature where the brick meets the insulation.
    unit: degC
  T_23:
    prompt: Find the temperature where the insulation meets the plywood.
    unit: degC
comment: >-
  The profile is straight in each layer, and steepest where the conductivity is least. It passes the
  freezing point inside the insulation, which therefore needs a vapour barrier on its warm side.
hints:
  - Add resistances, not conductivities or coefficients.
  - The same flux crosses every layer.
mistakes:
  - say: This leaves the two air films out of the overall coefficient.
    with:
      U: 1 / (Rpp_1 + Rpp_2 + Rpp_3)
  - say: This adds the conductances, as for parallel paths. The heat must cross each layer in turn.
    with:
      U: h_out + k_1 / L_1 + k_2 / L_2 + k_3 / L_3 + h_in
  - say: This starts from the air's temperature but skips the film between the air and the wall.
    with:
      T_12: T_out - q * Rpp_1
      T_23: T_in + q * Rpp_3
