title: Air cooling of a railcar's roof panel
chapter: 5
tags: [convection, forced convection, flat plate, boundary layer]
difficulty: medium
given:
  V: 18 to 36 m/s step 1
  L: 1.2 to 3 m step 0.1
  W: 0.6 to 1.4 m step 0.1
  T_s: 55 to 90 degC step 1
  T_inf: 5 to 30 degC step 1
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
statement: |
  The power electronics of a railcar shed heat through the top of a smooth panel on its roof, of
  length $L$ = {{ L }} along the track and width $W$ = {{ W }}. The panel is at $T_s$ = {{ T_s }} when
  the car runs at $V$ = {{ V }} through still air at $T_\infty$ = {{ T_inf }}. At the film temperature,
  air has $\nu$ = {{ nu }}, $k$ = {{ k }} and $\mathrm{Pr}$ = {{ Pr }}.

  A boundary layer starts at the panel's front edge, and turns turbulent where the local Reynolds
  number is $5 \times 10^5$. For a plate with both regimes, the mean Nusselt number is

  $$\mathrm{Nu} = (0.037\,\mathrm{Re}^{0.8} - 871)\,\mathrm{Pr}^{1/3}$$
figure:
  - kind: flat-plate
    layer: mixed
    fluid: [Air, V, T_inf]
    surface: T_s
    length: L
    transition: x_cr
    thickness: delta
    heat_out: Q
    note: W
  - kind: plot
    x: {name: x, from: 0, to: L, unit: m, label: Distance from the front edge}
    y: {label: Local coefficient, unit: W/(m^2*K)}
    curves:
      - y: 0.332 * (V * x / nu)^0.5 * Pr^(1/3) * k / x
        from: x_cr / 25
        to: x_cr
        label: Laminar
      - y: 0.0296 * (V * x / nu)^0.8 * Pr^(1/3) * k / x
        from: x_cr
        label: Turbulent
    marks:
      - {x: x_cr}
      - {y: h, label: h}
assumptions:
  - The panel is an isothermal flat plate in a steady, uniform stream.
  - Transition is abrupt, and properties are constant at the film temperature.
solve:
  Re: reynolds(V, L, nu)
  x_cr:
    equation: 5e5 * nu / V
    say: Re passes $5 \times 10^5$ before the rear edge, so only the front of the layer is laminar.
  Nu:
    equation: Nu_plate_mixed(Re, Pr)
    say: The constant 871 allows for that laminar stretch, which passes less heat than a turbulent one would.
  h: film_coefficient(Nu, k, L)
  Q: h * L * W * (T_s - T_inf)
  delta: boundary_layer_turbulent(L, Re)
ask:
  x_cr:
    prompt: How far from the front edge does the layer turn turbulent?
    unit: m
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
  Q:
    prompt: Find the rate at which the panel loses heat by convection.
    unit: kW
  delta:
    prompt: >-
      Estimate the layer's thickness at the rear edge from $\delta = 0.37x/\mathrm{Re}_x^{0.2}$, as if
      it were turbulent from the front edge.
    unit: mm
comment: >-
  The local coefficient is lowest just ahead of transition, so that is the worst place for a hot
  component. A trip wire at the front edge would remove the dip.
hints:
  - The local Reynolds number is based on the distance from the front edge.
  - The mean Nusselt number uses Re for the whole length.
mistakes:
  - say: This uses the laminar relation, although the layer turns turbulent on the panel.
    with:
      Nu: 0.664 * Re^0.5 * Pr^(1/3)
  - say: This takes the layer as turbulent from the front edge. The mean must allow for the laminar stretch.
    with:
      Nu: 0.037 * Re^0.8 * Pr^(1/3)
  - say: This is the thickness of a laminar layer. A turbulent one grows faster.
    with:
      delta: 5 * L / sqrt(Re)
