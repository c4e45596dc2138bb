title: A furnace lining whose conductivity rises with temperature
chapter: 2
tags: [plane wall, conduction, variable conductivity]
difficulty: hard
given:
  L: 115 to 345 mm step 23
  k_0: 0.6 to 1 W/(m*K) step 0.05
  beta_k:
    value: 0.0006 to 0.0012 1/K step 0.0001
    symbol: \beta
  T_ref: 0 degC
  T_1: 750 to 1100 degC step 25
  T_2: 100 to 250 degC step 10
statement: |
  The refractory lining of a furnace is a plane layer of thickness $L$ = {{ L }}, with its hot face
  at $T_1$ = {{ T_1 }} and its cold face at $T_2$ = {{ T_2 }}. Over this range its conductivity
  follows

  $$k = k_0 \, [1 + \beta (T - T_\mathrm{ref})]$$

  with $k_0$ = {{ k_0 }}, $\beta$ = {{ beta_k }} and $T_\mathrm{ref}$ = {{ T_ref }}.
figure:
  - kind: wall
    layers:
      - {label: [Refractory, $k(T)$], thickness: L, fill: brick}
    left: T_1
    right: T_2
    heat: q
  - kind: plot
    x: {name: x, from: 0, to: L, unit: mm, label: Depth from the hot face}
    y: {label: Temperature, unit: degC}
    curves:
      - y: variable_k_temperature(x, L, T_1, T_2, k_1, k_2)
        label: This lining
      - through: [[0, T_1], [L, T_2]]
        label: Constant conductivity
    marks: [{x: L / 2, y: T_mid, label: T_mid}]
assumptions:
  - Conduction is steady and one-dimensional, with no generation.
  - The conductivity is linear in temperature.
solve:
  k_1: linear_conductivity(k_0, beta_k, T_1, T_ref)
  k_2: linear_conductivity(k_0, beta_k, T_2, T_ref)
  k_avg:
    equation: (k_1 + k_2) / 2
    say: >-
      The flux is the same at every depth, so Fourier's law can be integrated from face to face. For
      a linear conductivity the result is exact with the mean of the two faces' values.
  q: k_avg * (T_1 - T_2) / L
  k_mid:
    equation: sqrt((k_1^2 + k_2^2) / 2)
    say: Integrating only part of the way shows that $k^2$, not the temperature, is linear in depth.
  T_mid:
    equation: T_1 - q * L / (k_1 + k_mid)
    say: >-
      The same flux crosses the hot half of the lining, of thickness $L/2$, with that half's own
      mean conductivity.
ask:
  k_avg:
    prompt: Find the mean conductivity between the two face temperatures.
    unit: W/(m*K)
  q:
    prompt: Find the steady heat flux through the lining.
    unit: W/m^2
  T_mid:
    prompt: Find the temperature halfway through the lining.
    unit: degC
    points: 2
comment: >-
  The hot side conducts better and needs a gentler gradient to carry the flux. The profile therefore
  bows upwards, and the middle is hotter than the mean of the faces.
hints:
  - Separate the variables in Fourier's law, and integrate with the flux constant.
  - >-
    Apply the same integral from the hot face to the mid-plane. It gives a quadratic in the unknown
    temperature.
mistakes:
  - say: This takes the profile as straight, which needs a constant conductivity.
    with:
      T_mid: (T_1 + T_2) / 2
  - say: This uses the conductivity at the reference temperature throughout.
    with:
      k_avg: k_0
  - say: >-
      This puts the absolute temperature in the conductivity's formula, in place of its excess over
      the reference.
    with:
      T_ref: 0[K]
