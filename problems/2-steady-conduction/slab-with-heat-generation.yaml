title: Hottest plane in an unevenly cooled plate
chapter: 2
tags: [plane wall, generation]
difficulty: hard
given:
  L: 30 to 60 mm step 5
  k: 14 to 20 W/(m*K) step 1
  e_gen:
    value: 2 to 5 MW/m^3 step 0.25
    symbol: \dot{e}
  T_0: 110 to 160 degC step 5
  T_L: 60 to 100 degC step 5
require:
  - x_max >= 0.15 * L
  - T_max - T_0 >= 5[K]
statement: |
  A wide stainless-steel plate of thickness $L$ = {{ L }} and conductivity $k$ = {{ k }} shields a
  reactor vessel. The gamma rays that it absorbs release heat at $\dot{e}$ = {{ e_gen }}, which you
  may take as uniform. Its two faces are cooled unequally: the face $x$ = 0 stays at
  $T_0$ = {{ T_0 }}, and the face $x$ = $L$ at $T_L$ = {{ T_L }}.
figure:
  - kind: wall
    layers:
      - {label: [e_gen, k], thickness: L, fill: heated}
    left: {surface: ["$x$ = 0", T_0], heat_out: q_0}
    right: {surface: ["$x$ = $L$", T_L], heat_out: q_L}
  - kind: plot
    x: {name: x, from: 0, to: L, unit: mm}
    y: {label: Temperature, unit: degC}
    curves: slab_temperature(x, L, e_gen, k, T_0, T_L)
    marks: [{at: peak, label: T_max}]
assumptions:
  - Conduction is steady and one-dimensional.
  - The conductivity and the generation are uniform.
solve:
  x_max:
    equation: slab_peak_position(L, e_gen, k, T_0, T_L)
    say: >-
      Integrating the heat equation twice gives a parabola laid over the straight line between the
      face temperatures. Its slope is zero at the peak.
  T_max: slab_temperature(x_max, L, e_gen, k, T_0, T_L)
  q_0:
    equation: e_gen * x_max
    say: >-
      No heat crosses the plane of the peak, so each face carries away all that is generated on its
      own side of it.
  q_L: e_gen * (L - x_max)
ask:
  x_max:
    prompt: How far from the face $x$ = 0 is the plate hottest?
    unit: mm
  T_max:
    prompt: Find the highest temperature in the plate.
    unit: degC
  q_0:
    prompt: Find the heat flux that leaves through the face $x$ = 0, as a positive number.
    unit: kW/m^2
  q_L:
    prompt: Find the heat flux that leaves through the face $x$ = $L$.
    unit: kW/m^2
comment: >-
  The two fluxes add up to $\dot{e}L$, all that is generated behind unit area. The peak lies towards
  the warmer face, so the cooler face takes the larger share.
hints:
  - Integrate the heat equation twice, and fix the two constants from the face temperatures.
  - A thermal resistance does not describe a layer that generates heat.
mistakes:
  - say: This puts the peak at the mid-plane, which holds only if the two faces are equally warm.
    with:
      x_max: L / 2
  - say: This moves the peak towards the cooler face. Check the sign of the linear term.
    with:
      x_max: L - x_max
  - say: This is the flux through a plate with no generation.
    with:
      q_0: k * (T_0 - T_L) / L
      q_L: k * (T_0 - T_L) / L
