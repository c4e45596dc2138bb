title: Near the end of a quenched bar
chapter: 4
tags: [conduction, convection, cylinder, semi-infinite, series solution, product solution]
difficulty: hard
given:
  steel:
    one_of:
      - {material: carbon steel, k: 48 W/(m*K), alpha: 1.1e-5 m^2/s}
      - {material: low-alloy steel, k: 39 W/(m*K), alpha: 8.6e-6 m^2/s}
  r_o: 40 to 60 mm step 5
  T_i: 400 to 600 degC step 10
  T_inf: 30 to 60 degC step 5
  h: 350 to 700 W/(m^2*K) step 25
  x: 10 to 40 mm step 5
  t: 160 to 240 s step 10
statement: |
  A long {{ material }} bar of radius $r_o$ = {{ r_o }} is at $T_i$ = {{ T_i }} throughout when it is
  plunged into oil at $T_\infty$ = {{ T_inf }}. The coefficient is $h$ = {{ h }} on both its side and
  its flat end, and the metal has $k$ = {{ k }} and $\alpha$ = {{ alpha }}. A thermocouple lies on
  the axis, at a distance $x$ = {{ x }} from the end.

  Use a product solution for the moment $t$ = {{ t }}, with each factor in the form
  $\theta = (T - T_\infty)/(T_i - T_\infty)$. Solve $\zeta J_1(\zeta)/J_0(\zeta) = \mathrm{Bi}$ for an
  eigenvalue to four figures, as interpolation in a table is too coarse. Find erfc to four figures too.
figure:
  kind: semi-infinite
  label: [material, T_i]
  face: {fluid: [Oil, T_inf, h]}
  radius: r_o
  depth: x
  point: T_axis
assumptions:
  - The bar is so long that its other end has no effect.
  - The coefficient, the oil's temperature and the properties are constant.
solve:
  Bi:
    equation: biot(h, r_o, k)
    say: The bar is the region that a long cylinder shares with a semi-infinite solid. Take the cylinder first.
  Fo: fourier(alpha, t, r_o)
  zeta_1: cylinder_eigenvalue(Bi)
  C_1: cylinder_coefficient(zeta_1)
  theta_cyl:
    equation: cylinder_series(Bi, Fo, 0)
    say: Fo is above 0.2, so the first term gives nearly all of the sum.
  theta_semi:
    equation: semi_infinite_convection(x, t, alpha, h, k)
    say: The end acts as the convective face of a semi-infinite solid.
  theta:
    equation: theta_cyl * theta_semi
    say: Both factors start at 1 and meet the same fluid, so their product satisfies every condition on the bar.
  T_axis: T_inf + theta * (T_i - T_inf)
ask:
  theta_cyl:
    prompt: Find the factor for the axis of an infinitely long cylinder.
    points: 2
  theta_semi:
    prompt: Find the factor for a semi-infinite solid with a convective face, at the thermocouple's depth.
    points: 2
  T_axis:
    prompt: What does the thermocouple read?
    unit: degC
comment: >-
  Each factor is below 1, so the end cools faster than the rest of the bar. The rim of the end, where
  both factors are least, cools fastest of all and is where quench cracks tend to start.
hints:
  - Far from the end, the bar is a long cylinder. Base Bi and Fo on its radius.
  - >-
    With $\eta = x/\sqrt{4\alpha t}$ and $\beta = h\sqrt{\alpha t}/k$, the second factor is
    $\mathrm{erf}\,\eta + \exp(2\eta\beta + \beta^2)\,\mathrm{erfc}(\eta + \beta)$.
mistakes:
  - say: This is the share of the change that has happened. A factor is the share that is still to come.
    with:
      theta_semi: 1 - theta_semi
  - say: This holds the end at the oil's temperature. There is a film on the end too.
    with:
      theta_semi: erf(x / (2 * sqrt(alpha * t)))
  - say: This bases Bi and Fo on the diameter. The series uses the radius.
    with:
      Bi: h * 2 * r_o / k
      Fo: alpha * t / (2 * r_o)^2
  - say: This leaves out the heat lost through the end.
    with:
      theta: theta_cyl
