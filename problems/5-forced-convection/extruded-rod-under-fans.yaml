title: Cooling an extruded rod with fans
chapter: 5
tags: [convection, forced convection, cross flow, cylinder, lumped]
difficulty: hard
given:
  D: 12 to 40 mm step 2
  V: 6 to 16 m/s step 0.5
  T_i: 420 to 500 degC step 10
  T_end: 120 to 200 degC step 10
  T_inf: 18 to 32 degC step 1
  rho: 2700 kg/m^3
  cp: 1000 J/(kg*K)
  k_solid: 200 W/(m*K)
  nu:
    equation: air_nu((T_i + T_end) / 4 + T_inf / 2)
    unit: m^2/s
  k:
    equation: air_k((T_i + T_end) / 4 + T_inf / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_i + T_end) / 4 + T_inf / 2)
statement: |
  A long aluminium alloy rod of diameter $D$ = {{ D }} leaves an extrusion press at $T_i$ = {{ T_i }}.
  Fans blow air at $T_\infty$ = {{ T_inf }} straight across it, at $V$ = {{ V }}, until it has cooled to
  $T_\mathrm{end}$ = {{ T_end }}. The alloy has $\rho$ = {{ rho }}, $c_p$ = {{ cp }} and
  $k_\mathrm{solid}$ = {{ k_solid }}. Its surface is bright, so neglect radiation.

  At the mean film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }} and $\mathrm{Pr}$ = {{ Pr }}. Use
  the Churchill–Bernstein correlation:

  $$\mathrm{Nu} = 0.3 + \frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}{[1 + (0.4/\mathrm{Pr})^{2/3}]^{1/4}}\left[1 + \left(\frac{\mathrm{Re}}{282\,000}\right)^{5/8}\right]^{4/5}$$
figure:
  - kind: cross-flow
    shape: cylinder
    fluid: [Air, V, T_inf]
    surface: T_i
    diameter: D
  - kind: plot
    x: {name: time, from: 0, to: 2 * t, unit: s, label: Time}
    y: {label: Temperature of the rod, unit: degC}
    curves:
      - y: lumped_temperature(T_i, T_inf, time, tau)
    marks:
      - {x: t, y: T_end, label: t}
      - {y: T_inf, label: T_inf}
assumptions:
  - The rod's temperature is uniform at each moment, as the Biot number confirms.
  - The coefficient and all properties are constant, and the ends lose no heat.
solve:
  Re:
    equation: reynolds(V, D, nu)
    say: The flow sets the coefficient, whatever the rod is made of.
  Nu: Nu_churchill_bernstein(Re, Pr)
  h: film_coefficient(Nu, k, D)
  L_c:
    equation: D / 4
    unit: mm
    say: The lumped model uses volume over surface area, and the conductivity of the solid.
  Bi: lumped_biot(h, L_c, k_solid)
  tau:
    equation: rho * cp * L_c / h
    say: The Biot number is far below 0.1, so the excess over the air decays exponentially.
  t: lumped_time(T_i, T_inf, T_end, tau)
ask:
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
  Bi:
    prompt: Find the Biot number, based on the rod's volume divided by its surface area.
  t:
    prompt: How long does the cooling take?
    unit: s
    points: 2
comment: >-
  A thicker rod stores more heat for its surface and has a lower coefficient too, so the time grows as
  about the 1.5 power of the diameter.
hints:
  - Re and Nu use the diameter and the air's properties. Bi uses volume over area and the metal's.
  - If Bi is below 0.1, the rod cools as a single lump.
mistakes:
  - say: This takes the radius as the lumped length, which is volume over surface area.
    with:
      L_c: D / 2
  - say: This uses the volume over area of a sphere. That of a long cylinder differs.
    with:
      L_c: D / 6
  - say: This puts the air's conductivity in the Biot number, which needs that of the solid.
    with:
      Bi: h * L_c / k
  - say: This uses a base-10 logarithm. Exponential decay is undone by the natural logarithm.
    with:
      t: t / ln(10)
examples:
  - given:
      D: 40 mm
      V: 11 m/s
      T_i: 450 degC
      T_end: 190 degC
      T_inf: 22 degC
      rho: 2700 kg/m^3
      cp: 1000 J/(kg*K)
      k_solid: 200 W/(m*K)
      nu: 3.13e-05 m^2/s
      k: 0.0364 W/(m*K)
      Pr: 0.698
    answers:
      h: 58.615 W/(m^2*K)
      Bi: 0.0029307
      t: 430.77 s
    source: model-computed with the ht library's correlation and a numerical energy balance
