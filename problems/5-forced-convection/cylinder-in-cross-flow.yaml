title: A bare pipe in the wind
chapter: 5
tags: [convection, forced convection, cross flow, cylinder]
difficulty: easy
given:
  V: 3 to 14 m/s step 0.5
  D: [48.3 mm, 60.3 mm, 73 mm, 88.9 mm, 114 mm]
  T_s: 60 to 95 degC step 1
  T_inf: 2 to 18 degC step 1
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
statement: |
  A condensate line of outer diameter $D$ = {{ D }} crosses a yard on a gantry, and has lost its
  lagging. Its surface is at $T_s$ = {{ T_s }}, and a wind at $T_\infty$ = {{ T_inf }} blows straight
  across it at $V$ = {{ V }}. At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }} and
  $\mathrm{Pr}$ = {{ Pr }}. Use the Churchill–Bernstein correlation:

  $$\mathrm{Nu} = 0.3 + \frac{0.62\,\mathrm{Re}^{1/2}\,\mathrm{Pr}^{1/3}}{[1 + (0.4/\mathrm{Pr})^{2/3}]^{1/4}}\left[1 + \left(\frac{\mathrm{Re}}{282\,000}\right)^{5/8}\right]^{4/5}$$
figure:
  kind: cross-flow
  shape: cylinder
  fluid: [Wind, V, T_inf]
  surface: T_s
  diameter: D
  heat_out: Qp
assumptions:
  - The pipe is long and isothermal, and the wind is steady.
  - Buoyancy is negligible, and properties are constant at the film temperature.
solve:
  Re:
    equation: reynolds(V, D, nu)
    say: The air passes round the pipe and not along it, so the diameter is the length that matters.
  Nu: Nu_churchill_bernstein(Re, Pr)
  h: film_coefficient(Nu, k, D)
  Qp:
    equation: h * pi * D * (T_s - T_inf)
    say: The coefficient is a mean over the whole circumference, wake included.
ask:
  Re:
    prompt: Find the Reynolds number.
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
  Qp:
    prompt: Find the rate of heat loss by convection, per unit length of pipe.
    unit: W/m
comment: >-
  In still air the coefficient would be several times smaller, so missing lagging costs much more
  outdoors than in. The correlation itself is good to about 20%.
hints:
  - Re and Nu are both based on the diameter.
  - Work out the correlation one bracket at a time.
mistakes:
  - say: This bases Re and Nu on the radius. The correlation is written for the diameter.
    with:
      Re: V * D / (2 * nu)
      h: Nu * k / (D / 2)
  - say: This leaves out the last bracket of the correlation, which matters at this Reynolds number.
    with:
      Nu: 0.3 + 0.62 * Re^0.5 * Pr^(1/3) / (1 + (0.4 / Pr)^(2/3))^0.25
  - say: This uses the area that faces the wind. Heat leaves from the whole circumference.
    with:
      Qp: h * D * (T_s - T_inf)
