title: The inner face of a steel hatch
chapter: 1
tags: [conduction, convection, energy balance]
difficulty: medium
given:
  L: 40 to 70 cm step 5
  W: 60 to 100 cm step 5
  t: 1.5 to 4 cm step 0.5
  k: 38 to 52 W/(m*K) step 1
  T_s: 180 to 280 degC step 5
  T_inf: 15 to 30 degC step 1
  h: 18 to 35 W/(m^2*K) step 1
  eps: 0.2 to 0.4 step 0.05
  Q_rad: {equation: 'radiation_rate(eps, L * W, T_s, T_inf)', unit: W, figures: 2}
statement: |
  The steel hatch of a drying oven measures $L$ = {{ L }} by $W$ = {{ W }}, with thickness
  $t$ = {{ t }} and conductivity $k$ = {{ k }}. Its outer face is steady at $T_s$ = {{ T_s }}. Air at
  $T_\infty$ = {{ T_inf }} blows over that face with $h$ = {{ h }}, and a radiometer shows that it
  also loses $Q_\mathrm{rad}$ = {{ Q_rad }} by radiation.
figure:
  kind: plate
  label: [Steel, k]
  top: {surface: T_s, fluid: [Air, T_inf, h], heat_out: Q_conv, radiation_out: Q_rad}
  bottom: T_inner
  thickness: t
  length: L
  note: W
assumptions:
  - Conduction through the hatch is steady and one-dimensional.
  - No heat leaves through its edges.
solve:
  A: L * W
  Q_conv: convection_rate(h, A, T_s, T_inf)
  Q_total:
    equation: Q_conv + Q_rad
    say: Whatever leaves the outer face, by either route, has first been conducted through the steel.
  dT:
    equation: Q_total * t / (k * A)
    say: Fourier's law then gives the difference that drives it.
  T_inner: T_s + dT
ask:
  Q_conv: {prompt: Find the rate of heat loss by convection., unit: kW}
  dT: {prompt: Find the temperature difference across the steel., unit: delta_degC}
  T_inner: {prompt: Find the temperature of the inner face., unit: degC}
comment: Steel conducts so well that nearly all of the temperature drop is in the air, not the hatch.
hints:
  - Write an energy balance on the outer face, with one flow in and two out.
mistakes:
  - say: The heat that is radiated must cross the steel too.
    with:
      Q_total: Q_conv
  - say: Heat flows outward, so the inner face is the warmer one.
    with:
      T_inner: T_s - dT
