title: Heating glycol that thins at the wall
chapter: 5
tags: [convection, forced convection, tube flow, turbulent]
difficulty: medium
given:
  m_dot: 1.4 to 2.6 kg/s step 0.1
  D: [25 mm, 28 mm, 30 mm, 32 mm]
  bulk:
    one_of:
      - {T_b: 60 degC, mu: 0.0051 Pa*s, k: 0.259 W/(m*K), cp: 2560 J/(kg*K)}
      - {T_b: 70 degC, mu: 0.0040 Pa*s, k: 0.261 W/(m*K), cp: 2610 J/(kg*K)}
      - {T_b: 80 degC, mu: 0.0032 Pa*s, k: 0.262 W/(m*K), cp: 2650 J/(kg*K)}
  wall:
    one_of:
      - {T_w: 100 degC, mu_w: 0.0020 Pa*s}
      - {T_w: 110 degC, mu_w: 0.0017 Pa*s}
      - {T_w: 120 degC, mu_w: 0.0014 Pa*s}
statement: |
  Ethylene glycol on its way to a reactor flows at $\dot{m}$ = {{ m_dot }} through a long, steam-heated
  tube of bore $D$ = {{ D }}. At one section its bulk temperature is $T_b$ = {{ T_b }}, at which
  $\mu$ = {{ mu }}, $k$ = {{ k }} and $c_p$ = {{ cp }}. The wall there is at $T_w$ = {{ T_w }}, at which
  the viscosity is only $\mu_w$ = {{ mu_w }}.

  For Re above 10⁴, use

  $$\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^{1/3}\,(\mu/\mu_w)^{0.14}$$
figure:
  kind: tube
  inlet: [Glycol, m_dot]
  inside: T_b
  surface: T_w
  diameter: D
assumptions:
  - The flow is steady and fully developed, and the tube is smooth.
  - Of the properties, only the viscosity varies across the section.
solve:
  Re:
    equation: reynolds_tube(m_dot, D, mu)
    say: Both groups use the properties at the bulk temperature.
  Pr: prandtl(mu, cp, k)
  Nu:
    equation: Nu_tube_turbulent(Re, Pr, mu, mu_w)
    say: The hot wall thins the liquid next to it, just where most of the resistance lies. The last factor allows for that.
  h: film_coefficient(Nu, k, D)
  q: h * (T_w - T_b)
ask:
  Pr:
    prompt: Find the Prandtl number.
  h:
    prompt: Find the convection coefficient.
    unit: W/(m^2*K)
    points: 2
  q:
    prompt: Find the heat flux into the glycol at that section.
    unit: kW/m^2
comment: >-
  A cold wall would thicken the liquid beside it and lower the coefficient. Sieder and Tate's own
  constant is 0.027, and the gap between it and 0.023 is a fair measure of the uncertainty.
hints:
  - The viscosity at the wall appears only in the last factor.
mistakes:
  - say: This leaves out the viscosity ratio.
    with:
      Nu: 0.023 * Re^0.8 * Pr^(1/3)
  - say: This inverts the viscosity ratio. The bulk value goes on top.
    with:
      Nu: 0.023 * Re^0.8 * Pr^(1/3) * (mu_w / mu)^0.14
  - say: This uses the viscosity at the wall in Re and Pr, which need the bulk value.
    with:
      Re: 4 * m_dot / (pi * D * mu_w)
      Pr: mu_w * cp / k
  - say: This uses the constant 0.027, and not the one in the statement.
    credit: 50%
    with:
      Nu: Nu * 0.027 / 0.023
