title: Which way up to mount a cooling panel
chapter: 6
tags: [convection, natural convection, vertical plate]
difficulty: easy
given:
  H: 0.12 to 0.28 m step 0.02
  W: 0.36 to 0.54 m step 0.02
  T_s: 50 to 85 degC step 1
  T_inf: 18 to 30 degC step 1
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
  beta:
    equation: ideal_gas_beta((T_s + T_inf) / 2)
    unit: 1/K
require:
  - Ra * (W / H)^3 <= 1e9
statement: |
  A fanless amplifier is cooled through a flat aluminium panel that forms the back of its case. The
  panel is vertical, with height $H$ = {{ H }} and width $W$ = {{ W }}. Its exposed face is at
  $T_s$ = {{ T_s }}, in still air at $T_\infty$ = {{ T_inf }}.

  At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and
  $\beta$ = {{ beta }}. For Ra between 10⁴ and 10⁹, use $\mathrm{Nu} = 0.59\,\mathrm{Ra}^{1/4}$.
  The panel is bright, so neglect radiation.
figure:
  kind: free-convection
  shape: vertical-plate
  fluid: [Still air, T_inf]
  surface: T_s
  height: H
  heat_out: Q
  note: W
assumptions:
  - The panel is isothermal and in a steady state.
  - The air moves only by its own buoyancy, and radiation is negligible.
  - Properties are constant at the film temperature.
solve:
  dT: T_s - T_inf
  Gr:
    equation: grashof(beta, dT, H, nu)
    say: The Grashof number weighs buoyancy against viscosity, over the height that the air climbs.
  Ra: Gr * Pr
  Nu:
    equation: Nu_vertical_laminar(Ra)
    say: The Rayleigh number is in the laminar range, where the quarter-power law holds.
  h: film_coefficient(Nu, k, H)
  Q: h * H * W * dT
  Q_turned:
    equation: Q * (H / W)^(1/4)
    say: >-
      Ra goes as the cube of the height and Nu as its fourth root, so $h$ goes as the height to the
      power −1/4. Turning the panel leaves the area alone, and the flow is still laminar.
ask:
  Gr:
    prompt: Find the Grashof number.
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
  Q:
    prompt: Find the rate at which the panel sheds heat.
    unit: W
  Q_turned:
    prompt: >-
      The amplifier is stood on end, so that the side of length $W$ is vertical. Find the heat rate
      at the same temperatures.
    unit: W
comment: >-
  A laminar layer thickens as it rises and insulates the upper part of the panel. For a given area, a
  low, wide panel therefore cools better than a tall, narrow one.
hints:
  - The length in Gr and in Nu is whichever side is vertical.
  - For the last part, find how $h$ depends on the height before putting in any numbers.
mistakes:
  - say: This puts the Grashof number into the correlation. It needs Ra = Gr Pr.
    with:
      Ra: Gr
  - say: This takes the width as the length in Gr and Nu. The air rises along the height.
    with:
      Gr: grashof(beta, dT, W, nu)
      h: Nu * k / W
  - say: The area is the same on end, but the height in Ra and Nu is not.
    with:
      Q_turned: Q
  - say: This changes the height in Ra, but keeps the old height when turning Nu into a coefficient.
    with:
      Q_turned: Q * (W / H)^(3/4)
