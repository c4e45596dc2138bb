title: Shielding a thermocouple in a flue
chapter: 8
tags: [radiation, shield, convection, energy balance, implicit]
difficulty: hard
given:
  T_gas: 550 to 750 degC step 10
  T_wall: 200 to 350 degC step 10
  h: 80 to 150 W/(m^2*K) step 5
  eps_j: 0.5 to 0.85 step 0.05
  eps_s: 0.15 to 0.35 step 0.05
statement: |
  Hot gas at $T_\mathrm{gas}$ = {{ T_gas }} flows through a large flue whose walls are at
  $T_\mathrm{wall}$ = {{ T_wall }}. A thermocouple in the stream has a small junction of emissivity
  $\varepsilon_j$ = {{ eps_j }}. To improve its reading, the junction can be placed inside a thin,
  open-ended tube of emissivity $\varepsilon_s$ = {{ eps_s }}, lined up with the flow. The tube is so
  long and wide that the junction sees nothing else and has no effect on it.

  The convection coefficient is $h$ = {{ h }} on the junction and on both faces of the tube. The
  surfaces are grey and the gas is transparent. Neglect conduction along the wires, and radiation
  through the ends of the tube.
figure:
  kind: body
  shape: sphere
  label: Junction
  outside:
    surface: [T_bare, eps_j]
    fluid: [Gas, T_gas, h]
    surroundings: [Flue walls, T_wall]
    radiation_out: Radiation
  caption: The bare junction, before the tube is fitted.
assumptions:
  - The junction and the tube are each isothermal, grey and in a steady state.
  - Each is small beside what surrounds it, and the gas neither absorbs nor emits.
  - No heat is conducted along the wires or supports.
solve:
  T_bare:
    equation: h * (T_gas - T_bare) = eps_j * sigma * (T_bare^4 - T_wall^4)
    between: T_wall and T_gas
    say: >-
      A thermocouple reads its own temperature. It settles where convection from the gas makes up for
      radiation to the walls, which has to be found by trial.
  T_tube:
    equation: 2 * h * (T_gas - T_tube) = eps_s * sigma * (T_tube^4 - T_wall^4)
    between: T_wall and T_gas
    say: The gas heats both faces of the tube, but only the outer face radiates to the walls.
  T_shielded:
    equation: h * (T_gas - T_shielded) = eps_j * sigma * (T_shielded^4 - T_tube^4)
    between: T_wall and T_gas
    say: The junction's balance is as before, with the hot tube in place of the walls.
ask:
  T_bare:
    prompt: What does the bare thermocouple read?
    unit: degC
    points: 2
  T_tube:
    prompt: Find the temperature of the tube, once it is fitted.
    unit: degC
    points: 2
  T_shielded:
    prompt: What does the thermocouple read inside the tube?
    unit: degC
comment: >-
  The shielded reading is much closer to the gas temperature, but still low. Drawing gas quickly
  through the tube raises the convection coefficient and closes the gap further.
hints:
  - For unit area of each body, set the heat gained by convection equal to the net loss by radiation.
  - Each answer lies between the temperatures of the gas and the walls. Try values, in absolute units.
mistakes:
  - say: This treats the junction as black. Its emissivity scales the radiation.
    with:
      eps_j: 1
  - say: This lets the gas heat one face of the tube. It flows over both.
    with:
      T_tube: h * (T_gas - T_tube) = eps_s * sigma * (T_tube^4 - T_wall^4)
  - say: This puts the junction at the tube's temperature, but the gas heats the junction too.
    with:
      T_shielded: T_tube
examples:
  - given:
      T_gas: 700 degC
      T_wall: 240 degC
      h: 125 W/(m^2*K)
      eps_j: 0.75
      eps_s: 0.3
    answers:
      T_bare: 559.81 degC
      T_tube: 654.36 degC
      T_shielded: 675.85 degC
    source: model-computed by solving the three balances together in SciPy
