title: Sizing an immersion heater
chapter: 6
tags: [convection, natural convection, cylinder, design]
difficulty: medium
given:
  Q: {value: 1 to 3 kW step 0.25, us: kW}
  D: [8 mm, 10 mm, 12 mm, 14 mm, 16 mm]
  T_s: 80 to 95 degC step 1
  T_inf: 35 to 55 degC step 1
  nu:
    equation: water_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: water_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: water_Pr((T_s + T_inf) / 2)
  beta:
    equation: water_beta((T_s + T_inf) / 2)
    unit: 1/K
statement: |
  An electric element of diameter $D$ = {{ D }} is to lie horizontally in a large, unstirred tank
  and deliver $Q$ = {{ Q }} to water at $T_\infty$ = {{ T_inf }}. To slow the growth of scale, its
  sheath may be no hotter than $T_s$ = {{ T_s }}.

  At the film temperature, water has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and
  $\beta$ = {{ beta }}. Treat the element as one long cylinder, for which

  $$\mathrm{Nu} = \left(0.60 + \frac{0.387\,\mathrm{Ra}^{1/6}}{[1 + (0.559/\mathrm{Pr})^{9/16}]^{8/27}}\right)^2$$
figure:
  kind: free-convection
  shape: cylinder
  fluid: [Still water, T_inf]
  surface: T_s
  diameter: D
  heat_out: Q
assumptions:
  - The sheath is isothermal and in a steady state, and the water does not boil.
  - The water moves only by its own buoyancy, and the ends of the element are negligible.
  - Properties are constant at the film temperature.
solve:
  dT:
    equation: T_s - T_inf
    say: The shortest element is the one that runs at the limit, so no iteration is needed.
  Ra:
    equation: rayleigh(beta, dT, D, nu, Pr)
    say: Water is not an ideal gas, so its expansion coefficient comes from a table.
  Nu: Nu_horizontal_cylinder(Ra, Pr)
  h: film_coefficient(Nu, k, D)
  q:
    equation: h * dT
    say: The limit on temperature is a limit on flux, which sets the surface that the power needs.
  L: Q / (q * pi * D)
ask:
  h:
    prompt: Find the convection coefficient with the sheath at its limit.
    unit: W/(m^2*K)
    points: 2
  q:
    prompt: Find the greatest heat flux that the sheath may carry.
    unit: kW/m^2
  L:
    prompt: Find the least heated length of the element.
    unit: m
comment: >-
  The coefficient is about a hundred times that in still air. This is why an element that is safe
  under water burns out if it is switched on dry.
hints:
  - Put the sheath at its highest allowed temperature. Then everything in Ra is known.
  - The coefficient depends on the diameter, but not on the length.
mistakes:
  - say: This takes β as one over the film temperature, which holds only for an ideal gas.
    with:
      beta: 2 / (T_s + T_inf)
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, D, nu)
  - say: This uses the diameter as a radius in the circumference.
    with:
      L: Q / (q * 2 * pi * D)
examples:
  - given:
      Q: 1.25 kW
      D: 12 mm
      T_s: 95 degC
      T_inf: 54 degC
      nu: 3.9e-07 m^2/s
      k: 0.663 W/(m*K)
      Pr: 2.4
      beta: 0.00061 1/K
    answers:
      h: 1591.7 W/(m^2*K)
      q: 65.259 kW/m^2
      L: 0.50809 m
    source: model-computed with the ht library's correlation
