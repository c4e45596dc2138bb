title: How much heat can a coated wire shed?
chapter: 2
tags: [cylinder, critical radius, design]
difficulty: medium
given:
  D: 1.5 to 4 mm step 0.5
  L: 2 to 10 m step 1
  T_s: [60 degC, 70 degC, 75 degC, 90 degC]
  T_inf: 20 to 40 degC step 1
  h: 9 to 16 W/(m^2*K) step 1
  t_ins: 0.6 to 2 mm step 0.2
  k_ins: 0.14 to 0.24 W/(m*K) step 0.01
statement: |
  The current that a wire may carry is set by the heat that it can shed. A copper wire of diameter
  $D$ = {{ D }} and length $L$ = {{ L }} runs with its surface at its limit, $T_s$ = {{ T_s }}, in
  air at $T_\infty$ = {{ T_inf }}. It can be left bare, or given a tight plastic coating of
  conductivity $k_\mathrm{ins}$ = {{ k_ins }}. Take the heat transfer coefficient, radiation
  included, as $h$ = {{ h }} in every case.
figure:
  - kind: cylinder
    layers:
      - {label: Copper, diameter: D, surface: T_s}
      - {label: [Coating, k_ins], thickness: t_ins, fill: insulation}
    outside: {fluid: [Air, T_inf, h]}
    note: L
  - kind: plot
    x: {name: r_2, from: r_1, to: 4 * r_cr, label: Outer radius of the coating}
    y: Heat shed
    curves: Q_covered
    marks: [{at: peak, label: r_cr}, own]
assumptions:
  - Conduction is steady and radial, with no contact resistance.
  - The outer coefficient does not change with the radius.
solve:
  r_1: {equation: D / 2, unit: mm}
  Q_bare:
    equation: h * pi * D * L * (T_s - T_inf)
    say: The bare wire has only the air film to cross.
  r_2:
    equation: r_1 + t_ins
    unit: mm
    say: The coating adds a conduction resistance, and moves the film out to a larger surface.
  R_ins: cylinder_resistance(r_1, r_2, k_ins, L)
  R_film: 1 / (2 * pi * r_2 * L * h)
  Q_covered: (T_s - T_inf) / (R_ins + R_film)
  r_cr:
    equation: critical_radius_cylinder(k_ins, h)
    say: >-
      The larger surface wins until the outer radius reaches the critical radius, where the heat
      rate peaks.
  R_ins_cr: ln(r_cr / r_1) / (2 * pi * k_ins * L)
  R_film_cr: 1 / (2 * pi * r_cr * L * h)
  Q_max: (T_s - T_inf) / (R_ins_cr + R_film_cr)
ask:
  Q_bare:
    prompt: Find the rate at which the bare wire sheds heat.
    unit: W
  Q_covered:
    prompt: Find the rate with a coating of thickness $t_\mathrm{ins}$ = {{ t_ins }}.
    unit: W
  r_cr:
    prompt: What outer radius of the coating would let the wire shed the most heat?
    unit: mm
  Q_max:
    prompt: Find the greatest rate that any thickness of coating allows.
    unit: W
comment: >-
  Electrical insulation helps to cool a thin wire. The peak is broad, so a coating well short of the
  critical radius gains much of the benefit.
hints:
  - The film's area is that of the outermost surface, so it changes with the coating.
  - The heat rate is greatest where the total resistance is least.
mistakes:
  - say: This uses the wire's cross-section. The air cools its curved surface.
    with:
      Q_bare: h * pi * D^2 / 4 * (T_s - T_inf)
  - say: This puts the air film on the bare wire. It acts on the outside of the coating.
    with:
      R_film: 1 / (2 * pi * r_1 * L * h)
      R_film_cr: 1 / (2 * pi * r_1 * L * h)
  - say: This takes the wire's diameter for its radius.
    with:
      r_1: D
