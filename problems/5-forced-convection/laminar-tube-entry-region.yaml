title: A tube too short for the flow to develop
chapter: 5
tags: [convection, forced convection, tube flow, laminar, entry region]
difficulty: medium
given:
  m_dot: 8 to 18 g/s step 0.5
  D: [18 mm, 20 mm, 22 mm, 25 mm]
  L: 0.5 to 1.5 m step 0.1
  T_b: 20 to 38 degC step 1
  T_w: 65 to 95 degC step 1
  mu:
    equation: water_mu(T_b)
    unit: Pa*s
  k:
    equation: water_k(T_b)
    unit: W/(m*K)
  cp:
    equation: water_cp(T_b)
    unit: J/(kg*K)
  mu_w:
    equation: water_mu(T_w)
    unit: Pa*s
statement: |
  Water flows at $\dot{m}$ = {{ m_dot }} from a header into a short, jacketed tube of bore
  $D$ = {{ D }} and length $L$ = {{ L }}. At its bulk mean temperature of {{ T_b }}, it has
  $\mu$ = {{ mu }}, $k$ = {{ k }} and $c_p$ = {{ cp }}. The jacket holds the wall at {{ T_w }}, where
  the viscosity is $\mu_w$ = {{ mu_w }}.

  Neglect buoyancy. For laminar flow that is still developing, use the Sieder–Tate relation:

  $$\mathrm{Nu} = 1.86\left(\mathrm{Re}\,\mathrm{Pr}\,\frac{D}{L}\right)^{1/3}\left(\frac{\mu}{\mu_w}\right)^{0.14}$$
figure:
  kind: tube
  inlet: [Water, m_dot]
  surface: T_w
  diameter: D
  length: L
assumptions:
  - The flow is steady, and both boundary layers start at the inlet.
  - The wall is isothermal, and buoyancy is negligible.
solve:
  Re: reynolds_tube(m_dot, D, mu)
  Pr: prandtl(mu, cp, k)
  L_t:
    equation: thermal_entry_length(Re, Pr, D)
    say: Re is below 2100, so the flow is laminar. See how far the temperature profile takes to develop.
  Nu:
    equation: Nu_tube_entry(Re, Pr, D, L, mu, mu_w)
    say: The tube is shorter than that, so the thermal layer stays thin and Nu exceeds its developed value of 3.66.
  h: film_coefficient(Nu, k, D)
ask:
  Re:
    prompt: Find the Reynolds number.
  L_t:
    prompt: Estimate the thermal entry length, as $0.05\,\mathrm{Re}\,\mathrm{Pr}\,D$.
    unit: m
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
comment: >-
  Doubling the length would lower the mean coefficient by about a fifth. This is why laminar heaters
  use short passages, or inserts that restart the boundary layer.
hints:
  - Re and Pr use the viscosity at the bulk temperature.
  - Nu is based on the bore, although the length appears in the relation.
mistakes:
  - say: This uses the Nusselt number for developed flow. The tube is shorter than the entry length.
    with:
      Nu: 3.66
  - say: This leaves out the viscosity ratio.
    with:
      Nu: 1.86 * (Re * Pr * D / L)^(1/3)
  - say: This rounds the exponent 1/3 to 0.33, which is too coarse for so large a base.
    credit: 50%
    with:
      Nu: 1.86 * (Re * Pr * D / L)^0.33 * (mu / mu_w)^0.14
  - say: This divides by the tube's length. Nu is based on the bore.
    with:
      h: Nu * k / L
