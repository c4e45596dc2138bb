title: Measuring conductivity with a long rod
chapter: 2
tags: [fin, conduction]
difficulty: medium
given:
  D: 6 to 12 mm step 1
  T_b: 110 to 150 degC step 5
  T_inf: 18 to 24 degC step 1
  h: 12 to 20 W/(m^2*K) step 1
  x: 100 to 150 mm step 10
  T_x: 45 to 70 degC step 1
require:
  - 40[W/(m*K)] <= k <= 240[W/(m*K)]
statement: |
  To identify an alloy, a laboratory clamps one end of a very long rod of it, of diameter
  $D$ = {{ D }}, in a block held at $T_b$ = {{ T_b }}. The rest of the rod is in a room at
  $T_\infty$ = {{ T_inf }}, with a heat transfer coefficient $h$ = {{ h }} that includes radiation.
  In the steady state, a thermocouple at $x$ = {{ x }} from the block reads $T_x$ = {{ T_x }}, and
  the far end is at room temperature.
figure:
  - kind: fin
    shape: pin
    base: T_b
    fluid: [Air, T_inf, h]
    diameter: D
    heat: Q
    point: T_x
    distance: x
  - kind: plot
    x: {name: s, from: 0, to: 5 / m, unit: mm, label: Distance from the block}
    y: {label: Temperature, unit: degC}
    curves: T_inf + theta_b * exp(-m * s)
    marks: [{y: T_inf, label: T_inf}, {x: x, y: T_x, label: T_x}]
assumptions:
  - The state is steady, and the temperature varies only along the rod.
  - The conductivity and the coefficient are uniform.
  - The rod is long enough to count as endless.
solve:
  theta_b: T_b - T_inf
  theta_x: T_x - T_inf
  m:
    equation: ln(theta_b / theta_x) / x
    say: >-
      Along an endless fin the excess temperature decays as $e^{-mx}$, so one reading gives the fin
      parameter.
  P: pi * D
  A_c: pi * D^2 / 4
  k:
    equation: h * P / (m^2 * A_c)
    say: The conductivity is the only unknown left in the definition of that parameter.
  Q: fin_rate_infinite(h, P, k, A_c, theta_b)
  L_min:
    equation: atanh(0.99) / m
    say: An insulated tip multiplies the endless fin's heat rate by $\tanh(mL)$.
ask:
  k:
    prompt: Find the alloy's conductivity.
    unit: W/(m*K)
    points: 2
  Q:
    prompt: Find the rate at which the rod draws heat from the block.
    unit: W
  L_min:
    prompt: >-
      To what length could the rod be cut, and its tip insulated, for it still to draw 99% as much
      heat?
    unit: mm
comment: >-
  The result is only as good as the coefficient, to which it is proportional. Testing a rod of known
  conductivity alongside, with the same size and finish, removes that doubt.
hints:
  - Use the temperature profile of an endless fin, in terms of the excess over the room.
  - Compare the heat rates of an endless fin and of one with an insulated tip.
mistakes:
  - say: This uses a base-10 logarithm to undo an exponential, which needs the natural one.
    with:
      m: log10(theta_b / theta_x) / x
  - say: This takes the diameter for the radius.
    with:
      P: 2 * pi * D
      A_c: pi * D^2
  - say: This is where the excess temperature has fallen to 1%. The question is about the heat rate.
    with:
      L_min: ln(100) / m
examples:
  - given:
      D: 7 mm
      T_b: 125 degC
      T_inf: 24 degC
      h: 12 W/(m^2*K)
      x: 100 mm
      T_x: 66 degC
    answers:
      k: 89.063 W/(m*K)
      Q: 3.0376 W
      L_min: 301.63 mm
    source: model-computed, by root finding, and by integrating the loss along the rod
