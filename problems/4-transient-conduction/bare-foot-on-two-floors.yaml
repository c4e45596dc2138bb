title: Why stone feels colder than wood
chapter: 4
tags: [conduction, semi-infinite]
difficulty: medium
given:
  stone: [granite, marble, limestone, concrete]
  wood: [oak, pine]
  T_foot: 30 to 35 degC step 1
  T_i: 6 to 17 degC step 1
  k_foot: 0.30 to 0.45 W/(m*K) step 0.01
  rho_foot: 1100 kg/m^3
  cp_foot: 3400 J/(kg*K)
  t: 2 to 9 s step 1
  k_1:
    equation: solid_k(stone)
    unit: W/(m*K)
  rho_1:
    equation: solid_rho(stone)
    unit: kg/m^3
  cp_1:
    equation: solid_cp(stone)
    unit: J/(kg*K)
  k_2:
    equation: solid_k(wood)
    unit: W/(m*K)
  rho_2:
    equation: solid_rho(wood)
    unit: kg/m^3
  cp_2:
    equation: solid_cp(wood)
    unit: J/(kg*K)
statement: |
  The floor of an unheated hall is part {{ stone }} and part {{ wood }}, and all of it is at
  $T_i$ = {{ T_i }}. A child whose bare feet are at $T_\mathrm{foot}$ = {{ T_foot }} steps on to it, with
  one foot on each.

  - The {{ stone }} has $k_1$ = {{ k_1 }}, $\rho_1$ = {{ rho_1 }} and $c_{p,1}$ = {{ cp_1 }}.
  - The {{ wood }} has $k_2$ = {{ k_2 }}, $\rho_2$ = {{ rho_2 }} and $c_{p,2}$ = {{ cp_2 }}.
  - A foot has $k_\mathrm{foot}$ = {{ k_foot }}, $\rho_\mathrm{foot}$ = {{ rho_foot }} and
    $c_{p,\mathrm{foot}}$ = {{ cp_foot }}.

  For the first few seconds, treat foot and floor as semi-infinite solids in perfect contact.
figure:
  kind: semi-infinite
  label: [Floor, T_i]
  face: {surface: [Sole, T_1], heat_in: q_1}
  note: T_foot
assumptions:
  - Conduction is one-dimensional, and the properties are constant.
  - There is no contact resistance, and blood flow has had no time to act.
solve:
  b_1:
    equation: sqrt(k_1 * rho_1 * cp_1 / (k_foot * rho_foot * cp_foot))
    say: >-
      A sudden change at a solid's face drives a flux in proportion to its effusivity,
      $\sqrt{k\rho c_p}$. Compare the floor's with the foot's.
  T_1:
    equation: (T_foot + b_1 * T_i) / (1 + b_1)
    say: The flux out of the foot is the flux into the floor. Both fall with time in the same way, so the interface stays at one temperature.
  b_2: sqrt(k_2 * rho_2 * cp_2 / (k_foot * rho_foot * cp_foot))
  T_2: (T_foot + b_2 * T_i) / (1 + b_2)
  alpha_1: diffusivity(k_1, rho_1, cp_1)
  q_1:
    equation: semi_infinite_step_flux(k_1, T_1, T_i, t, alpha_1)
    say: The stone is a semi-infinite solid whose face has been stepped to the contact temperature.
ask:
  T_1:
    prompt: Find the temperature of the sole that is on the {{ stone }}.
    unit: degC
    points: 2
  T_2:
    prompt: Find the temperature of the sole that is on the {{ wood }}.
    unit: degC
  q_1:
    prompt: Find the heat flux into the {{ stone }}, {{ t }} after contact.
    unit: W/m^2
comment: >-
  Skin senses its own temperature, and not the floor's. The interface lies nearer to the solid with the
  larger effusivity, which is also why hot metal burns where wood at the same temperature does not.
hints:
  - After a step $\Delta T$ at its face, a semi-infinite solid takes in the flux $\sqrt{k\rho c_p}\,\Delta T/\sqrt{\pi t}$.
  - Set the flux out of the foot equal to the flux into the floor.
mistakes:
  - say: This takes the plain mean of the two temperatures. Each must be weighted by its solid's effusivity.
    with:
      T_1: (T_foot + T_i) / 2
      T_2: (T_foot + T_i) / 2
  - say: This weights each temperature by the other solid's effusivity.
    with:
      T_1: (b_1 * T_foot + T_i) / (1 + b_1)
      T_2: (b_2 * T_foot + T_i) / (1 + b_2)
  - say: This raises the floor's face to the foot's first temperature. The sole cools on contact.
    with:
      q_1: semi_infinite_step_flux(k_1, T_foot, T_i, t, alpha_1)
examples:
  - given:
      T_foot: 33 degC
      T_i: 12 degC
      t: 5 s
      k_foot: 0.37 W/(m*K)
      stone: granite
      wood: oak
    answers:
      T_1: 18.937 degC
      T_2: 26.844 degC
      q_1: 4174 W/m^2
    source: model-computed by a root search on the two fluxes
