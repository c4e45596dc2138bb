title: Blanching potatoes, when one term is not enough
chapter: 4
tags: [conduction, convection, sphere, series solution]
difficulty: hard
given:
  r_o: 20 to 28 mm step 1
  k: 0.52 to 0.62 W/(m*K) step 0.01
  T_i: 4 to 18 degC step 1
  T_inf: 85 to 98 degC step 1
  h: 100 to 350 W/(m^2*K) step 10
  t: 5 to 8 min step 0.5
  alpha:
    equation: diffusivity(k, 1080[kg/m^3], 3600[J/(kg*K)])
    unit: m^2/s
require:
  - 0.07 < Fo < 0.15
statement: |
  Small potatoes at $T_i$ = {{ T_i }} are blanched for $t$ = {{ t }} in water at
  $T_\infty$ = {{ T_inf }}, with $h$ = {{ h }}. Treat each as a sphere of radius $r_o$ = {{ r_o }},
  with $k$ = {{ k }} and $\alpha$ = {{ alpha }}.

  Use the series for a sphere, with as many terms as matter. Its eigenvalues and coefficients satisfy

  $$1 - \zeta_n\cot\zeta_n = \mathrm{Bi}, \qquad C_n = \frac{4(\sin\zeta_n - \zeta_n\cos\zeta_n)}{2\zeta_n - \sin 2\zeta_n}$$
figure:
  - kind: body
    shape: sphere
    label: [Potato, T_i]
    radius: r_o
    outside: {fluid: [Water, T_inf, h]}
    bath: true
  - kind: plot
    x: {name: r, from: 0, to: r_o, unit: mm, label: Distance from the centre}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_inf + (T_i - T_inf) * sphere_series(Bi, Fo, r / r_o)
    marks:
      - {y: T_inf, label: T_inf}
      - {y: T_i, label: T_i}
assumptions:
  - Conduction is radial, and cooking absorbs no heat.
  - The coefficient, the water's temperature and the properties are constant.
solve:
  Bi: biot(h, r_o, k)
  Fo: fourier(alpha, t, r_o)
  zeta_1:
    equation: sphere_eigenvalue(Bi)
    say: Fo is below 0.2, so the later terms have not died away. One eigenvalue lies in each interval of π.
  zeta_2: sphere_nth_eigenvalue(Bi, 2)
  zeta_3: sphere_nth_eigenvalue(Bi, 3)
  C_1: sphere_coefficient(zeta_1)
  C_2: sphere_coefficient(zeta_2)
  C_3: sphere_coefficient(zeta_3)
  theta_1:
    equation: C_1 * exp(-zeta_1^2 * Fo)
    say: At the centre, the terms alternate in sign and shrink fast.
  theta_2: C_2 * exp(-zeta_2^2 * Fo)
  theta_3: C_3 * exp(-zeta_3^2 * Fo)
  theta_0:
    equation: sphere_series(Bi, Fo, 0)
    say: Those three make up almost the whole sum.
  T_center:
    equation: T_inf + theta_0 * (T_i - T_inf)
    symbol: T_0
  theta_s:
    equation: sphere_series(Bi, Fo, 1)
    say: At the surface, each term gains the factor $\sin\zeta_n/\zeta_n$.
  T_surface:
    equation: T_inf + theta_s * (T_i - T_inf)
    symbol: T_s
  energy_fraction:
    equation: sphere_series_energy(Bi, Fo)
    symbol: \Phi
    say: Averaging each term over the volume gives the share of the heat that is yet to enter.
ask:
  Fo:
    prompt: Find the Fourier number at the end of the blanching, based on the radius.
  T_center:
    prompt: Find the temperature at the centre at that moment.
    unit: degC
    points: 2
  T_surface:
    prompt: Find the temperature of the surface at that moment.
    unit: degC
  energy_fraction:
    prompt: What fraction has a potato gained of the heat that it would gain in reaching the water's temperature?
comment: >-
  Seven-eighths of a sphere's volume lies outside half its radius, so much of the heat is in while the
  centre still lags. That is how blanching treats the outside and leaves the middle firm.
hints:
  - Below a Fourier number of 0.2, one term is not enough. Three will do here.
  - Work in radians. Eigenvalue $n$ lies between $(n - 1)\pi$ and $n\pi$.
  - The fraction gained is $1 - \sum 3C_n\exp(-\zeta_n^2\,\mathrm{Fo})(\sin\zeta_n - \zeta_n\cos\zeta_n)/\zeta_n^3$.
mistakes:
  - say: This keeps only the first term, which needs a Fourier number above 0.2.
    with:
      theta_0: theta_1
      theta_s: theta_1 * sin(zeta_1) / zeta_1
  - say: This bases Bi and Fo on the diameter. The series uses the radius.
    with:
      Bi: h * 2 * r_o / k
      Fo: alpha * t / (2 * r_o)^2
  - say: This treats the potato as one lump, which needs a Biot number below 0.1.
    with:
      theta_0: exp(-3 * Bi * Fo)
      theta_s: exp(-3 * Bi * Fo)
      energy_fraction: 1 - exp(-3 * Bi * Fo)
