title: Hot exhaust on a masonry wall
chapter: 4
tags: [conduction, convection, semi-infinite]
difficulty: medium
given:
  material: [concrete, brick, limestone]
  T_i: 10 to 25 degC step 1
  T_inf: 250 to 400 degC step 10
  h: 20 to 40 W/(m^2*K) step 1
  x: 20 to 45 mm step 5
  t: 25 to 60 min step 5
  k:
    equation: solid_k(material)
    unit: W/(m*K)
  alpha:
    equation: diffusivity(solid_k(material), solid_rho(material), solid_cp(material))
    unit: m^2/s
statement: |
  A standby generator discharges into a shaft with thick {{ material }} walls ($k$ = {{ k }},
  $\alpha$ = {{ alpha }}), which are at $T_i$ = {{ T_i }} when it starts. The exhaust is at
  $T_\infty$ = {{ T_inf }}, and the coefficient $h$ = {{ h }} includes radiation. A cable is buried in
  one wall at a depth $x$ = {{ x }}, and the generator runs for $t$ = {{ t }}.

  Treat the wall as a semi-infinite solid. With $\eta = x/\sqrt{4\alpha t}$ and
  $\beta = h\sqrt{\alpha t}/k$,

  $$\frac{T - T_\infty}{T_i - T_\infty} = \mathrm{erf}\,\eta + \exp(2\eta\beta + \beta^2)\,\mathrm{erfc}(\eta + \beta)$$

  The last term is sensitive to rounding, so find erfc to four significant figures.
figure:
  - kind: semi-infinite
    label: [material, T_i]
    face: {fluid: [Exhaust, T_inf, h], surface: T_surface}
    depth: x
    point: T_x
  - kind: plot
    x: {name: depth, from: 0, to: 4.5 * sqrt(alpha * t), unit: mm, label: Depth}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_inf + (T_i - T_inf) * semi_infinite_convection(depth, t, alpha, h, k)
    marks:
      - {x: x, y: T_x, label: T_x}
      - {y: T_inf, label: T_inf}
assumptions:
  - Conduction is one-dimensional, and the heat has not reached the back of the wall.
  - The coefficient and the properties are constant, and the cable does not disturb the wall.
solve:
  beta:
    equation: h * sqrt(alpha * t) / k
    say: This is a Biot number on the depth that the heat has reached. It says how closely the face follows the gas.
  theta_s:
    equation: semi_infinite_convection(0[m], t, alpha, h, k)
    say: At the face the depth is zero, so only the second term is left.
  T_surface: T_inf + theta_s * (T_i - T_inf)
  eta: x / (2 * sqrt(alpha * t))
  theta_x: semi_infinite_convection(x, t, alpha, h, k)
  T_x: T_inf + theta_x * (T_i - T_inf)
  q_s:
    equation: h * (T_inf - T_surface)
    say: All the heat that enters the wall first crosses the film.
ask:
  T_surface:
    prompt: Find the temperature of the wall's face at the end of the run.
    unit: degC
  T_x:
    prompt: Find the temperature at the cable at that moment.
    unit: degC
    points: 2
  q_s:
    prompt: Find the heat flux into the wall at that moment.
    unit: W/m^2
comment: >-
  The cable goes on warming for a while after the generator stops, because the hotter layers in front
  of it still pass heat inwards.
hints:
  - The face is the plane at which $\eta = 0$.
  - Once you have the temperature of the face, Newton's law of cooling gives the flux.
mistakes:
  - say: This holds the face at the temperature of the gas. The film keeps it well below that.
    with:
      theta_x: erf(eta)
  - say: This measures the ratio from the wall's first temperature. As written, it is measured from the gas.
    with:
      T_surface: T_i + theta_s * (T_inf - T_i)
      T_x: T_i + theta_x * (T_inf - T_i)
  - say: This is the flux at the start. The face has warmed since then.
    with:
      q_s: h * (T_inf - T_i)
