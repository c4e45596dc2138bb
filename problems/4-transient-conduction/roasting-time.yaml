title: How long to roast a joint
chapter: 4
tags: [conduction, convection, sphere, series solution, design]
difficulty: medium
given:
  m: 1.2 to 3 kg step 0.1
  rho: 1060 kg/m^3
  cp: 3300 to 3600 J/(kg*K) step 50
  k: 0.44 to 0.50 W/(m*K) step 0.01
  T_i: 4 to 16 degC step 1
  T_inf: 110 to 130 degC step 5
  T_done: 55 to 68 degC step 1
  h: 10 to 16 W/(m^2*K) step 1
statement: |
  A boned and tied joint of beef of mass $m$ = {{ m }} is at $T_i$ = {{ T_i }} throughout when it goes
  on a rack in a slow oven at $T_\infty$ = {{ T_inf }}. It is done when its centre reaches
  $T_\mathrm{done}$ = {{ T_done }}. The coefficient $h$ = {{ h }} includes radiation.

  Treat the joint as a sphere with $\rho$ = {{ rho }}, $c_p$ = {{ cp }} and $k$ = {{ k }}, and neglect
  evaporation. Use the first term of the series, solving for its eigenvalue to four figures:

  $$1 - \zeta_1\cot\zeta_1 = \mathrm{Bi}, \qquad C_1 = \frac{4(\sin\zeta_1 - \zeta_1\cos\zeta_1)}{2\zeta_1 - \sin 2\zeta_1}$$
figure:
  - kind: body
    shape: sphere
    label: [Beef, m, T_i]
    radius: r_o
    outside: {fluid: [Oven, T_inf, h]}
  - kind: plot
    x: {name: time, from: 0, to: 1.2 * t, unit: min, label: Time}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_inf + (T_i - T_inf) * sphere_series(Bi, alpha * time / r_o^2, 0)
        label: Centre
      - y: T_inf + (T_i - T_inf) * sphere_series(Bi, alpha * time / r_o^2, 1)
        label: Surface
    marks:
      - {x: t, y: T_done, label: t}
assumptions:
  - Conduction is radial, and the joint neither shrinks nor loses water.
  - The coefficient, the oven's temperature and the properties are constant.
solve:
  r_o:
    equation: (3 * m / (4 * pi * rho))^(1/3)
    unit: mm
    say: The sphere has the same volume as the joint.
  alpha: diffusivity(k, rho, cp)
  Bi: biot(h, r_o, k)
  zeta_1: sphere_eigenvalue(Bi)
  C_1: sphere_coefficient(zeta_1)
  theta_0: (T_done - T_inf) / (T_i - T_inf)
  Fo:
    equation: one_term_fourier(C_1, zeta_1, theta_0)
    say: The time is unknown, so assume that one term will do and solve it for Fo.
  t:
    equation: Fo * r_o^2 / alpha
    say: Fo is above 0.2, which bears that out.
  T_s:
    equation: T_inf + (T_done - T_inf) * sin(zeta_1) / zeta_1
    say: The shape of the profile links the surface to the centre.
ask:
  Bi:
    prompt: Find the Biot number, based on the radius.
  t:
    prompt: How long must the joint roast?
    unit: min
    points: 3
  T_s:
    prompt: Find the temperature of its surface when it is done.
    unit: degC
comment: >-
  The time grows as a power of the mass between one-third (a lump) and two-thirds (a very large Biot
  number). A fixed time for each unit of mass therefore overcooks a large joint.
hints:
  - Find the radius from the mass and the density.
  - At the centre, $\theta_0 = C_1\exp(-\zeta_1^2\,\mathrm{Fo})$. Work in radians.
mistakes:
  - say: This treats the joint as one lump, which needs a Biot number below 0.1.
    with:
      Fo: ln(1 / theta_0) / (3 * Bi)
  - say: This bases Bi on volume over area. The series uses the radius.
    with:
      Bi: h * r_o / (3 * k)
  - say: This leaves out the coefficient of the first term.
    with:
      Fo: ln(1 / theta_0) / zeta_1^2
  - say: This uses a base-10 logarithm. Exponential decay is undone by the natural logarithm.
    with:
      Fo: Fo / ln(10)
examples:
  - given:
      m: 2.3 kg
      rho: 1060 kg/m^3
      cp: 3550 J/(kg*K)
      k: 0.47 W/(m*K)
      T_i: 7 degC
      T_inf: 115 degC
      T_done: 62 degC
      h: 15 W/(m^2*K)
    answers:
      Bi: 2.5631
      t: 208.21 min
      T_s: 95.305 degC
    source: model-computed from the slowest mode of a 401-node mesh
