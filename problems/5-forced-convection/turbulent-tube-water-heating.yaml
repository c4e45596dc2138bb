title: One tube of a wash-water heater
chapter: 5
tags: [convection, forced convection, tube flow, turbulent]
difficulty: medium
given:
  m_dot: 0.3 to 0.6 kg/s step 0.02
  D: [19 mm, 22 mm, 25 mm]
  L: 3 to 6 m step 0.25
  T_in: 12 to 25 degC step 1
  T_s: 60 to 90 degC step 1
  mu:
    equation: water_mu(0.72 * T_in + 0.28 * T_s)
    unit: Pa*s
  k:
    equation: water_k(0.72 * T_in + 0.28 * T_s)
    unit: W/(m*K)
  cp:
    equation: water_cp(0.72 * T_in + 0.28 * T_s)
    unit: J/(kg*K)
statement: |
  In a dairy's water heater, each tube has a bore of $D$ = {{ D }} and a length of $L$ = {{ L }}, and
  carries $\dot{m}$ = {{ m_dot }}. The water enters at $T_\mathrm{in}$ = {{ T_in }}, and vapour condensing
  outside holds the inner wall at $T_s$ = {{ T_s }}. Near its bulk mean temperature, the water has
  $\mu$ = {{ mu }}, $k$ = {{ k }} and $c_p$ = {{ cp }}.

  Use the Dittus–Boelter correlation, $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^n$, where $n$
  is 0.4 for a fluid that is being heated and 0.3 for one that is being cooled.
figure:
  kind: tube
  inlet: [Water, m_dot, T_in]
  outlet: T_out
  surface: T_s
  diameter: D
  length: L
assumptions:
  - The flow is steady, and the tube is smooth and long enough for it to be fully developed.
  - The wall is isothermal, and the properties are constant.
solve:
  Re: reynolds_tube(m_dot, D, mu)
  Pr: prandtl(mu, cp, k)
  Nu:
    equation: Nu_dittus_boelter_heating(Re, Pr)
    say: Re is above 10⁴, so the flow is turbulent. The wall is heating the water, which fixes the exponent.
  h: film_coefficient(Nu, k, D)
  A: pi * D * L
  T_out:
    equation: outlet_temperature(T_in, T_s, h, A, m_dot, cp)
    say: The driving difference shrinks as the water warms, so the water nears the wall's temperature exponentially.
  Q: stream_rate(m_dot, cp, T_in, T_out)
ask:
  Re:
    prompt: Find the Reynolds number.
  h:
    prompt: Find the convection coefficient.
    unit: W/(m^2*K)
  T_out:
    prompt: Find the bulk temperature at the outlet.
    unit: degC
    points: 2
  Q:
    prompt: At what rate does the water in one tube gain heat?
    unit: kW
comment: >-
  The coefficient grows almost as fast as the flow. Doubling the flow would therefore lower the outlet
  temperature only a little, and would nearly double the heat rate.
hints:
  - Choose the exponent by what happens to the water, and not to the wall.
  - The difference between wall and water is not constant along the tube.
mistakes:
  - say: This uses the exponent for a fluid that is being cooled.
    with:
      Nu: Nu_dittus_boelter_cooling(Re, Pr)
  - say: This uses the Nusselt number for laminar flow. Check the Reynolds number.
    with:
      Nu: 3.66
  - say: This applies the inlet's difference to the whole tube. It shrinks as the water warms.
    with:
      T_out: T_in + h * A * (T_s - T_in) / (m_dot * cp)
