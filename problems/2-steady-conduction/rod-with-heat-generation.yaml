title: Centre temperature of a fuel rod
chapter: 2
tags: [cylinder, generation, energy balance]
difficulty: medium
given:
  D: 20 to 34 mm step 2
  k: 26 to 32 W/(m*K) step 1
  e_gen:
    value: 20 to 50 MW/m^3 step 2
    symbol: \dot{e}
  T_inf: 30 to 50 degC step 2
  h: 4000 to 9000 W/(m^2*K) step 500
require:
  - T_s <= 368[K]
statement: |
  A water-cooled research reactor uses long rods of uranium metal, of diameter $D$ = {{ D }} and
  conductivity $k$ = {{ k }}. Fission releases heat uniformly in a rod at $\dot{e}$ = {{ e_gen }}.
  The water flows past at $T_\infty$ = {{ T_inf }}, with a heat transfer coefficient $h$ = {{ h }}.
  Neglect the rod's thin cladding.
figure:
  - kind: cylinder
    layers:
      - {label: [e_gen, k], diameter: D, fill: heated}
    center: T_center
    outside: {fluid: [Water, T_inf, h], surface: T_s, heat_out: Qp}
  - kind: plot
    x: {name: r, from: 0, to: r_o, unit: mm, label: Distance from the axis}
    y: {label: Temperature, unit: degC}
    curves: T_center - e_gen * r^2 / (4 * k)
    marks: [{y: T_inf, label: T_inf}, {x: r_o, y: T_s, label: T_s}]
assumptions:
  - Conduction is steady and radial.
  - The conductivity and the generation are uniform, and the cladding has no resistance.
solve:
  r_o: {equation: D / 2, unit: mm}
  Qp:
    equation: e_gen * pi * r_o^2
    say: In the steady state, all that is generated in the rod leaves through its surface.
  T_s:
    equation: T_inf + Qp / (h * pi * D)
    say: The surface runs just hot enough to pass that heat to the water.
  dT_rod:
    equation: generation_rise_cylinder(e_gen, r_o, k)
    say: Inside, the heat equation gives a parabola with its peak on the axis.
  T_center:
    equation: T_s + dT_rod
    symbol: T_0
ask:
  Qp:
    prompt: Find the heat given to the water per unit length of rod.
    unit: kW/m
  T_s:
    prompt: Find the temperature of the rod's surface.
    unit: degC
  T_center:
    prompt: Find the temperature on the rod's axis.
    unit: degC
comment: >-
  The surface temperature does not depend on the rod's conductivity, and the rise inside does not
  depend on the cooling. No flow of water, however fast, removes that rise.
hints:
  - Begin with an energy balance on a length of the rod.
  - Work inwards, from the water to the surface and then to the axis.
mistakes:
  - say: This uses the rise inside a plane wall. A cylinder's is different.
    with:
      dT_rod: e_gen * r_o^2 / (2 * k)
  - say: This takes the diameter for the radius.
    with:
      r_o: D
  - say: This adds the rise inside the rod to the water's temperature, and so skips the film.
    with:
      T_center: T_inf + dT_rod
