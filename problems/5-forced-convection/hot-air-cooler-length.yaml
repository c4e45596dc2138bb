title: How long a tube will cool compressed air?
chapter: 5
tags: [convection, forced convection, tube flow, turbulent, design]
difficulty: medium
given:
  m_dot: 8 to 24 g/s step 1
  D: [16 mm, 18 mm, 20 mm, 22 mm, 25 mm]
  T_in: 120 to 170 degC step 5
  T_out: 38 to 55 degC step 1
  T_s: 16 to 28 degC step 1
  mu:
    equation: air_mu((T_in + T_out) / 2)
    unit: Pa*s
  k:
    equation: air_k((T_in + T_out) / 2)
    unit: W/(m*K)
  cp:
    equation: air_cp((T_in + T_out) / 2)
    unit: J/(kg*K)
  Pr:
    equation: air_Pr((T_in + T_out) / 2)
statement: |
  Dry air leaves a compressor at $T_\mathrm{in}$ = {{ T_in }} and must be cooled to
  $T_\mathrm{out}$ = {{ T_out }}. It flows at $\dot{m}$ = {{ m_dot }} through a smooth tube of bore
  $D$ = {{ D }}, whose wall a water jacket holds at $T_s$ = {{ T_s }}. At its bulk mean temperature, the
  air has $\mu$ = {{ mu }}, $k$ = {{ k }}, $c_p$ = {{ cp }} and $\mathrm{Pr}$ = {{ Pr }}.

  Use the Dittus–Boelter correlation, $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^n$, where $n$
  is 0.4 for a fluid that is being heated and 0.3 for one that is being cooled.
figure:
  kind: tube
  inlet: [Air, m_dot, T_in]
  outlet: T_out
  surface: T_s
  diameter: D
  length: L
assumptions:
  - The flow is steady and fully developed, and the wall is isothermal.
  - The properties are constant, and the modest pressure does not alter them.
solve:
  Q: m_dot * cp * (T_in - T_out)
  Re:
    equation: reynolds_tube(m_dot, D, mu)
    say: Written with the mass flow, Re needs no density, and so no pressure.
  Nu:
    equation: Nu_dittus_boelter_cooling(Re, Pr)
    say: Re is above 10⁴, so the flow is turbulent. The wall is cooling the air, which fixes the exponent.
  h: film_coefficient(Nu, k, D)
  dT_1: T_in - T_s
  dT_2: T_out - T_s
  dT_lm:
    equation: lmtd(dT_1, dT_2)
    say: The difference between air and wall decays exponentially, so its mean is the logarithmic one.
  L: Q / (h * pi * D * dT_lm)
ask:
  Q:
    prompt: At what rate must heat be removed?
    unit: W
  h:
    prompt: Find the convection coefficient.
    unit: W/(m^2*K)
    points: 2
  L:
    prompt: How long must the tube be?
    unit: m
    points: 2
comment: >-
  The tube is far more than ten bores long, as the correlation needs. Each halving of the difference
  from the wall takes the same length, so the last few degrees are the costly ones.
hints:
  - Choose the exponent by what happens to the air, and not to the wall.
  - The difference between air and wall is not constant along the tube.
mistakes:
  - say: This uses the exponent for a fluid that is being heated.
    with:
      Nu: Nu_dittus_boelter_heating(Re, Pr)
  - say: This uses the arithmetic mean of the two end differences. The difference decays exponentially.
    with:
      dT_lm: (dT_1 + dT_2) / 2
  - say: This uses a base-10 logarithm in the log-mean difference, which needs the natural one.
    with:
      dT_lm: dT_lm * ln(10)
examples:
  - given:
      m_dot: 11 g/s
      D: 22 mm
      T_in: 135 degC
      T_out: 47 degC
      T_s: 25 degC
      mu: 2.15e-05 Pa*s
      k: 0.031 W/(m*K)
      cp: 1010 J/(kg*K)
      Pr: 0.701
    answers:
      Q: 977.68 W
      h: 110.04 W/(m^2*K)
      L: 2.3511 m
    source: model-computed with the ht library's correlation and a numerical energy balance
