title: Fan or buoyancy?
chapter: 6
tags: [convection, natural convection, vertical plate, flat plate, mixed convection]
difficulty: medium
given:
  H: 0.2 to 0.5 m step 0.02
  V: [0.1 m/s, 0.12 m/s, 0.15 m/s, 0.3 m/s, 0.4 m/s, 0.5 m/s, 0.7 m/s, 2.5 m/s, 3 m/s, 3.5 m/s]
  T_s: 55 to 85 degC step 1
  T_inf: 20 to 30 degC step 1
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
  - abs(Ri / 0.1 - 1) > 0.1 and abs(Ri / 10 - 1) > 0.1
statement: |
  The side of a motor controller is a flat vertical plate of height $H$ = {{ H }} at
  $T_s$ = {{ T_s }}. A fan moves air at $T_\infty$ = {{ T_inf }} upwards along it, at
  $V$ = {{ V }}. At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and
  $\beta$ = {{ beta }}.

  The flow is laminar. The fan alone would give
  $\mathrm{Nu}_F = 0.664\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}$, and buoyancy alone
  $\mathrm{Nu}_N = 0.59\,\mathrm{Ra}^{1/4}$. When they act in the same direction,
  $\mathrm{Nu}^3 = \mathrm{Nu}_F^3 + \mathrm{Nu}_N^3$.
figure:
  kind: free-convection
  shape: vertical-plate
  fluid: [Rising air, V, T_inf]
  surface: T_s
  height: H
assumptions:
  - The plate is isothermal, and the flow is steady and laminar.
  - Properties are constant at the film temperature.
solve:
  dT: T_s - T_inf
  Gr: grashof(beta, dT, H, nu)
  Re: reynolds(V, H, nu)
  Ri:
    equation: Gr / Re^2
    say: This ratio, the Richardson number, weighs buoyancy against the inertia of the fan's stream.
  regime: forced if Ri < 0.1 else natural if Ri > 10 else mixed
  Nu_F:
    equation: Nu_plate_laminar(Re, Pr)
    say: Find what each mechanism would give alone.
  Ra: Gr * Pr
  Nu_N: Nu_vertical_laminar(Ra)
  Nu:
    equation: (Nu_F^3 + Nu_N^3)^(1/3)
    say: The two drive one boundary layer, so together they give less than their sum.
  h: film_coefficient(Nu, k, H)
ask:
  Ri:
    prompt: Find the ratio Gr/Re², with both numbers based on the height.
  regime:
    prompt: >-
      Buoyancy is usually neglected when this ratio is below 0.1, and the fan when it is above 10.
      Which kind of convection is this?
    options: {forced: Forced convection, mixed: Mixed convection, natural: Natural convection}
  h:
    prompt: Find the mean convection coefficient, with both effects included.
    unit: W/(m^2*K)
    points: 2
comment: >-
  The combined Nusselt number is never more than 26% above the larger of the two, so the
  stronger mechanism alone is always a fair first estimate.
hints:
  - The viscosity cancels from Gr/Re².
  - Find each Nusselt number as if the other mechanism were absent, then combine them.
mistakes:
  - say: This uses the Rayleigh number in the ratio, which is formed with the Grashof number.
    with:
      Ri: Gr * Pr / Re^2
  - say: This adds the two Nusselt numbers. It is their cubes that add.
    with:
      Nu: Nu_F + Nu_N
examples:
  - given:
      H: 0.26 m
      V: 0.15 m/s
      T_s: 69 degC
      T_inf: 25 degC
      nu: 1.77e-05 m^2/s
      k: 0.0279 W/(m*K)
      Pr: 0.705
      beta: 0.00312 1/K
    answers:
      Ri: 15.557
      regime: natural
      h: 5.6935 W/(m^2*K)
    source: model-computed with the ht library's correlations
