title: The two faces of a heated shelf
chapter: 6
tags: [convection, natural convection, horizontal plate]
difficulty: medium
given:
  L: 0.6 to 1.2 m step 0.05
  W: 0.25 to 0.55 m step 0.05
  T_s: 55 to 90 degC step 1
  T_inf: 18 to 26 degC step 1
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
  beta:
    equation: ideal_gas_beta((T_s + T_inf) / 2)
    unit: 1/K
require:
  - Ra < 0.9e7 or Ra > 1.1e7
statement: |
  An empty plate-warming shelf is a thin horizontal sheet of length $L$ = {{ L }} and width
  $W$ = {{ W }}. Both faces are at $T_s$ = {{ T_s }} and open to still air at
  $T_\infty$ = {{ T_inf }}. At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }},
  $\mathrm{Pr}$ = {{ Pr }} and $\beta$ = {{ beta }}.

  Base Ra and Nu on the area of one face divided by its perimeter, and choose from these
  correlations.

  - Hot face up, Ra from 10⁴ to 10⁷: $\mathrm{Nu} = 0.54\,\mathrm{Ra}^{1/4}$
  - Hot face up, Ra from 10⁷ to 10¹¹: $\mathrm{Nu} = 0.15\,\mathrm{Ra}^{1/3}$
  - Hot face down, Ra from 10⁵ to 10¹⁰: $\mathrm{Nu} = 0.27\,\mathrm{Ra}^{1/4}$
figure:
  kind: free-convection
  shape: horizontal-plate
  fluid: [Still air, T_inf]
  surface: T_s
  length: L
  heat_out: Q_up
  note: W
assumptions:
  - The shelf is isothermal and in a steady state, and its edges are negligible.
  - The air moves only by its own buoyancy, and nothing obstructs it.
  - Properties are constant at the film temperature.
solve:
  A: L * W
  L_c:
    equation: A / (2 * (L + W))
    say: Air crosses the edges from every side, so neither side alone is the length that matters.
  dT: T_s - T_inf
  Ra: rayleigh(beta, dT, L_c, nu, Pr)
  Nu_up:
    equation: Nu_hot_face_up(Ra)
    say: Above the shelf, warmed air lifts straight off. The value of Ra picks the correlation.
  h_up: film_coefficient(Nu_up, k, L_c)
  Q_up: h_up * A * dT
  Nu_down:
    equation: Nu_hot_face_down(Ra)
    say: Below it, warmed air is trapped against the face and must creep out to the edges.
  h_down: film_coefficient(Nu_down, k, L_c)
  Q_down: h_down * A * dT
ask:
  Ra:
    prompt: Find the Rayleigh number.
  Q_up:
    prompt: Find the rate of heat loss by convection from the upper face.
    unit: W
  Q_down:
    prompt: Find the rate of heat loss by convection from the lower face.
    unit: W
comment: >-
  At the same temperature, the upper face convects at least twice as much as the lower. For a shelf
  colder than the air the roles would be reversed.
hints:
  - Both faces share one Rayleigh number.
  - Use the same length to turn Nu into a coefficient as you used in Ra.
mistakes:
  - say: This bases Ra and Nu on the long side. These correlations use area over perimeter.
    with:
      L_c: L
  - say: This takes the perimeter as one length plus one width. It goes all the way round.
    with:
      L_c: A / (L + W)
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, L_c, nu)
  - say: This uses the upper face's correlation for the other range of Ra.
    with:
      Nu_up: 0.15 * Ra^(1/3) if Ra <= 1e7 else 0.54 * Ra^(1/4)
examples:
  - given:
      L: 1.15 m
      W: 0.55 m
      T_s: 66 degC
      T_inf: 20 degC
      nu: 1.73e-05 m^2/s
      k: 0.0276 W/(m*K)
      Pr: 0.705
      beta: 0.00316 1/K
    answers:
      Ra: 2.1618e7
      Q_up: 180.37 W
      Q_down: 79.472 W
    source: model-computed with the ht library's correlations
