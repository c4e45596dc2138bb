title: A pin fin with a convecting tip
chapter: 2
tags: [fin]
difficulty: medium
given:
  D: 6 to 12 mm step 1
  L: 30 to 70 mm step 5
  pin:
    one_of:
      - {metal: brass, k: 110 W/(m*K)}
      - {metal: carbon steel, k: 60 W/(m*K)}
      - {metal: bronze, k: 52 W/(m*K)}
  T_b: 90 to 160 degC step 5
  T_inf: 18 to 34 degC step 2
  h: 40 to 110 W/(m^2*K) step 5
statement: |
  A {{ metal }} pin of diameter $D$ = {{ D }}, length $L$ = {{ L }} and conductivity $k$ = {{ k }}
  stands out from a compressor's casing, which holds its base at $T_b$ = {{ T_b }}. Air at
  $T_\infty$ = {{ T_inf }} blows over it, with the same coefficient $h$ = {{ h }} on its side and on
  its flat tip. Use the exact one-dimensional solution for a convecting tip, and neglect radiation.
figure:
  - kind: fin
    shape: pin
    label: k
    base: T_b
    fluid: [Air, T_inf, h]
    length: L
    diameter: D
    tip: T_tip
    heat: Q
  - kind: plot
    x: {name: x, from: 0, to: L, unit: mm, label: Distance from the base}
    y: {label: Temperature, unit: degC}
    curves: T_inf + theta_b * fin_profile_convective(m, x, L, h, k)
    marks: [{y: T_inf, label: T_inf}, {x: L, y: T_tip, label: T_tip}]
assumptions:
  - The state is steady, and the temperature varies only along the pin.
  - The conductivity and the coefficient are uniform, and radiation is negligible.
solve:
  P: pi * D
  A_c: pi * D^2 / 4
  m:
    equation: fin_parameter(h, P, k, A_c)
    us: 1/ft
    say: The fin parameter weighs convection from the side against conduction along the pin.
  theta_b: T_b - T_inf
  Q:
    equation: fin_rate_convective(h, P, k, A_c, theta_b, m, L)
    say: All that the pin loses, from side and tip, is conducted in through its base.
  T_tip: T_inf + theta_b / (cosh(m * L) + h / (m * k) * sinh(m * L))
  A_f: P * L + A_c
  eta:
    equation: Q / (h * A_f * theta_b)
    say: Efficiency compares the pin with one that is at the base temperature all over.
  effectiveness:
    equation: fin_effectiveness(Q, h, A_c, theta_b)
    symbol: \varepsilon_f
    say: The effectiveness, for comparison, measures it against no pin at all.
ask:
  m:
    prompt: Find the fin parameter $m$.
    unit: 1/m
  Q:
    prompt: Find the rate at which the pin removes heat from the casing.
    unit: W
    points: 2
  T_tip:
    prompt: Find the temperature of the tip.
    unit: degC
  eta: Find the pin's efficiency, based on the area of its side and tip together.
comment: >-
  An insulated tip at the corrected length $L + D/4$ gives almost the same heat rate with less
  algebra, and makes a good check.
hints:
  - The perimeter and the cross-section both enter the fin parameter.
  - Work with the excess of temperature over the air, not with the temperature itself.
mistakes:
  - say: This treats the pin as endless.
    with:
      Q: fin_rate_infinite(h, P, k, A_c, theta_b)
      T_tip: T_inf + theta_b * exp(-m * L)
  - say: This takes the tip as insulated, but it convects too.
    with:
      Q: fin_rate_adiabatic(h, P, k, A_c, theta_b, m, L)
      T_tip: T_inf + theta_b / cosh(m * L)
  - say: This puts the whole pin at the base temperature, but it cools along its length.
    with:
      Q: h * A_f * theta_b
  - say: This takes the diameter for the radius.
    with:
      P: 2 * pi * D
      A_c: pi * D^2
