title: A kiln wall that both convects and radiates
chapter: 2
tags: [plane wall, radiation, energy balance, implicit]
difficulty: hard
given:
  L: [115 mm, 150 mm, 190 mm, 230 mm]
  k: 0.25 to 0.45 W/(m*K) step 0.02
  T_1: 700 to 1000 degC step 25
  eps: 0.7 to 0.94 step 0.02
  h: 5 to 9 W/(m^2*K) step 0.5
  T_inf: 22 to 36 degC step 1
  T_sur: 12 to 20 degC step 1
statement: |
  The wall of a pottery kiln is insulating firebrick of thickness $L$ = {{ L }} and conductivity
  $k$ = {{ k }}. After a long firing its inner face is steady at $T_1$ = {{ T_1 }}. The outer face
  is grey, with emissivity $\varepsilon$ = {{ eps }}. It loses heat by convection to air at
  $T_\infty$ = {{ T_inf }}, with $h$ = {{ h }}, and by radiation to the distant walls of the
  workshop, at $T_\mathrm{sur}$ = {{ T_sur }}.
figure:
  - kind: wall
    layers:
      - {label: [Firebrick, k], thickness: L}
    left: T_1
    right: {surface: [T_s, eps], fluid: [Air, T_inf, h], surroundings: [Walls, T_sur]}
    heat: q
  - kind: circuit
    path:
      - node: T_1
      - $L/k$
      - node: T_s
      - parallel:
          - [$1/h$, {node: T_inf}]
          - ['$1/h_\mathrm{rad}$', {node: T_sur}]
    heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - The outer face is grey, and small beside the workshop.
solve:
  T_s:
    equation: k * (T_1 - T_s) / L = h * (T_s - T_inf) + eps * sigma * (T_s^4 - T_sur^4)
    between: min(T_1, T_inf, T_sur) and max(T_1, T_inf, T_sur)
    say: >-
      What is conducted to the outer face leaves it by convection and radiation in parallel. The
      fourth power calls for absolute temperatures, and for a solution by trial.
  q: k * (T_1 - T_s) / L
  h_rad:
    equation: radiation_coefficient(eps, T_s, T_sur)
    say: >-
      With the surface temperature known, radiation can be written in the same form as convection.
  q_rad: h_rad * (T_s - T_sur)
  q_conv: h * (T_s - T_inf)
ask:
  T_s:
    prompt: Find the temperature of the outer face.
    unit: degC
    points: 2
  q:
    prompt: Find the heat flux through the wall.
    unit: W/m^2
  h_rad:
    prompt: >-
      Find the radiation coefficient, which is the net radiant flux divided by the difference between
      the outer face and the workshop's walls.
    unit: W/(m^2*K)
comment: >-
  As a check, the radiant and convective fluxes add up to the conducted one. They are of like size,
  as is usual for a dull surface in still air.
hints:
  - Write an energy balance on the outer face, with its temperature as the only unknown.
  - >-
    Guess that temperature, find the radiation coefficient, solve the circuit, and repeat until the
    temperature stops changing.
mistakes:
  - say: This leaves out radiation from the outer face.
    with:
      T_s: k * (T_1 - T_s) / L = h * (T_s - T_inf)
  - say: This treats the outer face as black. Bring in its emissivity.
    with:
      eps: 1
  - say: This puts Celsius temperatures in the radiation term, which needs absolute ones.
    with:
      T_s: >-
        k * (T_1 - T_s) / L = h * (T_s - T_inf)
        + eps * sigma * ((T_s - 273.15[K])^4 - (T_sur - 273.15[K])^4)
      h_rad: radiation_coefficient(eps, T_s - 273.15[K], T_sur - 273.15[K])
  - say: This puts Fahrenheit temperatures in the radiation term, which needs absolute ones.
    with:
      T_s: >-
        k * (T_1 - T_s) / L = h * (T_s - T_inf)
        + eps * sigma * ((T_s - 459.67[degR])^4 - (T_sur - 459.67[degR])^4)
      h_rad: radiation_coefficient(eps, T_s - 459.67[degR], T_sur - 459.67[degR])
examples:
  - given:
      L: 190 mm
      k: 0.39 W/(m*K)
      T_1: 950 degC
      eps: 0.94
      h: 8.5 W/(m^2*K)
      T_inf: 34 degC
      T_sur: 16 degC
    answers:
      T_s: 123.04 degC
      q: 1697.5 W/m^2
      h_rad: 8.7880 W/(m^2*K)
    source: model-computed, from the roots of the quartic surface balance
