title: A fan over the lid of an amplifier
chapter: 5
tags: [convection, forced convection, flat plate, boundary layer]
difficulty: easy
given:
  V: 2 to 8 m/s step 0.5
  L: 0.35 to 0.7 m step 0.05
  W: 0.15 to 0.3 m step 0.01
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
statement: |
  A fan blows air at $T_\infty$ = {{ T_inf }} and $V$ = {{ V }} along the flat lid of a power
  amplifier. The lid is at $T_s$ = {{ T_s }}, and it measures $L$ = {{ L }} along the flow and
  $W$ = {{ W }} across it. At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }} and
  $\mathrm{Pr}$ = {{ Pr }}.

  The boundary layer starts at the lid's edge, and is laminar while Re is below $5 \times 10^5$. Its thickness
  is then $\delta = 5x/\mathrm{Re}_x^{1/2}$, and the mean Nusselt number is
  $\mathrm{Nu} = 0.664\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}$.
figure:
  kind: flat-plate
  layer: laminar
  fluid: [Air, V, T_inf]
  surface: T_s
  length: L
  thickness: delta
  heat_out: Q
  note: W
assumptions:
  - The lid is an isothermal flat plate in a steady, uniform stream.
  - Buoyancy is negligible, and properties are constant at the film temperature.
solve:
  Re:
    equation: reynolds(V, L, nu)
    say: The layer grows along the flow, so that side of the lid is the length that matters.
  delta:
    equation: boundary_layer_laminar(L, Re)
    say: Re is below $5 \times 10^5$ at the trailing edge, so the layer is laminar throughout.
  Nu: Nu_plate_laminar(Re, Pr)
  h: film_coefficient(Nu, k, L)
  Q: h * L * W * (T_s - T_inf)
ask:
  Re:
    prompt: Find the Reynolds number at the trailing edge.
  delta:
    prompt: How thick is the velocity boundary layer there?
    unit: mm
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
  Q:
    prompt: Find the rate at which the lid loses heat by convection.
    unit: W
comment: >-
  The mean coefficient varies as the square root of speed over length. Blowing across the short side
  of the lid would keep the layer thinner and remove more heat.
hints:
  - Re and Nu are both based on the length along the flow.
  - Only the upper face of the lid meets the stream.
mistakes:
  - say: This uses the local Nusselt number at the trailing edge. The whole lid needs the mean.
    with:
      Nu: Nu_plate_laminar_local(Re, Pr)
  - say: This bases Re and Nu on the width. They need the length along the flow.
    with:
      Re: V * W / nu
      h: Nu * k / W
  - say: This counts two faces. Only one meets the stream.
    with:
      Q: 2 * Q
