title: Designing a double pipe from its flow rates
chapter: 7
tags: [heat exchanger, double pipe, tube flow, overall coefficient, lmtd, design]
difficulty: hard
given:
  pipes:
    one_of:
      - {D_i: 18 mm, D_o: 32 mm}
      - {D_i: 20 mm, D_o: 35 mm}
      - {D_i: 22 mm, D_o: 38 mm}
  m_hot:
    value: 0.2 to 0.4 kg/s step 0.02
    us: lb/hr
    symbol: '\dot{m}_\mathrm{hot}'
  m_cold:
    value: 0.6 to 0.9 kg/s step 0.02
    us: lb/hr
    symbol: '\dot{m}_\mathrm{cold}'
  cp: 4180 J/(kg*K)
  T_hot_in: 74 to 90 degC step 1
  T_hot_out: 42 to 56 degC step 1
  T_cold_in: 12 to 22 degC step 1
  T_cold_mean:
    equation: T_cold_in + m_hot * (T_hot_in - T_hot_out) / (2 * m_cold)
    unit: degC
  mu_hot:
    equation: water_mu((T_hot_in + T_hot_out) / 2)
    unit: Pa*s
  k_hot:
    equation: water_k((T_hot_in + T_hot_out) / 2)
    unit: W/(m*K)
  Pr_hot:
    equation: water_Pr((T_hot_in + T_hot_out) / 2)
  mu_cold: {equation: water_mu(T_cold_mean), unit: Pa*s}
  k_cold: {equation: water_k(T_cold_mean), unit: W/(m*K)}
  Pr_cold: {equation: water_Pr(T_cold_mean)}
statement: |
  Hot condensate flowing at {{ m_hot }} is to be cooled from {{ T_hot_in }} to {{ T_hot_out }} in a
  clean, thin-walled copper tube of diameter $D_i$ = {{ D_i }}. The tube lies inside an insulated pipe
  of bore $D_o$ = {{ D_o }}. Cooling water enters the annulus between them at {{ T_cold_in }}, and
  runs in counterflow at {{ m_cold }}. Neglect the resistance of the copper.

  Both streams have $c_p$ = {{ cp }}. At their mean temperatures:

  - the condensate has $\mu$ = {{ mu_hot }}, $k$ = {{ k_hot }} and $\mathrm{Pr}$ = {{ Pr_hot }};
  - the cooling water has $\mu$ = {{ mu_cold }}, $k$ = {{ k_cold }} and $\mathrm{Pr}$ = {{ Pr_cold }}.

  Use $\mathrm{Nu} = 0.023\,\mathrm{Re}^{0.8}\,\mathrm{Pr}^n$ on both sides, with $n$ = 0.4 for a
  stream being heated and 0.3 for one being cooled. In the annulus, base Re and Nu on the hydraulic
  diameter, $D_o - D_i$.
figure:
  kind: exchanger
  arrangement: counter
  in_tubes: hot
  hot_in: [Condensate, m_hot, T_hot_in]
  hot_out: T_hot_out
  cold_in: [Water, m_cold, T_cold_in]
  cold_out: T_cold_out
  label: [D_i, D_o]
  length: L
assumptions:
  - Both flows are steady, turbulent and fully developed, with constant properties.
  - The inner tube is clean and thin, and has no resistance of its own.
  - No heat leaks to the surroundings or is conducted along the pipes.
solve:
  Re_hot:
    equation: reynolds_tube(m_hot, D_i, mu_hot)
    say: Each side is a problem in forced convection. The condensate is being cooled.
  Nu_hot: Nu_dittus_boelter_cooling(Re_hot, Pr_hot)
  h_hot: film_coefficient(Nu_hot, k_hot, D_i)
  D_h:
    equation: D_o - D_i
    unit: mm
    say: In the annulus, the hydraulic diameter is the length, but the true area sets the speed.
  A_c: pi * (D_o^2 - D_i^2) / 4
  Re_cold: m_cold * D_h / (A_c * mu_cold)
  Nu_cold: Nu_dittus_boelter_heating(Re_cold, Pr_cold)
  h_cold: film_coefficient(Nu_cold, k_cold, D_h)
  U:
    equation: 1 / (1 / h_hot + 1 / h_cold)
    say: The two films are in series, on the same area.
  Q:
    equation: m_hot * cp * (T_hot_in - T_hot_out)
    say: The energy balances and the log-mean difference then give the length.
  T_cold_out: T_cold_in + Q / (m_cold * cp)
  dT_1: T_hot_in - T_cold_out
  dT_2: T_hot_out - T_cold_in
  dT_lm: lmtd(dT_1, dT_2)
  L: Q / (U * pi * D_i * dT_lm)
ask:
  h_hot:
    prompt: Find the convection coefficient in the tube.
    unit: W/(m^2*K)
  h_cold:
    prompt: Find the convection coefficient in the annulus.
    unit: W/(m^2*K)
  U:
    prompt: Find the overall heat transfer coefficient.
    unit: W/(m^2*K)
  L:
    prompt: Find the length of exchanger needed.
    unit: m
    points: 2
comment: >-
  Both Reynolds numbers are above 10⁴ and the tube is many diameters long, as the correlation
  requires. The overall coefficient is below the smaller of the two film coefficients.
hints:
  - In the annulus, find the speed from the true flow area, and then Re from the hydraulic diameter.
  - Heat passes only through the wall of the inner tube.
mistakes:
  - say: This swaps the exponents on Pr. The condensate is cooled and the water is heated.
    with:
      Nu_hot: Nu_dittus_boelter_heating(Re_hot, Pr_hot)
      Nu_cold: Nu_dittus_boelter_cooling(Re_cold, Pr_cold)
  - say: This finds the flow area from the hydraulic diameter. Use the true area of the annulus.
    with:
      A_c: pi * D_h^2 / 4
  - say: This adds the film coefficients. The films are in series, so their resistances add.
    with:
      U: h_hot + h_cold
  - say: This uses the surface of the outer pipe. The heat passes through the inner tube.
    with:
      L: Q / (U * pi * D_o * dT_lm)
examples:
  - given:
      D_i: 18 mm
      D_o: 32 mm
      m_hot: 0.24 kg/s
      m_cold: 0.62 kg/s
      cp: 4180 J/(kg*K)
      T_hot_in: 75 degC
      T_hot_out: 50 degC
      T_cold_in: 19 degC
      mu_hot: 0.000449 Pa*s
      k_hot: 0.653 W/(m*K)
      Pr_hot: 2.88
      mu_cold: 0.000915 Pa*s
      k_cold: 0.604 W/(m*K)
      Pr_cold: 6.33
    answers:
      h_hot: 5263.4 W/(m^2*K)
      h_cold: 5090.1 W/(m^2*K)
      U: 2587.7 W/(m^2*K)
      L: 4.4927 m
    source: model-computed with the ht library's effectiveness relations
