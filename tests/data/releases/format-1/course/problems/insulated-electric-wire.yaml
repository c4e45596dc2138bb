title: Does a thicker sheath make a heating cable hotter?
chapter: 2
tags: [cylinder, critical radius, energy balance]
difficulty: medium
given:
  D: 2 to 3.5 mm step 0.5
  L: 5 to 8 m step 0.5
  I: 3 to 5 A step 0.25
  V: [20 V, 22 V, 24 V, 28 V]
  t_ins: 1.5 to 3 mm step 0.5
  k_ins: 0.13 to 0.19 W/(m*K) step 0.01
  T_inf: 15 to 30 degC step 1
  cooling:
    one_of:
      - {air: still, h: 12 W/(m^2*K)}
      - {air: still, h: 14 W/(m^2*K)}
      - {air: still, h: 16 W/(m^2*K)}
      - {air: fan-driven, h: 60 W/(m^2*K)}
      - {air: fan-driven, h: 70 W/(m^2*K)}
      - {air: fan-driven, h: 80 W/(m^2*K)}
require:
  - abs(T_doubled - T_interface) >= 1[K]
  - T_interface <= 378[K]
statement: |
  The heating cable in a drying cabinet has a metal core of diameter $D$ = {{ D }} and length
  $L$ = {{ L }}. It draws a current $I$ = {{ I }} with $V$ = {{ V }} across its ends. The core is
  tightly sheathed in plastic of thickness $t_\mathrm{ins}$ = {{ t_ins }} and conductivity
  $k_\mathrm{ins}$ = {{ k_ins }}. The cable hangs in {{ air }} air at $T_\infty$ = {{ T_inf }}, and
  the heat transfer coefficient, radiation included, is $h$ = {{ h }}.
figure:
  - kind: cylinder
    layers:
      - {label: Core, diameter: D, fill: heated, surface: T_interface}
      - {label: [Sheath, k_ins], thickness: t_ins, fill: insulation}
    outside: {fluid: [Air, T_inf, h], heat_out: Q}
    note: L
  - kind: plot
    x: {name: t_ins, from: 0, to: 5 * t_ins, label: Thickness of the sheath}
    y: {label: Temperature of the core's surface, unit: degC}
    curves: T_interface
    marks:
      - {x: t_ins, y: T_interface, label: T_interface}
      - {x: 2 * t_ins, y: T_doubled, label: T_doubled}
assumptions:
  - Conduction is steady and radial, with no contact resistance.
  - The power and the outer coefficient do not change with the sheath's thickness.
solve:
  Q:
    equation: V * I
    us: W
    say: In the steady state all the electrical power leaves as heat, whatever the sheath is like.
  r_1: {equation: D / 2, unit: mm}
  r_2: {equation: r_1 + t_ins, unit: mm}
  R_ins: cylinder_resistance(r_1, r_2, k_ins, L)
  R_film: 1 / (2 * pi * r_2 * L * h)
  T_interface:
    equation: T_inf + Q * (R_ins + R_film)
    say: The core warms until it can drive that heat through the sheath and the film.
  r_cr:
    equation: critical_radius_cylinder(k_ins, h)
    say: The sum of the two resistances is least at the critical radius.
  r_3:
    equation: r_1 + 2 * t_ins
    unit: mm
    say: A thicker sheath changes both resistances, in opposite directions.
  R_ins_doubled: cylinder_resistance(r_1, r_3, k_ins, L)
  R_film_doubled: 1 / (2 * pi * r_3 * L * h)
  T_doubled: T_inf + Q * (R_ins_doubled + R_film_doubled)
  trend: '"decrease" if T_doubled < T_interface else "increase"'
ask:
  T_interface:
    prompt: Find the steady temperature where the core meets the sheath.
    unit: degC
    points: 2
  r_cr:
    prompt: Find the critical radius of the sheath.
    unit: mm
  trend:
    prompt: >-
      The sheath's thickness is doubled, with the same power and the same $h$. What happens to the
      core's temperature?
    options: {increase: It rises., decrease: It falls.}
  T_doubled:
    prompt: >-
      Find the temperature where the core meets a sheath of twice the thickness, with the same power
      and the same $h$.
    unit: degC
comment: >-
  With the power fixed, the core is coolest when the sheath ends at the critical radius. If the old
  and new radii lie on either side of it, only the calculation tells which is cooler.
hints:
  - Here the heat rate is known and the temperature is not.
  - A thicker sheath adds conduction resistance, but also gives the air more surface to cool.
mistakes:
  - say: This puts the air film on the bare core. It acts on the outside of the sheath.
    with:
      R_film: 1 / (2 * pi * r_1 * L * h)
      R_film_doubled: 1 / (2 * pi * r_1 * L * h)
  - say: This takes the core's diameter for its radius.
    with:
      r_1: D
  - say: This is the critical radius of a sphere. A cylinder's is different.
    with:
      r_cr: 2 * k_ins / h
  - say: This doubles the sheath's outer radius, not its thickness.
    with:
      r_3: 2 * r_2
