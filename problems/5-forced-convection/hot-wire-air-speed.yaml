title: Reading the air speed from a hot wire
chapter: 5
tags: [convection, forced convection, cross flow, cylinder, energy balance, implicit]
difficulty: hard
given:
  D: [0.1 mm, 0.15 mm, 0.2 mm, 0.25 mm]
  L: 30 to 50 mm step 2
  P: {value: 0.9 to 1.8 W step 0.05, us: W}
  T_s: 110 to 160 degC step 5
  T_inf: 15 to 28 degC step 1
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
require:
  - 2[m/s] < V < 35[m/s]
statement: |
  An anemometer has a bright wire of diameter $D$ = {{ D }} and length $L$ = {{ L }}, stretched across a
  stream of air at $T_\infty$ = {{ T_inf }}. Its controller needs $P$ = {{ P }} to hold the wire at
  $T_s$ = {{ T_s }}. Neglect radiation and conduction to the supports.

  At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }} and $\mathrm{Pr}$ = {{ Pr }}. Use the
  Churchill–Bernstein correlation:

  $$\mathrm{Nu} = 0.3 + \frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}{[1 + (0.4/\mathrm{Pr})^{2/3}]^{1/4}}\left[1 + \left(\frac{\mathrm{Re}}{282\,000}\right)^{5/8}\right]^{4/5}$$
figure:
  kind: cross-flow
  shape: cylinder
  fluid: [Air, V, T_inf]
  surface: T_s
  diameter: D
  heat_out: P
  note: L
assumptions:
  - The wire is isothermal and in a steady state, and it loses heat only by forced convection.
  - Properties are constant at the film temperature.
solve:
  A: pi * D * L
  h:
    equation: P / (A * (T_s - T_inf))
    say: The air carries off all of the power, so the energy balance gives the coefficient.
  Nu: h * D / k
  Re:
    equation: Nu_churchill_bernstein(Re, Pr) = Nu
    between: 0.3 and 1e6
    say: Run the correlation backwards. Take its last bracket as 1 for a first guess, and then correct it.
  V: Re * nu / D
ask:
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
  Nu:
    prompt: Find the Nusselt number.
  V:
    prompt: Find the speed of the air.
    unit: m/s
    points: 2
    tolerance: 2%
    tolerance_reason: The speed is found by iteration, and it doubles any error in the Nusselt number.
comment: >-
  The power grows as only about the square root of the speed, so the wire is most sensitive in slow
  air. A real probe is calibrated, since any error in the correlation is doubled in the speed.
hints:
  - Find the coefficient from the power before you turn to the correlation.
  - At so small a Reynolds number, the last bracket is close to 1.
mistakes:
  - say: This uses the area that faces the stream. Heat leaves from the whole circumference.
    with:
      A: D * L
  - say: This drops the constant 0.3, which matters for so fine a wire.
    with:
      Re: Nu_churchill_bernstein(Re, Pr) - 0.3 = Nu
examples:
  - given:
      D: 0.1 mm
      L: 30 mm
      P: 0.9 W
      T_s: 130 degC
      T_inf: 21 degC
      nu: 2.06e-05 m^2/s
      k: 0.0299 W/(m*K)
      Pr: 0.702
    answers:
      h: 876.08 W/(m^2*K)
      Nu: 2.93
      V: 6.0645 m/s
    source: model-computed by a root search on the ht library's correlation
