title: An in-line water heater
chapter: 1
tags: [convection, energy balance, tube flow]
difficulty: medium
given:
  m_dot: 0.3 to 0.6 kg/s step 0.05
  cp: 4180 J/(kg*K)
  D: 2 to 3 cm step 0.2
  L: 2 to 4 m step 0.25
  dT_wall: 15 to 35 delta_degC step 1
  h: 3000 to 4600 W/(m^2*K) step 100
require:
  - dT_water <= 30[K]
statement: |
  Cold water ($c_p$ = {{ cp }}) flows at $\dot m$ = {{ m_dot }} through a tube of bore $D$ = {{ D }}
  and length $L$ = {{ L }}. An electric winding heats the tube uniformly, so that its wall is
  everywhere $\Delta T_\mathrm{wall}$ = {{ dT_wall }} warmer than the water beside it. The convection
  coefficient is $h$ = {{ h }}.
figure:
  kind: tube
  inlet: [Water, m_dot]
  inside: h
  heat_in: Q
  diameter: D
  length: L
  note: dT_wall
assumptions:
  - The flow is steady, and the water does not boil.
  - The coefficient and the specific heat are constant.
solve:
  A: pi * D * L
  Q:
    equation: h * A * dT_wall
    say: Newton's law uses the difference between the wall and the water.
  dT_water:
    equation: Q / (m_dot * cp)
    say: The stream's energy balance uses another difference, between the outlet and the inlet.
ask:
  Q: {prompt: Find the rate of heat transfer to the water., unit: kW}
  dT_water: {prompt: Find the rise in the water's temperature from inlet to outlet., unit: delta_degC}
comment: The two temperature differences are unrelated in kind. One is across the flow, and the other along it.
hints:
  - Heat enters through the curved wall of the tube.
  - All of that heat goes to warm the stream.
mistakes:
  - say: This uses the tube's cross-section, but the heat enters through its curved wall.
    with:
      A: pi * D^2 / 4
  - say: This uses the diameter as a radius in the area.
    with:
      A: 2 * pi * D * L
