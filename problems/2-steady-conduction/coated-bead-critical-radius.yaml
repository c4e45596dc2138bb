title: Self-heating of a coated thermistor bead
chapter: 2
tags: [sphere, critical radius, design]
difficulty: medium
given:
  D: 2 to 4 mm step 0.25
  Q:
    value: 4 to 15 mW step 1
    us: mW
  k: 0.16 to 0.3 W/(m*K) step 0.02
  h: 50 to 90 W/(m^2*K) step 5
statement: |
  A thermistor in an air duct is a spherical bead of diameter $D$ = {{ D }}. The measuring current
  releases $Q$ = {{ Q }} in it, so it runs a little warmer than the air. The maker can give it a
  concentric coat of epoxy, of conductivity $k$ = {{ k }}.

  Take the heat transfer coefficient, radiation included, as $h$ = {{ h }} for a sphere of any size.
  The bead is isothermal; neglect its leads and any contact resistance.
figure:
  - kind: sphere
    layers:
      - {label: [Bead, Q], diameter: D, fill: heated}
      - {label: [Epoxy, k], fill: insulation}
    outside: {fluid: [Air, h]}
  - kind: plot
    x: {name: r, from: r_1, to: 4 * r_cr, unit: mm, label: Outer radius of the coat}
    y: {label: Excess over the air, unit: delta_degC}
    curves: Q * ((1 / r_1 - 1 / r) / k + 1 / (h * r^2)) / (4 * pi)
    marks: [{at: minimum, label: r_cr}]
assumptions:
  - Conduction in the coat is steady and radial, with constant conductivity.
  - All the heat leaves through the surface, whose coefficient does not change with its radius.
solve:
  r_1: {equation: D / 2, unit: mm}
  dT_bare:
    equation: Q / (4 * pi * r_1^2 * h)
    say: The bare bead has only the air film to cross.
  r_cr:
    equation: critical_radius_sphere(k, h)
    say: >-
      The power is fixed, so the bead is coolest where the sum of the coat's and the film's
      resistances is least.
  R_coat: (1 / r_1 - 1 / r_cr) / (4 * pi * k)
  R_film: 1 / (4 * pi * r_cr^2 * h)
  dT_min: Q * (R_coat + R_film)
ask:
  dT_bare:
    prompt: By how much is the bare bead warmer than the air?
    unit: delta_degC
  r_cr:
    prompt: What outer radius of the coat keeps the bead coolest?
    unit: mm
  dT_min:
    prompt: By how much is the bead warmer than the air with the coat that keeps it coolest?
    unit: delta_degC
    points: 2
comment: >-
  A sphere's critical radius is twice a cylinder's, because its surface grows as the square of the
  radius. The price of the coat is a slower response.
hints:
  - Write the total resistance as a function of the outer radius, and set its derivative to zero.
mistakes:
  - say: This uses the critical radius of a cylinder. A sphere's is different.
    with:
      r_cr: k / h
  - say: This takes the bead's diameter for its radius.
    with:
      r_1: D
  - say: This is the drop across the coat alone. The air film lies in series with it.
    with:
      dT_min: Q * R_coat
examples:
  - given:
      D: 2.25 mm
      Q: 5 mW
      k: 0.16 W/(m*K)
      h: 90 W/(m^2*K)
    answers:
      dT_bare: 3.4931 delta_degC
      r_cr: 3.5556 mm
      dT_min: 1.8608 delta_degC
    source: model-computed, by minimising the integrated temperature drop numerically
