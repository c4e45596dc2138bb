title: Cooling a griddle with a fan
chapter: 1
tags: [convection]
difficulty: easy
given:
  L: 35 to 70 cm step 5
  W: 60 to 110 cm step 5
  T_s: 160 to 260 degC step 5
  T_inf: 16 to 30 degC step 1
  h: 18 to 40 W/(m^2*K) step 1
statement: |
  A polished catering griddle measures $L$ = {{ L }} by $W$ = {{ W }}, and its thermostat holds the
  top at $T_s$ = {{ T_s }}. An extractor draws kitchen air at $T_\infty$ = {{ T_inf }} across it,
  with a mean coefficient $h$ = {{ h }}. The underside is insulated, and the polished top radiates
  so little that radiation may be neglected.
figure:
  kind: plate
  top: {surface: T_s, fluid: [Air, T_inf, h], heat_out: Q}
  bottom: insulated
  length: L
  note: W
assumptions:
  - The top is at one steady temperature.
  - Heat leaves only by convection from the top.
solve:
  A: L * W
  q:
    equation: convection_flux(h, T_s, T_inf)
    say: Newton's law of cooling uses the difference between the surface and the air far from it.
  Q: q * A
ask:
  q: {prompt: Find the heat flux from the top., unit: W/m^2}
  Q: {prompt: Find the rate at which the idle griddle loses heat., unit: kW}
comment: The heater must supply this much just to hold the temperature, before any food goes on.
hints:
  - The coefficient is a flux for each degree of difference between the surface and the air.
mistakes:
  - say: This counts both faces, but the underside is insulated.
    with:
      A: 2 * L * W
  - say: A temperature difference is the same in kelvin as in degrees Celsius, so nothing is added to it.
    with:
      q: h * (T_s - T_inf + 273.15[K])
