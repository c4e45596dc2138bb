title: Choosing the coolant for a press platen
chapter: 1
tags: [conduction, convection, energy balance, design]
difficulty: medium
given:
  L: 2 to 5 cm step 0.5
  k: 14 to 17 W/(m*K) step 0.5
  T_1: 120 to 180 degC step 5
  T_2: 50 to 70 degC step 2
  h: 1200 to 2400 W/(m^2*K) step 100
require:
  - 8[degC] <= T_inf <= 45[degC]
statement: |
  The stainless steel platen of a moulding press has thickness $L$ = {{ L }} and conductivity
  $k$ = {{ k }}. The process holds its working face at $T_1$ = {{ T_1 }}. Water flows fast over the
  back face, with $h$ = {{ h }}. To keep scale from forming, that face is to run at
  $T_2$ = {{ T_2 }}.
figure:
  kind: wall
  layers:
    - {label: [Stainless steel, k], thickness: L}
  left: T_1
  right: {surface: T_2, fluid: [Water, T_inf, h]}
  heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - The water flows fast enough that it hardly warms on its way.
solve:
  q:
    equation: k * (T_1 - T_2) / L
    say: The two face temperatures fix the flux, whatever the coolant is.
  dT_film:
    equation: q / h
    unit: delta_degC
    say: The water must be this much cooler than the face to carry that flux away.
  T_inf: T_2 - dT_film
ask:
  q: {prompt: Find the heat flux that the water must remove., unit: kW/m^2}
  T_inf: {prompt: 'At what temperature must the water be?', unit: degC, points: 2}
comment: A larger coefficient would let warmer water do the same job.
hints:
  - The flux through the steel is also the flux into the water.
mistakes:
  - say: Water warmer than the face would heat it. Check the sign of the film's temperature drop.
    with:
      T_inf: T_2 + dT_film
  - say: The water wets the back face, so measure the film's drop from that face.
    with:
      T_inf: T_1 - dT_film
