title: A radiation shield beside a furnace
chapter: 8
tags: [radiation, shield, enclosure]
difficulty: medium
given:
  T_1: 350 to 600 degC step 10
  T_2: 40 to 120 degC step 5
  eps_1: 0.7 to 0.9 step 0.05
  eps_2: 0.35 to 0.65 step 0.05
  eps_shield: 0.08 to 0.3 step 0.02
statement: |
  The casing of a furnace, at $T_1$ = {{ T_1 }} and of emissivity $\varepsilon_1$ = {{ eps_1 }},
  faces a water-cooled panel at $T_2$ = {{ T_2 }} and of emissivity $\varepsilon_2$ = {{ eps_2 }}.
  The gap is narrow, so they act as large parallel plates. To ease the load on the panel, a thin steel
  sheet is hung between them, with emissivity $\varepsilon_\mathrm{shield}$ = {{ eps_shield }} on
  both sides.

  All surfaces are diffuse and grey, and the casing and panel keep their temperatures. Consider
  radiation only.
figure:
  - kind: parallel-plates
    first: [Casing, T_1, eps_1]
    second: [Panel, T_2, eps_2]
    shields:
      - [Shield, eps_shield]
    heat: q_shield
  - kind: circuit
    path: [node: E_b1, R_1s, node: E_bs, R_s2, node: E_b2]
    heat: q_shield
assumptions:
  - The surfaces are large, parallel, opaque, diffuse and grey.
  - The shield is in a steady state, with both faces at one temperature.
  - Convection in the gaps is left out.
solve:
  E_b1: emissive_power(T_1)
  E_b2: emissive_power(T_2)
  R_12:
    equation: 1 / eps_1 + 1 / eps_2 - 1
    say: For unit area, a gap's two surface resistances and its space resistance add up to this.
  q_bare: (E_b1 - E_b2) / R_12
  R_1s:
    equation: 1 / eps_1 + 1 / eps_shield - 1
    say: The shield makes two such gaps, in series.
  R_s2: 1 / eps_shield + 1 / eps_2 - 1
  q_shield: (E_b1 - E_b2) / (R_1s + R_s2)
  reduction: (q_bare - q_shield) / q_bare
  E_bs:
    equation: E_b1 - q_shield * R_1s
    say: The shield passes on all that it receives, so its emissive power is a node of the network.
  T_shield:
    equation: (E_bs / sigma)^(1/4)
    unit: degC
ask:
  q_bare:
    prompt: Find the net heat flux from the casing to the panel without the shield.
    unit: kW/m^2
  q_shield:
    prompt: Find the net heat flux with the shield.
    unit: kW/m^2
  reduction:
    prompt: What fraction of the original flux does the shield remove?
  T_shield:
    prompt: Find the temperature of the shield.
    unit: degC
comment: >-
  The shield is hotter than the mean of the two temperatures, because it is the fourth powers that
  divide across the gaps. Where it hangs in the gap makes no difference.
hints:
  - Without the shield there are three resistances in series. The shield adds three more.
  - The same flux crosses both gaps. Use either gap to find the shield's temperature.
mistakes:
  - say: This raises Celsius temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      E_b1: sigma * (T_1 - 273.15[K])^4
      E_b2: sigma * (T_2 - 273.15[K])^4
  - say: This raises Fahrenheit temperatures to the fourth power. Radiation needs absolute temperatures.
    with:
      E_b1: sigma * (T_1 - 459.67[degR])^4
      E_b2: sigma * (T_2 - 459.67[degR])^4
  - say: This multiplies the emissivities, which leaves out the reflections to and fro across the gap.
    with:
      R_12: 1 / (eps_1 * eps_2)
  - say: This halves the flux, which is right only if all the emissivities are equal.
    with:
      q_shield: q_bare / 2
  - say: This is the share of the flux that remains, and not the share removed.
    with:
      reduction: q_shield / q_bare
  - say: This averages the two temperatures. The network divides their fourth powers.
    with:
      T_shield: (T_1 + T_2) / 2
