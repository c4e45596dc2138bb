title: Series solution for a plate with one hot edge
chapter: 3
tags: [series solution, separation of variables]
difficulty: hard
given:
  W: 400 to 600 mm step 50
  H: 300 to 450 mm step 25
  x: 100 to 300 mm step 25
  y: 175 to 300 mm step 25
  T_top: 120 to 240 degC step 10
  T_sides: 15 to 40 degC step 5
require:
  - 0.18 * W <= H - y <= 0.45 * W
statement: |
  A steel plate of width $W$ = {{ W }} and height $H$ = {{ H }} has both faces insulated. A heater
  holds its top edge at $T_\mathrm{top}$ = {{ T_top }}, and cooling channels hold the other three
  edges at $T_\mathrm{sides}$ = {{ T_sides }}. A thermocouple sits at $x$ = {{ x }} from the left
  edge and $y$ = {{ y }} from the bottom edge.

  For $\theta = (T - T_\mathrm{sides})/(T_\mathrm{top} - T_\mathrm{sides})$, separation of variables
  gives

  $$\theta = \sum_{n = 1, 3, 5, \ldots} \frac{4}{n \pi} \sin\left(\frac{n \pi x}{W}\right) \frac{\sinh(n \pi y / W)}{\sinh(n \pi H / W)}$$
figure:
  kind: rectangle
  top: T_top
  left: T_sides
  right: T_sides
  bottom: T_sides
  width: W
  height: H
  point: {label: T_point, x: x, y: y}
assumptions:
  - Conduction is steady and two-dimensional, with constant conductivity and no generation.
  - Each edge is isothermal.
solve:
  theta_1:
    equation: 4 / pi * sin(pi * x / W) * sinh(pi * y / W) / sinh(pi * H / W)
    say: >-
      Each term satisfies Laplace's equation and vanishes on the three cool edges. The first carries
      most of the sum.
  theta_3: 4 / (3 * pi) * sin(3 * pi * x / W) * sinh(3 * pi * y / W) / sinh(3 * pi * H / W)
  theta_5: 4 / (5 * pi) * sin(5 * pi * x / W) * sinh(5 * pi * y / W) / sinh(5 * pi * H / W)
  theta:
    equation: rectangle_series(x, y, W, H)
    say: >-
      The ratio of hyperbolic sines shrinks quickly as $n$ grows. Add terms until it is negligible;
      a term that is small only because of its sine is no sign of convergence.
  T_point: T_sides + theta * (T_top - T_sides)
ask:
  theta_1: Find the first term of the series at the thermocouple.
  theta:
    prompt: >-
      Find $\theta$ at the thermocouple, with enough terms to settle three significant figures.
    points: 2
  T_point:
    prompt: Find the temperature that the thermocouple reads.
    unit: degC
comment: >-
  The conductivity never appears. With every edge at a fixed temperature, it sets the heat rates but
  not the temperatures.
hints:
  - Set your calculator to radians.
  - >-
    A term can vanish through its sine while later ones still matter, so watch the ratio of
    hyperbolic sines.
mistakes:
  - say: This stops at the first term. The later ones still matter at this point.
    with:
      theta: theta_1
  - say: This takes the sines in degrees, but their arguments are in radians.
    with:
      theta_1: 4 / pi * sin(pi * x / W * pi / 180) * sinh(pi * y / W) / sinh(pi * H / W)
  - say: >-
      This takes the temperature as linear from bottom to top, which leaves out the cooling at the
      sides.
    with:
      theta: y / H
  - say: This is the excess over the cool edges, not the temperature itself.
    with:
      T_point: 273.15[K] + theta * (T_top - T_sides)
