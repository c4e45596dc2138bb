title: Heat loss from a drag measurement
chapter: 5
tags: [convection, forced convection, flat plate, friction analogy]
difficulty: medium
given:
  A: 1.2 to 3 m^2 step 0.1
  V: 12 to 30 m/s step 1
  T_s: 35 to 60 degC step 1
  T_inf: 10 to 25 degC step 1
  friction: 0.0028 to 0.0042 step 0.0001
  rho:
    equation: air_rho((T_s + T_inf) / 2)
    unit: kg/m^3
  cp:
    equation: air_cp((T_s + T_inf) / 2)
    unit: J/(kg*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
  F_drag:
    equation: friction * A * rho * V^2 / 2
    unit: N
statement: |
  A thin, flat fin for an airship is mounted edge-on in a wind tunnel. At an air speed of
  $V$ = {{ V }}, the balance shows a drag of $F_\mathrm{drag}$ = {{ F_drag }}, all of it skin friction.
  The wetted area, with both faces counted, is $A$ = {{ A }}.

  The fin is to serve as a cooler too, with its skin at $T_s$ = {{ T_s }} in air at
  $T_\infty$ = {{ T_inf }} and at the same speed. Both in the tunnel and in service, air has
  $\rho$ = {{ rho }}, $c_p$ = {{ cp }} and $\mathrm{Pr}$ = {{ Pr }}. Use the Colburn analogy,
  $\mathrm{St}\,\mathrm{Pr}^{2/3} = C_f/2$.
figure:
  kind: flat-plate
  layer: none
  fluid: [Air, V, T_inf]
  surface: T_s
  heat_out: Q
  note: [A, F_drag]
assumptions:
  - The fin is isothermal, and the flow is steady with no pressure gradient.
  - Heating does not change the flow, and the properties are constant.
solve:
  tau_s:
    equation: F_drag / A
    unit: Pa
    say: All the drag is friction, so it gives the mean shear stress on the skin.
  C_f: tau_s / (rho * V^2 / 2)
  St:
    equation: colburn_stanton(C_f, Pr)
    say: The motions that carry momentum to the skin also carry heat from it.
  h:
    equation: St * rho * cp * V
    say: The Stanton number is the coefficient over the stream's heat capacity rate per unit area.
  Q: h * A * (T_s - T_inf)
ask:
  C_f:
    prompt: Find the mean friction coefficient.
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
  Q:
    prompt: At what rate will the fin lose heat by convection?
    unit: kW
comment: >-
  It was not necessary to know where the layer turns turbulent. The analogy would fail for a blunt
  body, whose drag is mostly due to pressure and has no counterpart in heat transfer.
hints:
  - The friction coefficient is the mean shear stress divided by $\rho V^2/2$.
  - The Stanton number is $h/(\rho c_p V)$.
mistakes:
  - say: This leaves the factor of one half out of the dynamic pressure.
    with:
      C_f: tau_s / (rho * V^2)
  - say: This leaves out the Prandtl number, which can be dropped only when it is 1.
    with:
      St: C_f / 2
  - say: This multiplies by the Prandtl factor. Solving the analogy for St divides by it.
    with:
      St: C_f / 2 * Pr^(2/3)
