title: An underfloor loop at low flow
chapter: 5
tags: [convection, forced convection, tube flow, transition]
difficulty: medium
given:
  m_dot: 0.034 to 0.06 kg/s step 0.002
  D: [13 mm, 14 mm, 16 mm]
  T_b: 30 to 44 degC step 1
  mu:
    equation: water_mu(T_b)
    unit: Pa*s
  k:
    equation: water_k(T_b)
    unit: W/(m*K)
  cp:
    equation: water_cp(T_b)
    unit: J/(kg*K)
statement: |
  A valve throttles the water in an underfloor heating loop to $\dot{m}$ = {{ m_dot }}. The pipe is long
  and smooth, with a bore of $D$ = {{ D }}. At its bulk mean temperature of {{ T_b }}, the water has
  $\mu$ = {{ mu }}, $k$ = {{ k }} and $c_p$ = {{ cp }}.

  The flow is neither laminar nor fully turbulent. Use Gnielinski's correlation, with the Darcy
  friction factor $f = (0.790\ln\mathrm{Re} - 1.64)^{-2}$:

  $$\mathrm{Nu} = \frac{(f/8)(\mathrm{Re} - 1000)\,\mathrm{Pr}}{1 + 12.7\,(f/8)^{1/2}(\mathrm{Pr}^{2/3} - 1)}$$
figure:
  kind: tube
  inlet: [Water, m_dot]
  inside: T_b
  diameter: D
assumptions:
  - The flow is steady and fully developed, and the bends have no effect.
  - Properties are constant at the bulk mean temperature.
solve:
  Re: reynolds_tube(m_dot, D, mu)
  Pr: prandtl(mu, cp, k)
  f:
    equation: friction_petukhov(Re)
    say: Re lies between 3000 and 10⁴, where Gnielinski's correlation holds and the simple power laws do not.
  Nu: Nu_gnielinski(Re, Pr, f)
  h: film_coefficient(Nu, k, D)
ask:
  Re:
    prompt: Find the Reynolds number.
  f:
    prompt: Find the friction factor.
  h:
    prompt: Find the convection coefficient.
    unit: W/(m^2*K)
    points: 2
comment: >-
  Developed laminar flow would have a Nusselt number of only about 4. Throttling the loop until Re
  falls below 2100 would therefore cut the coefficient several times over.
hints:
  - In a round tube, $\mathrm{Re} = 4\dot{m}/(\pi D\mu)$.
  - Find Pr from the three properties.
mistakes:
  - say: This uses a base-10 logarithm in the friction factor, which is written for the natural one.
    with:
      f: (0.790 * log10(Re) - 1.64)^(-2)
  - say: This uses the laminar friction factor, although Re is above 2100.
    with:
      f: 64 / Re
  - say: This leaves out the 1000 that is subtracted from Re.
    with:
      Nu: Nu * Re / (Re - 1000)
