title: Convection from the door of a drying cabinet
chapter: 6
tags: [convection, natural convection, vertical plate]
difficulty: easy
given:
  H: 0.4 to 1.3 m step 0.05
  W: 0.5 to 0.9 m step 0.05
  T_s: 45 to 85 degC step 1
  T_inf: 16 to 26 degC step 1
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
  - Ra < 0.8e9 or Ra > 1.25e9
statement: |
  The door of a laboratory drying cabinet is a flat vertical sheet of height $H$ = {{ H }} and width
  $W$ = {{ W }}. Its outer face is at $T_s$ = {{ T_s }} all over, and the air in the room is still
  and at $T_\infty$ = {{ T_inf }}.

  At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and
  $\beta$ = {{ beta }}. Use the Churchill–Chu correlation, which covers laminar and turbulent flow:

  $$\mathrm{Nu} = \left(0.825 + \frac{0.387\,\mathrm{Ra}^{1/6}}{[1 + (0.492/\mathrm{Pr})^{9/16}]^{8/27}}\right)^2$$
figure:
  kind: free-convection
  shape: vertical-plate
  fluid: [Still air, T_inf]
  surface: T_s
  height: H
  heat_out: Q
  note: W
assumptions:
  - The door is an isothermal vertical plate in a steady state.
  - The air moves only by its own buoyancy.
  - Properties are constant at the film temperature.
solve:
  dT: T_s - T_inf
  Ra:
    equation: rayleigh(beta, dT, H, nu, Pr)
    say: The boundary layer grows as the air rises, so the height is the length that matters.
  regime:
    equation: turbulent if Ra > 1e9 else laminar
    say: The layer is thickest and fastest at the top, so turbulence appears there first.
  Nu:
    equation: Nu_vertical_churchill_chu(Ra, Pr)
    say: The correlation gives the mean over the whole height, in either regime.
  h: film_coefficient(Nu, k, H)
  A: H * W
  Q:
    equation: h * A * dT
    say: Only the outer face meets the room.
ask:
  Ra:
    prompt: Find the Rayleigh number of the door.
  regime:
    prompt: Taking transition at Ra = 10⁹, what is the boundary layer like at the top edge?
    options: {laminar: It is laminar., turbulent: It is turbulent.}
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
  Q:
    prompt: Find the rate at which the door loses heat by convection.
    unit: W
comment: >-
  The coefficient is typical of still air. A painted door would lose about as much again by
  radiation, so this is not the whole loss.
hints:
  - Base both Ra and Nu on the dimension along which the air rises.
  - The Rayleigh number is the Grashof number times the Prandtl number.
mistakes:
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, H, nu)
  - say: This takes the width as the length in Ra and Nu. The air rises along the height.
    with:
      Ra: rayleigh(beta, dT, W, nu, Pr)
      h: Nu * k / W
  - say: This leaves out the square on the bracket of the correlation.
    with:
      Nu: sqrt(Nu)
  - say: This counts two faces. Only the outer face of the door meets the room.
    with:
      A: 2 * H * W
