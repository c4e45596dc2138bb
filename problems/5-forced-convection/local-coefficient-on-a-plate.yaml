title: The thermal boundary layer over a sensor
chapter: 5
tags: [convection, forced convection, flat plate, boundary layer]
difficulty: medium
given:
  V: 0.15 to 0.6 m/s step 0.05
  x: 80 to 300 mm step 10
  T_s: 35 to 55 degC step 1
  T_inf: 12 to 24 degC step 1
  nu:
    equation: water_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: water_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: water_Pr((T_s + T_inf) / 2)
statement: |
  In a laboratory channel, water at $T_\infty$ = {{ T_inf }} flows at $V$ = {{ V }} along a plate that is
  held at $T_s$ = {{ T_s }} from its leading edge onwards. A small heat-flux sensor lies flush with the
  surface, at a distance $x$ = {{ x }} from that edge. At the film temperature, water has
  $\nu$ = {{ nu }}, $k$ = {{ k }} and $\mathrm{Pr}$ = {{ Pr }}.

  The flow is laminar, with a velocity layer of thickness $\delta = 5x/\mathrm{Re}_x^{1/2}$ and a thermal
  layer of thickness $\delta_t = \delta\,\mathrm{Pr}^{-1/3}$. The local Nusselt number is
  $\mathrm{Nu}_x = 0.332\,\mathrm{Re}_x^{1/2}\,\mathrm{Pr}^{1/3}$.
figure:
  - kind: flat-plate
    layer: laminar
    fluid: [Water, V, T_inf]
    surface: T_s
    length: x
    thickness: delta
  - kind: plot
    x: {name: s, from: 0, to: 1.5 * x, unit: mm, label: Distance from the leading edge}
    y: {label: Thickness, unit: mm}
    curves:
      - y: delta * sqrt(s / x)
        label: Velocity layer
      - y: delta_t * sqrt(s / x)
        label: Thermal layer
    marks:
      - {x: x}
assumptions:
  - The flow is steady and laminar, and buoyancy is negligible.
  - Properties are constant at the film temperature.
solve:
  Re_x: reynolds(V, x, nu)
  delta:
    equation: boundary_layer_laminar(x, Re_x)
    unit: mm
  delta_t:
    equation: boundary_layer_thermal(delta, Pr)
    symbol: \delta_t
    say: Pr is above 1, so heat diffuses less far than momentum and the thermal layer is the thinner.
  Nu_x: Nu_plate_laminar_local(Re_x, Pr)
  h_x: film_coefficient(Nu_x, k, x)
  q_x:
    equation: h_x * (T_s - T_inf)
    say: The sensor is small, so it sees the local coefficient.
  h_bar:
    equation: 2 * h_x
    say: The local coefficient falls as one over the square root of distance, and the mean of such a curve is twice its last value.
ask:
  delta_t:
    prompt: How thick is the thermal boundary layer over the sensor?
    unit: mm
  h_x:
    prompt: Find the local convection coefficient there.
    unit: W/(m^2*K)
  q_x:
    prompt: What heat flux should the sensor read?
    unit: kW/m^2
  h_bar:
    prompt: Find the mean coefficient between the leading edge and the sensor.
    unit: W/(m^2*K)
comment: >-
  The local coefficient is $1.66\,k/\delta_t$. Convection is conduction across a layer that the flow
  keeps thin, so the coefficient falls as the layer grows.
hints:
  - Base Re and Nu on the distance from the leading edge.
  - For the mean, integrate the local coefficient along the plate and divide by the distance.
mistakes:
  - say: This is the thickness of the velocity layer. The two are equal only when Pr is 1.
    with:
      delta_t: delta
  - say: This uses the mean Nusselt number where the local one is needed.
    with:
      Nu_x: Nu_plate_laminar(Re_x, Pr)
  - say: This takes the local coefficient halfway along as the mean. The coefficient does not fall in a straight line.
    with:
      h_bar: sqrt(2) * h_x
examples:
  - given:
      V: 0.5 m/s
      x: 280 mm
      T_s: 42 degC
      T_inf: 12 degC
      nu: 8.54e-07 m^2/s
      k: 0.61 W/(m*K)
      Pr: 5.84
    answers:
      delta_t: 1.9201 mm
      h_x: 527.37 W/(m^2*K)
      q_x: 15.821 kW/m^2
      h_bar: 1054.7 W/(m^2*K)
    source: model-computed by differentiating the ht library's mean correlation
