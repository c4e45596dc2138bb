title: How much does a radiator radiate?
chapter: 6
tags: [convection, natural convection, vertical plate, radiation]
difficulty: medium
given:
  H: 1.4 to 2.0 m step 0.1
  W: 0.35 to 0.7 m step 0.05
  T_s: 45 to 75 degC step 1
  T_inf: 19 to 23 degC step 1
  T_sur: 14 to 18 degC step 1
  eps: 0.85 to 0.95 step 0.01
  eps_chrome: 0.06 to 0.16 step 0.02
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
statement: |
  A flat hot-water radiator of height $H$ = {{ H }} and width $W$ = {{ W }} is set flush into a
  wall, so that only its front is exposed. The front is at $T_s$ = {{ T_s }} and is painted, with
  emissivity $\varepsilon$ = {{ eps }}. The air in the room is still and at
  $T_\infty$ = {{ T_inf }}, and the room's surfaces are at $T_\mathrm{sur}$ = {{ T_sur }}.

  Treat air as an ideal gas, and take all its properties, $\beta$ included, at the film temperature.
  There it has $\nu$ = {{ nu }}, $k$ = {{ k }} and
  $\mathrm{Pr}$ = {{ Pr }}. For Ra above 10⁹, use $\mathrm{Nu} = 0.13\,\mathrm{Ra}^{1/3}$.
figure:
  kind: free-convection
  shape: vertical-plate
  fluid: [Still air, T_inf]
  surface: [T_s, eps]
  surroundings: [Room, T_sur]
  height: H
  heat_out: Q_conv
  radiation_out: Q_rad
  note: W
assumptions:
  - The front is an isothermal vertical plate in a steady state.
  - It is grey, and small beside the room.
  - Air is an ideal gas, with constant properties at the film temperature.
solve:
  T_f:
    equation: film_temperature(T_s, T_inf)
    unit: K
    say: The expansion coefficient of an ideal gas is one over its absolute temperature.
  beta: ideal_gas_beta(T_f)
  dT: T_s - T_inf
  Ra: rayleigh(beta, dT, H, nu, Pr)
  Nu:
    equation: Nu_vertical_turbulent(Ra)
    say: The radiator is tall enough for the boundary layer to turn turbulent.
  h: film_coefficient(Nu, k, H)
  A: H * W
  Q_conv: h * A * dT
  Q_rad:
    equation: radiation_rate(eps, A, T_s, T_sur)
    say: Radiation passes through the air, so it depends on the temperature of the room's surfaces.
  Q_chrome:
    equation: Q_conv + Q_rad * eps_chrome / eps
    say: A new finish scales the radiation and leaves the convection alone.
ask:
  Q_conv:
    prompt: Find the rate at which the radiator gives off heat by convection.
    unit: W
    points: 2
  Q_rad:
    prompt: Find the net rate at which it gives off heat by radiation.
    unit: W
  Q_chrome:
    prompt: >-
      The same radiator is sold in a chrome finish of emissivity {{ eps_chrome }}. Find its total
      output at the same temperatures.
    unit: W
comment: >-
  In still air, radiation from a painted surface is as important as convection, even at these mild
  temperatures. The chrome model gives up most of that part.
hints:
  - For an ideal gas, $\beta = 1/T_f$, with the film temperature on an absolute scale.
  - Convection is driven by the air's temperature, and radiation by that of the room's surfaces.
mistakes:
  - say: This finds β from the film temperature in degrees Celsius. It needs an absolute temperature.
    with:
      beta: 1 / (T_f - 273.15[K])
  - say: This finds β from the film temperature in degrees Fahrenheit. It needs an absolute temperature.
    with:
      beta: 1 / (T_f - 459.67[degR])
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, H, nu)
  - say: This radiates to the air's temperature. The exchange is with the room's surfaces.
    with:
      Q_rad: radiation_rate(eps, A, T_s, T_inf)
  - say: This raises Celsius temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      Q_rad: eps * sigma * A * ((T_s - 273.15[K])^4 - (T_sur - 273.15[K])^4)
  - say: This raises Fahrenheit temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      Q_rad: eps * sigma * A * ((T_s - 459.67[degR])^4 - (T_sur - 459.67[degR])^4)
  - say: This scales the whole output by the emissivity, which affects only the radiation.
    with:
      Q_chrome: (Q_conv + Q_rad) * eps_chrome / eps
examples:
  - given:
      H: 1.9 m
      W: 0.35 m
      T_s: 48 degC
      T_inf: 19 degC
      T_sur: 14 degC
      eps: 0.94
      eps_chrome: 0.12
      nu: 1.64e-05 m^2/s
      k: 0.0269 W/(m*K)
      Pr: 0.706
    answers:
      Q_conv: 90.722 W
      Q_rad: 136.06 W
      Q_chrome: 108.09 W
    source: model-computed with the ht library's power law and the Stefan–Boltzmann law
