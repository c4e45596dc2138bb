title: The concrete wall of a heat store
chapter: 1
tags: [conduction, convection, energy balance]
difficulty: medium
given:
  L: 20 to 45 cm step 5
  k: 1.1 to 1.8 W/(m*K) step 0.1
  T_1: 60 to 90 degC step 2
  T_inf: 5 to 18 degC step 1
  h: 7 to 14 W/(m^2*K) step 0.5
statement: |
  A hot-water store has a concrete wall of thickness $L$ = {{ L }} and conductivity $k$ = {{ k }}. The
  water holds its inner face at $T_1$ = {{ T_1 }}. The outer face looks on to a service tunnel at
  $T_\infty$ = {{ T_inf }}, with a coefficient $h$ = {{ h }} that includes radiation.
figure:
  kind: wall
  layers:
    - {label: [Concrete, k], thickness: L}
  left: T_1
  right: {surface: T_2, fluid: [Tunnel, T_inf, h]}
  heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
solve:
  q:
    equation: (T_1 - T_inf) / (L / k + 1 / h)
    say: >-
      The drops across the concrete, $qL/k$, and across the film, $q/h$, must add up to the whole
      difference. That removes the unknown face temperature.
  T_2: T_inf + q / h
ask:
  q: {prompt: Find the heat flux through the wall., unit: W/m^2, points: 2}
  T_2: {prompt: Find the temperature of the outer face., unit: degC}
comment: The two terms in the denominator are thermal resistances in series, the main tool of steady conduction.
hints:
  - Write the flux twice, by Fourier's law and by Newton's, and eliminate the outer face's temperature.
mistakes:
  - say: This puts the outer face at the tunnel's temperature, which leaves out the air film.
    with:
      q: k * (T_1 - T_inf) / L
  - say: This puts the outer face at the water's temperature, which leaves out the concrete.
    with:
      q: h * (T_1 - T_inf)
