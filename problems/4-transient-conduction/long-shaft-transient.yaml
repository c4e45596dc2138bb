title: A pump shaft under cooling fans
chapter: 4
tags: [conduction, convection, cylinder, series solution]
difficulty: medium
given:
  metal:
    one_of:
      - {material: stainless steel, k: 20 W/(m*K), alpha: 4.5e-6 m^2/s}
      - {material: nickel alloy, k: 16 W/(m*K), alpha: 3.9e-6 m^2/s}
  r_o: 50 to 90 mm step 5
  T_i: 450 to 600 degC step 10
  T_inf: 20 to 60 degC step 5
  h: 80 to 160 W/(m^2*K) step 5
  t: 15 to 30 min step 1
statement: |
  After stress relief, a long {{ material }} pump shaft of radius $r_o$ = {{ r_o }} is at
  $T_i$ = {{ T_i }} throughout. It then turns slowly for $t$ = {{ t }} under jets of air at
  $T_\infty$ = {{ T_inf }}. The coefficient $h$ = {{ h }} includes radiation, and the metal has
  $k$ = {{ k }} and $\alpha$ = {{ alpha }}.

  Use the series for a long cylinder, with as many terms as matter. Its eigenvalues and coefficients
  satisfy

  $$\zeta_n\frac{J_1(\zeta_n)}{J_0(\zeta_n)} = \mathrm{Bi}, \qquad C_n = \frac{2}{\zeta_n}\,\frac{J_1(\zeta_n)}{J_0^2(\zeta_n) + J_1^2(\zeta_n)}$$

  Solve for an eigenvalue to four figures, as interpolation in a table is too coarse.
figure:
  - kind: body
    shape: cylinder
    label: [Shaft, T_i]
    radius: r_o
    outside: {fluid: [Air, T_inf, h]}
  - kind: plot
    x: {name: r, from: 0, to: r_o, unit: mm, label: Distance from the axis}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_inf + (T_i - T_inf) * cylinder_series(Bi, Fo, r / r_o)
assumptions:
  - The shaft is long and evenly cooled, so conduction is radial.
  - The coefficient and the properties are constant.
solve:
  Bi:
    equation: biot(h, r_o, k)
    say: The series is written for the radius, and not for volume over area.
  Fo: fourier(alpha, t, r_o)
  zeta_1: cylinder_eigenvalue(Bi)
  C_1: cylinder_coefficient(zeta_1)
  theta_1:
    equation: C_1 * exp(-zeta_1^2 * Fo)
    say: On the axis every $J_0$ is 1. This is the first term there.
  theta_0:
    equation: cylinder_series(Bi, Fo, 0)
    say: The full sum hardly differs, since Fo is above 0.2.
  T_center:
    equation: T_inf + theta_0 * (T_i - T_inf)
    symbol: T_0
  theta_s:
    equation: cylinder_series(Bi, Fo, 1)
    say: At the surface, the first term gains the factor $J_0(\zeta_1)$.
  T_surface:
    equation: T_inf + theta_s * (T_i - T_inf)
    symbol: T_s
  energy_fraction:
    equation: cylinder_series_energy(Bi, Fo)
    symbol: \Phi
    say: To one term, the fraction lost is $1 - 2\theta_0 J_1(\zeta_1)/\zeta_1$.
  T_m:
    equation: T_i - energy_fraction * (T_i - T_inf)
    say: Wrapping keeps the remaining energy in the shaft, which settles at its mean temperature.
ask:
  Fo:
    prompt: Find the Fourier number at the end of the cooling, based on the radius.
  T_center:
    prompt: Find the temperature on the axis at that moment.
    unit: degC
    points: 2
  T_surface:
    prompt: Find the temperature of the surface at that moment.
    unit: degC
  T_m:
    prompt: The shaft is then wrapped in perfect insulation. At what temperature does it settle?
    unit: degC
comment: >-
  The settled temperature lies between those of the axis and the surface. A pyrometer aimed at the
  shaft while the jets are on would read too low for both the core and the mean.
hints:
  - Check Fo to see how many terms you need.
  - A spreadsheet has the Bessel functions, as BESSELJ.
  - The fraction of its heat that the shaft has lost fixes its mean temperature.
mistakes:
  - say: This bases Bi and Fo on the diameter. The series uses the radius.
    with:
      Bi: h * 2 * r_o / k
      Fo: alpha * t / (2 * r_o)^2
  - say: This treats the shaft as one lump, which needs a Biot number below 0.1.
    with:
      theta_0: exp(-2 * Bi * Fo)
      theta_s: exp(-2 * Bi * Fo)
      energy_fraction: 1 - exp(-2 * Bi * Fo)
  - say: This uses the series for a plane wall. A cylinder has more surface for its volume.
    with:
      theta_0: wall_series(Bi, Fo, 0)
      theta_s: wall_series(Bi, Fo, 1)
      energy_fraction: wall_series_energy(Bi, Fo)
