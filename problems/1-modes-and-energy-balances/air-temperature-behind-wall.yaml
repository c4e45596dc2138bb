title: The air temperature behind a bakery wall
chapter: 1
tags: [conduction, convection, energy balance]
difficulty: medium
given:
  L: 18 to 34 cm step 2
  k: 0.6 to 1.1 W/(m*K) step 0.05
  T_1: 80 to 120 degC step 2
  T_2: 38 to 56 degC step 1
  h: 7 to 12 W/(m^2*K) step 0.5
require:
  - 12[degC] <= T_inf <= 38[degC]
statement: |
  A brick wall of thickness $L$ = {{ L }} and conductivity $k$ = {{ k }} separates a bakery's flue
  chamber from a store room. Its faces are steady at $T_1$ = {{ T_1 }} and $T_2$ = {{ T_2 }}. The
  cooler face passes all its heat to the store room, with a coefficient $h$ = {{ h }} that includes
  radiation.
figure:
  kind: wall
  layers:
    - {label: [Brick, k], thickness: L}
  left: T_1
  right: {surface: T_2, fluid: [Store room, T_inf, h]}
  heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - The room's air and walls are at one temperature.
solve:
  q: k * (T_1 - T_2) / L
  T_inf:
    equation: T_2 - q / h
    say: >-
      A surface stores no energy, so the flux that reaches it by conduction leaves it for the room:
      $q = h(T_2 - T_\infty)$.
ask:
  q: {prompt: Find the heat flux through the wall., unit: W/m^2}
  T_inf: {prompt: Find the temperature of the store room., unit: degC, points: 2}
comment: The room comes out cooler than the face, as it must be for heat to flow into it.
hints:
  - Both face temperatures are known, so start with conduction.
  - Write an energy balance on the cooler face.
mistakes:
  - say: This makes the room warmer than the face that is heating it. Check the sign in the balance.
    with:
      T_inf: T_2 + q / h
  - say: The air touches the cooler face, so that is the temperature to use in Newton's law.
    with:
      T_inf: T_1 - q / h
