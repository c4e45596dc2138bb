title: Data in a figure
given:
  L: [110 mm, 230 mm]
  k: 0.72 W/(m*K)
  dT: 35 delta_K
  A: 17 m^2
statement: The wall shown has {{ dT }} across it.
figure:
  kind: wall
  alt: A brick wall.
  caption: Not to scale
  layers:
    - {label: [Brick, k], thickness: L}
solve:
  q: k * dT / L
  Q: q * A
  E: Q * 3600[s]
ask:
  q: {prompt: Find the flux., unit: W/m^2}
  Q: {prompt: "Find the rate through {{ A }}.", unit: W}
  E: {prompt: Find the energy lost in an hour., unit: kJ}
