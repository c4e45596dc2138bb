title: Sizing a thermocouple for a quick response
chapter: 4
tags: [convection, lumped, sphere, design]
difficulty: medium
given:
  rho: 8400 to 8900 kg/m^3 step 100
  cp: 400 to 460 J/(kg*K) step 10
  k: 20 to 30 W/(m*K) step 1
  h: 200 to 450 W/(m^2*K) step 10
  share:
    value: [90 percent, 95 percent, 98 percent, 99 percent]
    symbol: f
  t: 3 to 8 s step 0.5
  rate:
    value: 1.5 to 5 K/s step 0.5
    symbol: \dot{T}_\infty
statement: |
  A bare thermocouple is to watch the air in a duct, where the coefficient on its spherical bead will
  be $h$ = {{ h }}. After a sudden change in the air's temperature, the reading must cover {{ share }}
  of the change within $t$ = {{ t }}.

  The bead has $\rho$ = {{ rho }}, $c_p$ = {{ cp }} and $k$ = {{ k }}. Neglect radiation and conduction
  along the wires.
figure:
  kind: body
  shape: sphere
  label: Bead
  diameter: D
  outside: {fluid: [Air, h]}
assumptions:
  - The bead's temperature is uniform at each moment, as the Biot number confirms.
  - The coefficient does not depend on the bead's size, and the properties are constant.
solve:
  theta:
    equation: 1 - share
    say: Assume that the bead is one lump. The part of the change that it has yet to cover decays exponentially.
  tau: t / ln(1 / theta)
  L_c:
    equation: h * tau / (rho * cp)
    unit: mm
    say: The time constant fixes the ratio of volume to area, which for a sphere is a sixth of the diameter.
  D: 6 * L_c
  Bi:
    equation: lumped_biot(h, L_c, k)
    say: Now that the size is known, check the assumption.
  dT_lag:
    equation: rate * tau
    unit: delta_K
    say: To warm as fast as the air, the bead needs a steady inflow of heat, and so a steady difference.
ask:
  tau:
    prompt: Find the longest time constant that will do.
    unit: s
  D:
    prompt: Find the largest diameter that the bead may have.
    unit: mm
    points: 2
  Bi:
    prompt: Find that bead's Biot number, based on its volume divided by its surface area.
  dT_lag:
    prompt: The air now warms steadily at {{ rate }}. Once the start is forgotten, by how much does that bead read low?
    unit: delta_K
comment: >-
  The size of the sudden change never entered. A real bead's coefficient rises as it gets smaller, so a
  finer one gains twice over, at the cost of being fragile.
hints:
  - The part of the change that is still to come is $\exp(-t/\tau)$.
  - For the last part, write the bead's energy balance with its rate of warming equal to the air's.
mistakes:
  - say: This sets the exponential equal to the share covered. It is the share that is still to come.
    with:
      theta: share
  - say: This takes the radius as the lumped length, which is volume over surface area.
    with:
      D: 2 * L_c
  - say: This uses a base-10 logarithm. Exponential decay is undone by the natural logarithm.
    with:
      tau: t / log10(1 / theta)
examples:
  - given:
      rho: 8700 kg/m^3
      cp: 410 J/(kg*K)
      k: 25 W/(m*K)
      h: 420 W/(m^2*K)
      share: 98 percent
      t: 4.5 s
      rate: 2 K/s
    answers:
      tau: 1.1503 s
      D: 0.81266 mm
      Bi: 0.0022754
      dT_lag: 2.3006 delta_K
    source: model-computed by numerical integration of the energy balance
