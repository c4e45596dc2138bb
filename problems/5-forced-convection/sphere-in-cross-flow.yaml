title: A heated probe in a water channel
chapter: 5
tags: [convection, forced convection, cross flow, sphere]
difficulty: medium
given:
  V: 0.2 to 1.2 m/s step 0.05
  D: 12 to 30 mm step 2
  T_s: 45 to 70 degC step 1
  T_inf: 15 to 28 degC step 1
  rho:
    equation: water_rho(T_inf)
    unit: kg/m^3
  mu:
    equation: water_mu(T_inf)
    unit: Pa*s
  k:
    equation: water_k(T_inf)
    unit: W/(m*K)
  Pr:
    equation: water_Pr(T_inf)
  mu_s:
    equation: water_mu(T_s)
    unit: Pa*s
statement: |
  The tip of a flow probe is a copper sphere of diameter $D$ = {{ D }}, which a heater inside holds at
  $T_s$ = {{ T_s }}. It stands on a thin stalk in water that flows at $V$ = {{ V }} and
  $T_\infty$ = {{ T_inf }}. At that temperature, water has $\rho$ = {{ rho }}, $\mu$ = {{ mu }},
  $k$ = {{ k }} and $\mathrm{Pr}$ = {{ Pr }}. At the sphere's temperature, its viscosity is
  $\mu_s$ = {{ mu_s }}. Use Whitaker's correlation:

  $$\mathrm{Nu} = 2 + (0.4\,\mathrm{Re}^{1/2} + 0.06\,\mathrm{Re}^{2/3})\,\mathrm{Pr}^{0.4}\,(\mu/\mu_s)^{1/4}$$
figure:
  kind: cross-flow
  shape: sphere
  fluid: [Water, V, T_inf]
  surface: T_s
  diameter: D
  heat_out: Q
assumptions:
  - The sphere is isothermal and in a steady state.
  - The stalk neither conducts heat nor disturbs the flow, and buoyancy is negligible.
solve:
  Re:
    equation: reynolds_dynamic(rho, V, D, mu)
    say: This correlation takes its properties from the free stream, and not at the film temperature.
  Nu:
    equation: Nu_whitaker(Re, Pr, mu, mu_s)
    say: The 2 is conduction into still fluid. The two powers of Re are the boundary layer and the wake.
  h: film_coefficient(Nu, k, D)
  A: pi * D^2
  Q:
    equation: convection_rate(h, A, T_s, T_inf)
    us: W
    say: In a steady state, the heater supplies just what the water carries off.
ask:
  Re:
    prompt: Find the Reynolds number.
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
  Q:
    prompt: What power does the heater need?
    unit: W
    us: W
comment: >-
  The power rises a little faster than the square root of the speed. Once calibrated, it measures the
  flow with no moving parts.
hints:
  - The viscosity at the surface appears only in the last factor.
  - A sphere's surface area is $\pi D^2$.
mistakes:
  - say: This leaves out the viscosity ratio.
    with:
      Nu: 2 + (0.4 * Re^0.5 + 0.06 * Re^(2/3)) * Pr^0.4
  - say: This uses the viscosity at the surface in Re, which needs that of the free stream.
    with:
      Re: rho * V * D / mu_s
  - say: This uses the area that faces the stream. Heat leaves from the whole surface.
    with:
      A: pi * D^2 / 4
