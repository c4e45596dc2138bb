title: How thick must the oven's insulation be?
chapter: 1
tags: [conduction, plane wall, design]
difficulty: easy
given:
  k: 0.05 to 0.09 W/(m*K) step 0.005
  dT: 220 to 420 delta_degC step 10
  q: 150 to 320 W/m^2 step 10
  L_board: [25 mm, 30 mm, 40 mm]
require:
  - L > 1.1 * L_board
  - 0.06 < n - L / L_board < 0.94
statement: |
  The specification for a curing oven limits the heat flux through its flat walls to
  $q$ = {{ q }}. They are to be insulated with mineral wool of conductivity $k$ = {{ k }}, across which
  the temperature will fall by $\Delta T$ = {{ dT }}. The wool is sold as boards of thickness
  $L_\mathrm{board}$ = {{ L_board }}, which can be stacked but not split.
figure:
  kind: wall
  layers:
    - {label: [Mineral wool, k, dT], thickness: L}
  heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - The boards touch without gaps.
solve:
  L:
    equation: k * dT / q
    say: Fourier's law, solved for the thickness, gives the least that meets the limit.
  n:
    equation: ceil(L / L_board)
    say: A thinner wall would pass too much heat, so round up to a whole number of boards.
  q_built: k * dT / (n * L_board)
ask:
  L: {prompt: Find the least thickness that meets the specification., unit: cm}
  q_built:
    prompt: Find the flux through a wall made of the fewest boards that meet it.
    unit: W/m^2
    points: 2
comment: The wall as built is a little thicker than the least, so its flux is a little under the limit.
hints:
  - Solve Fourier's law for the thickness, then decide which way to round.
mistakes:
  - say: This rounds the number of boards down, which lets through more heat than is allowed.
    with:
      n: n - 1
  - say: The given temperature is already a difference, so it needs no conversion to an absolute scale.
    with:
      dT: dT + 273.15[K]
