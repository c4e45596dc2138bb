title: Keeping an oven's cladding cool
chapter: 1
tags: [conduction, convection, energy balance, design]
difficulty: medium
given:
  L: 2.5 to 6 cm step 0.5
  k: 0.05 to 0.08 W/(m*K) step 0.005
  T_in: 240 to 340 degC step 10
  T_max: 44 to 54 degC step 2
  T_inf: 22 to 32 degC step 1
statement: |
  The wall of a pizza oven is insulation of thickness $L$ = {{ L }} and conductivity $k$ = {{ k }},
  with its inner face at $T_\mathrm{in}$ = {{ T_in }}. Its thin, bright cladding radiates a negligible
  amount, and must not exceed $T_\mathrm{max}$ = {{ T_max }}. A fan can blow air at
  $T_\infty$ = {{ T_inf }} over it.
figure:
  kind: wall
  layers:
    - {label: [Insulation, k], thickness: L}
  left: T_in
  right: {surface: T_max, fluid: [Air, T_inf, h]}
  heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - The cladding has no resistance, and loses heat by convection alone.
solve:
  q:
    equation: k * (T_in - T_max) / L
    say: The least coefficient is the one that leaves the cladding exactly at its limit.
  h:
    equation: q / (T_max - T_inf)
    say: Convection must carry off the flux that conduction brings.
ask:
  q: {prompt: Find the heat flux when the cladding is at its limit., unit: W/m^2}
  h: {prompt: Find the least convection coefficient that respects the limit., unit: W/(m^2*K)}
comment: More air flow would cool the cladding further, and would raise the heat loss only slightly.
hints:
  - Put the cladding at its limit, and balance the fluxes there.
mistakes:
  - say: Newton's law uses the difference between the cladding and the air, not that between the oven and the air.
    with:
      h: q / (T_in - T_inf)
  - say: The difference across the insulation runs from the inner face to the cladding, not to the air.
    with:
      q: k * (T_in - T_inf) / L
