title: Quenching a steel plate in oil
chapter: 4
tags: [conduction, convection, plane wall, series solution]
difficulty: medium
given:
  steel:
    one_of:
      - {grade: low-alloy steel, k: 35 W/(m*K), alpha: 7.5e-6 m^2/s}
      - {grade: tool steel, k: 27 W/(m*K), alpha: 6.0e-6 m^2/s}
      - {grade: stainless steel, k: 20 W/(m*K), alpha: 4.5e-6 m^2/s}
  L: 25 to 45 mm step 5
  T_i: 550 to 700 degC step 10
  T_inf: 40 to 70 degC step 5
  h: 400 to 900 W/(m^2*K) step 25
  t: 120 to 240 s step 10
statement: |
  A wide {{ grade }} plate of half-thickness $L$ = {{ L }} is at $T_i$ = {{ T_i }} throughout when it
  is lowered into a tank of stirred oil at $T_\infty$ = {{ T_inf }}. The coefficient on both faces is
  $h$ = {{ h }}, and the steel has $k$ = {{ k }} and $\alpha$ = {{ alpha }}. The plate is lifted out
  after $t$ = {{ t }}.

  Use the first term of the series for a plane wall, whose eigenvalue and coefficient satisfy

  $$\zeta_1\tan\zeta_1 = \mathrm{Bi}, \qquad C_1 = \frac{4\sin\zeta_1}{2\zeta_1 + \sin 2\zeta_1}$$

  Solve for $\zeta_1$ to four figures, as interpolation in a table is too coarse.
figure:
  - kind: body
    shape: plate
    label: [Steel, T_i]
    half_thickness: L
    center: T_center
    outside: {fluid: [Oil, T_inf, h], surface: T_surface}
  - kind: plot
    x: {name: time, from: 0, to: 2 * t, unit: s, label: Time}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_inf + (T_i - T_inf) * wall_series(Bi, alpha * time / L^2, 0)
        label: Mid-plane
      - y: T_inf + (T_i - T_inf) * wall_series(Bi, alpha * time / L^2, 1)
        label: Faces
    marks:
      - {x: t}
assumptions:
  - Conduction is one-dimensional, and symmetric about the mid-plane.
  - The coefficient, the oil's temperature and the properties are constant.
solve:
  Bi:
    equation: biot(h, L, k)
    say: No heat crosses the mid-plane, so both groups are based on the half-thickness.
  Fo: fourier(alpha, t, L)
  zeta_1:
    equation: wall_eigenvalue(Bi)
    say: The plate is no lump, since Bi is above 0.1. One term will do, since Fo is above 0.2.
  C_1: wall_coefficient(zeta_1)
  theta_0: centre_one_term(C_1, zeta_1, Fo)
  T_center:
    equation: T_inf + theta_0 * (T_i - T_inf)
    symbol: T_0
  theta_s:
    equation: theta_0 * cos(zeta_1)
    say: By now the profile is a cosine that keeps its shape as it decays.
  T_surface:
    equation: T_inf + theta_s * (T_i - T_inf)
    symbol: T_s
  energy_fraction:
    equation: wall_one_term_energy(theta_0, zeta_1)
    symbol: \Phi
    say: The mean of that cosine measures the heat that is still in the plate.
ask:
  zeta_1:
    prompt: Find the first eigenvalue, $\zeta_1$.
  T_center:
    prompt: Find the temperature of the mid-plane as the plate is lifted out.
    unit: degC
    points: 2
  T_surface:
    prompt: Find the temperature of the faces at that moment.
    unit: degC
  energy_fraction:
    prompt: What fraction has the plate lost of the heat that it would lose in cooling to the oil's temperature?
comment: >-
  Once the plate is out of the oil, its core reheats its faces. With no further loss it would settle
  at a temperature between the two found here.
hints:
  - Base Bi and Fo on the half-thickness, and work in radians.
  - At a distance $x$ from the mid-plane, $\theta = C_1\exp(-\zeta_1^2\,\mathrm{Fo})\cos(\zeta_1 x/L)$.
mistakes:
  - say: This bases Bi and Fo on the full thickness. A plate cooled on both faces uses half of it.
    with:
      Bi: h * 2 * L / k
      Fo: alpha * t / (2 * L)^2
  - say: This treats the plate as one lump, which needs a Biot number below 0.1.
    with:
      theta_0: exp(-Bi * Fo)
      theta_s: exp(-Bi * Fo)
      energy_fraction: 1 - exp(-Bi * Fo)
  - say: This takes the cosine of the eigenvalue in degrees. It is in radians.
    with:
      theta_s: theta_0 * cos(zeta_1 * pi / 180)
  - say: This is the fraction that is still in the plate.
    with:
      energy_fraction: 1 - energy_fraction
