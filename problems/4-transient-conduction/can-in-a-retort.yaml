title: The cold spot in a can
chapter: 4
tags: [conduction, convection, cylinder, plane wall, series solution, product solution]
difficulty: hard
given:
  can:
    one_of:
      - {D: 73 mm, H: 58 mm}
      - {D: 83 mm, H: 52 mm}
      - {D: 76 mm, H: 62 mm}
      - {D: 65 mm, H: 54 mm}
  k: 0.50 to 0.60 W/(m*K) step 0.01
  T_i: 20 to 50 degC step 5
  T_inf: 115 to 125 degC step 1
  h: 120 to 300 W/(m^2*K) step 10
  t: 38 to 55 min step 1
  alpha:
    equation: diffusivity(k, 1050[kg/m^3], 3500[J/(kg*K)])
    unit: m^2/s
statement: |
  A can of diameter $D$ = {{ D }} and height $H$ = {{ H }} is packed with a stiff paste
  ($k$ = {{ k }}, $\alpha$ = {{ alpha }}) at $T_i$ = {{ T_i }}. It spends $t$ = {{ t }} in a retort,
  where a mixture of steam and air at $T_\infty$ = {{ T_inf }} gives $h$ = {{ h }} on its side and both
  ends. Neglect the can's metal.

  Use a product solution, with each factor in the form $\theta = (T - T_\infty)/(T_i - T_\infty)$.
  Keep only the first term of each series. Solve $\zeta\tan\zeta = \mathrm{Bi}$ for a wall, and
  $\zeta J_1(\zeta)/J_0(\zeta) = \mathrm{Bi}$ for a cylinder, to four figures.
figure:
  kind: body
  shape: cylinder
  label: [Paste, T_i]
  diameter: D
  length: H
  outside: {fluid: [Steam and air, T_inf, h]}
assumptions:
  - The paste does not circulate, and it fills the can.
  - The coefficient is the same on every face, and the properties are constant.
solve:
  L:
    equation: H / 2
    say: The can is the region that a plane wall shares with a long cylinder. Take the wall first, with its half-thickness.
  Bi_w: biot(h, L, k)
  Fo_w: fourier(alpha, t, L)
  zeta_w: wall_eigenvalue(Bi_w)
  C_w: wall_coefficient(zeta_w)
  theta_wall: centre_one_term(C_w, zeta_w, Fo_w)
  r_o:
    equation: D / 2
    say: The cylinder has Biot and Fourier numbers of its own, based on the radius.
  Bi_c: biot(h, r_o, k)
  Fo_c: fourier(alpha, t, r_o)
  zeta_c: cylinder_eigenvalue(Bi_c)
  C_c: cylinder_coefficient(zeta_c)
  theta_cyl: centre_one_term(C_c, zeta_c, Fo_c)
  theta_0:
    equation: theta_wall * theta_cyl
    say: The centre of the can lies on the wall's mid-plane and on the cylinder's axis.
  T_0: T_inf + theta_0 * (T_i - T_inf)
ask:
  theta_wall:
    prompt: Find the factor for the mid-plane of a wall as thick as the can is high.
    points: 2
  theta_cyl:
    prompt: Find the factor for the axis of an infinitely long cylinder.
    points: 2
  T_0:
    prompt: Find the temperature at the centre of the can.
    unit: degC
comment: >-
  The centre is the last place to heat, so it decides whether the food is safe. Either factor alone
  would put it too cold, because heat arrives through the side and the ends at once.
hints:
  - Each factor has its own length, so there are two Biot numbers and two Fourier numbers.
  - >-
    The coefficients are $4\sin\zeta/(2\zeta + \sin 2\zeta)$ for a wall and
    $2J_1/[\zeta(J_0^2 + J_1^2)]$ for a cylinder.
mistakes:
  - say: This bases the wall on the full height. Heat enters at both ends, so use half of it.
    with:
      L: H
  - say: This bases the cylinder on the diameter. The series uses the radius.
    with:
      r_o: D
  - say: This leaves out the heat that enters through the ends.
    with:
      theta_0: theta_cyl
  - say: This multiplies the shares of the change that have happened. It is the shares still to come that multiply.
    with:
      theta_0: 1 - (1 - theta_wall) * (1 - theta_cyl)
examples:
  - given:
      D: 76 mm
      H: 62 mm
      k: 0.55 W/(m*K)
      alpha: 1.5e-07 m^2/s
      T_i: 50 degC
      T_inf: 124 degC
      h: 130 W/(m^2*K)
      t: 52 min
    answers:
      theta_wall: 0.49353
      theta_cyl: 0.34597
      T_0: 111.36 degC
    source: model-computed from the slowest modes of two 401-node meshes
