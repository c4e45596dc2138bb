title: Cooling valve balls after tempering
chapter: 4
tags: [conduction, convection, lumped, sphere]
difficulty: easy
given:
  steel:
    one_of:
      - {material: carbon steel, rho: 7850 kg/m^3, cp: 560 J/(kg*K), k: 48 W/(m*K)}
      - {material: chromium steel, rho: 7820 kg/m^3, cp: 575 J/(kg*K), k: 36 W/(m*K)}
      - {material: stainless steel, rho: 7900 kg/m^3, cp: 555 J/(kg*K), k: 20 W/(m*K)}
  D: 12 to 40 mm step 2
  T_i: 450 to 650 degC step 10
  T_inf: 20 to 45 degC step 5
  h: 60 to 140 W/(m^2*K) step 5
  T_final: 80 to 180 degC step 10
statement: |
  Solid {{ material }} balls for check valves, of diameter $D$ = {{ D }}, leave a furnace at
  $T_i$ = {{ T_i }}. They travel well apart on a mesh belt, through a blast of air at
  $T_\infty$ = {{ T_inf }}, until they have cooled to $T_\mathrm{final}$ = {{ T_final }}.

  The coefficient $h$ = {{ h }} is constant and includes radiation. The metal has $\rho$ = {{ rho }},
  $c_p$ = {{ cp }} and $k$ = {{ k }}.
figure:
  - kind: body
    shape: sphere
    label: [material, T_i]
    diameter: D
    outside: {fluid: [Air, T_inf, h]}
  - kind: plot
    x: {name: time, from: 0, to: 2 * t, unit: s, label: Time}
    y: {label: Temperature of a ball, unit: degC}
    curves:
      - y: lumped_temperature(T_i, T_inf, time, tau)
    marks:
      - {x: t, y: T_final, label: t}
      - {y: T_inf, label: T_inf}
assumptions:
  - A ball's temperature is uniform at each moment, as the Biot number confirms.
  - The coefficient and the properties are constant.
  - No heat is conducted to the belt.
solve:
  V: pi * D^3 / 6
  A: pi * D^2
  L_c:
    equation: V / A
    unit: mm
    say: The volume stores the heat and the surface sheds it, so their ratio is the length that matters.
  Bi: lumped_biot(h, L_c, k)
  tau:
    equation: rho * cp * L_c / h
    say: The Biot number is below 0.1, so the ball is one lump and its excess over the air decays exponentially.
  t: lumped_time(T_i, T_inf, T_final, tau)
  E:
    equation: lumped_energy(rho, V, cp, T_i, T_final)
    say: The heat given up is the fall in stored energy, however long the cooling takes.
ask:
  Bi:
    prompt: Find the Biot number, based on a ball's volume divided by its surface area.
  tau:
    prompt: Find the time constant.
    unit: s
  t:
    prompt: How long must a ball stay in the blast?
    unit: s
    points: 2
  E:
    prompt: How much heat does one ball give up in that time?
    unit: kJ
comment: >-
  The conductivity serves only to justify the model. The time is proportional to the diameter, so
  balls twice the size need the belt to run at half the speed.
hints:
  - If Bi is below 0.1, the ball cools as a single lump.
  - It is the difference from the air temperature that decays exponentially.
mistakes:
  - say: This takes the radius as the lumped length, which is volume over surface area.
    with:
      L_c: D / 2
  - say: This uses a base-10 logarithm. Exponential decay is undone by the natural logarithm.
    with:
      t: t / ln(10)
  - say: This is the heat given up in cooling all the way to the air temperature. The ball leaves sooner.
    with:
      E: rho * V * cp * (T_i - T_inf)
