title: How deep must a water main lie?
chapter: 4
tags: [conduction, semi-infinite, design, implicit]
difficulty: medium
given:
  ground:
    one_of:
      - {soil: dry sand, k: 0.3 W/(m*K), alpha: 2.3e-7 m^2/s}
      - {soil: dry clay, k: 0.25 W/(m*K), alpha: 1.8e-7 m^2/s}
      - {soil: compacted gravel, k: 0.7 W/(m*K), alpha: 4.2e-7 m^2/s}
  T_i: 7 to 14 degC step 1
  T_s: -22 to -8 degC step 1
  T_freeze: 0 degC
  t: 30 to 60 day step 5
  x_old: 0.3 to 0.5 m step 0.05
require:
  - x_old < 0.85 * x
statement: |
  A water main is to be laid in {{ soil }} with $k$ = {{ k }} and $\alpha$ = {{ alpha }}. The design
  winter starts with the ground at $T_i$ = {{ T_i }} throughout. The surface then drops to
  $T_s$ = {{ T_s }} and stays there for $t$ = {{ t }}.

  The ground at the top of the main must not fall below $T_\mathrm{freeze}$ = {{ T_freeze }}. Treat
  the ground as a semi-infinite solid, and neglect the latent heat of any moisture. If you use a table
  of erf, interpolate in it.
figure:
  - kind: semi-infinite
    label: [soil, T_i]
    face: {surface: T_s, heat_out: q_s}
    depth: x
    point: T_freeze
  - kind: plot
    x: {name: depth, from: 0, to: 4 * sqrt(alpha * t), unit: m, label: Depth}
    y: {label: Temperature at the end, unit: degC}
    curves:
      - y: T_s + (T_i - T_s) * semi_infinite_step(depth, t, alpha)
    marks:
      - {x: x, y: T_freeze, label: x}
      - {y: T_i, label: T_i}
assumptions:
  - Conduction is one-dimensional, and the properties are constant.
  - The main does not disturb the temperature of the ground.
solve:
  theta:
    equation: (T_freeze - T_s) / (T_i - T_s)
    say: The ground is coldest at the end of the spell. Find where it has just reached freezing by then.
  eta:
    equation: erf(eta) = theta
    between: 0 and 3
    say: The temperature is known and the place is not, so read the error function backwards.
  x: 2 * eta * sqrt(alpha * t)
  t_old:
    equation: t * (x_old / x)^2
    unit: day
    say: Freezing always lies at the same value of η, so the time goes as the square of the depth.
  q_s: k * (T_i - T_s) / sqrt(pi * alpha * t)
ask:
  x:
    prompt: Find the least depth for the top of the main.
    unit: m
    points: 2
  t_old:
    prompt: An old branch pipe lies only {{ x_old }} deep. How long does the frost take to reach it?
    unit: day
    tolerance: 2%
    tolerance_reason: The time goes as the square of a value that may be read from a table of erf.
  q_s:
    prompt: Find the heat flux out of the ground at the end of the spell.
    unit: W/m^2
comment: >-
  A spell twice as long needs a trench only 41% deeper. Moisture releases latent heat as it freezes,
  which slows the frost, so neglecting it errs on the safe side.
hints:
  - The profile is $(T - T_s)/(T_i - T_s) = \mathrm{erf}(x/\sqrt{4\alpha t})$.
  - Find the argument of the error function first. It serves for both pipes.
mistakes:
  - say: This measures the temperature ratio from the ground's first temperature. With erf, it is measured from the surface.
    with:
      theta: (T_i - T_freeze) / (T_i - T_s)
  - say: This leaves the factor 2 out of the error function's argument.
    with:
      x: eta * sqrt(alpha * t)
  - say: This has the frost advance at a steady speed. It slows as it goes deeper.
    with:
      t_old: t * x_old / x
examples:
  - given:
      k: 0.7 W/(m*K)
      alpha: 4.2e-07 m^2/s
      T_i: 13 degC
      T_s: -21 degC
      T_freeze: 0 degC
      t: 55 day
      x_old: 0.5 m
    answers:
      x: 1.7453 m
      t_old: 4.5139 day
      q_s: 9.5047 W/m^2
    source: model-computed by a root search on the erfc profile
