title: Heat leak between two pipes in concrete
chapter: 3
tags: [shape factor, cylinder, energy balance]
difficulty: medium
given:
  D_1: [60.3 mm, 73 mm, 88.9 mm, 114 mm]
  D_2: [33.4 mm, 42.2 mm, 48.3 mm]
  w: 160 to 320 mm step 20
  L: 8 to 20 m step 1
  k: 1.1 to 1.7 W/(m*K) step 0.1
  T_1: 60 to 85 degC step 5
  T_2: 6 to 12 degC step 1
  m_dot: 0.6 to 1.4 kg/s step 0.1
  c_p: 4190 J/(kg*K)
statement: |
  A heating pipe of outer diameter $D_1$ = {{ D_1 }} and a chilled-water pipe of outer diameter
  $D_2$ = {{ D_2 }} have been cast side by side, unlagged, deep in a massive concrete foundation of
  conductivity $k$ = {{ k }}. They run parallel for $L$ = {{ L }}, with their axes $w$ = {{ w }}
  apart. Take their surfaces to be at $T_1$ = {{ T_1 }} and $T_2$ = {{ T_2 }} all along.

  For two long cylinders in an endless medium,

  $$S = \frac{2 \pi L}{\cosh^{-1}\left(\frac{4w^2 - D_1^2 - D_2^2}{2 D_1 D_2}\right)}$$
figure:
  - kind: shape-factor
    shape: two-cylinders
    first: {label: [Heating, T_1], size: D_1}
    second: {label: [Chilled, T_2], size: D_2}
    label: [Concrete, k]
    heat: Q
    gap: w
    note: L
assumptions:
  - Conduction is steady and two-dimensional, and the pipes exchange heat only with each other.
  - The water's temperatures change too little along the run to alter the heat rate.
solve:
  S:
    equation: S_two_pipes(L, w, D_1, D_2)
    say: >-
      The concrete between two isothermal surfaces is a single resistance, whose geometry is all in
      the shape factor.
  Q: shape_factor_rate(k, S, T_1, T_2)
  dT_water:
    equation: Q / (m_dot * c_p)
    say: The chilled stream takes up all of that heat.
ask:
  S:
    prompt: Find the shape factor.
    unit: m
  Q:
    prompt: Find the rate at which heat leaks from one pipe to the other.
    unit: W
  dT_water:
    prompt: >-
      The chilled water flows at $\dot{m}$ = {{ m_dot }}, with $c_p$ = {{ c_p }}. By how much does
      it warm along the run?
    unit: delta_degC
comment: >-
  The water warms by little beside the difference between the pipes, which bears out the uniform
  temperatures. The leak is paid for twice, at the boiler and at the chiller.
hints:
  - The inverse hyperbolic cosine of $u$ is $\ln(u + \sqrt{u^2 - 1})$.
  - For the last part, make an energy balance on the chilled stream.
mistakes:
  - say: >-
      This uses the clear gap between the pipes. The formula takes the distance between their axes.
    with:
      w: w - (D_1 + D_2) / 2
  - say: This puts the radii where the formula takes diameters.
    with:
      S: S_two_pipes(L, w, D_1 / 2, D_2 / 2)
examples:
  - given:
      D_1: 88.9 mm
      D_2: 42.2 mm
      w: 200 mm
      L: 20 m
      k: 1.6 W/(m*K)
      T_1: 85 degC
      T_2: 6 degC
      m_dot: 0.8 kg/s
      c_p: 4190 J/(kg*K)
    answers:
      S: 34.056 m
      Q: 4304.6 W
      dT_water: 1.2842 delta_degC
    source: model-computed, with ht's shape factor
