title: Insulating a curing oven that stands in still air
chapter: 6
tags: [convection, natural convection, vertical plate, radiation, plane wall, design]
difficulty: hard
given:
  H: 1.5 to 3 m step 0.1
  T_in: 180 to 320 degC step 10
  T_s: 42 to 55 degC step 1
  T_inf: 18 to 26 degC step 1
  k_ins: 0.05 to 0.075 W/(m*K) step 0.005
  cladding:
    one_of:
      - {finish: painted steel, eps: 0.9}
      - {finish: anodised aluminium, eps: 0.8}
      - {finish: weathered galvanised steel, eps: 0.3}
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
  beta:
    equation: ideal_gas_beta((T_s + T_inf) / 2)
    unit: 1/K
statement: |
  The vertical wall of a curing oven has height $H$ = {{ H }} and is at $T_\mathrm{in}$ = {{ T_in }}.
  It is to be covered with mineral wool of conductivity $k_\mathrm{ins}$ = {{ k_ins }}, and clad in a
  thin sheet of {{ finish }} with emissivity $\varepsilon$ = {{ eps }}. So that it is safe to touch,
  the cladding may be no hotter than $T_s$ = {{ T_s }}. The still air and the walls of the workshop
  are at $T_\infty$ = {{ T_inf }}.

  Treat the cladding as isothermal. At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }},
  $\mathrm{Pr}$ = {{ Pr }} and $\beta$ = {{ beta }}. For a vertical plate, use

  $$\mathrm{Nu} = \left(0.825 + \frac{0.387\,\mathrm{Ra}^{1/6}}{[1 + (0.492/\mathrm{Pr})^{9/16}]^{8/27}}\right)^2$$
figure:
  - kind: wall
    layers:
      - {label: [Mineral wool, k_ins], thickness: L}
    left: {surface: T_in}
    right:
      surface: [T_s, eps]
      fluid: [Still air, T_inf]
      heat_out: q_conv
      radiation_out: q_rad
    note: H
  - kind: circuit
    path:
      - node: T_in
      - '$L/k_\mathrm{ins}$'
      - node: T_s
      - parallel: [$1/h$, '$1/h_\mathrm{rad}$']
      - node: T_inf
    heat: q
assumptions:
  - Conduction through the wool is steady and one-dimensional, and the cladding adds no resistance.
  - The cladding is isothermal, grey and small beside the workshop.
  - The air's properties are constant at the film temperature.
solve:
  dT:
    equation: T_s - T_inf
    say: The thinnest layer puts the cladding at its limit. That fixes the loss, so start outside.
  Ra: rayleigh(beta, dT, H, nu, Pr)
  Nu: Nu_vertical_churchill_chu(Ra, Pr)
  h: film_coefficient(Nu, k, H)
  q_conv: h * dT
  q_rad:
    equation: radiation_flux(eps, T_s, T_inf)
    say: Radiation leaves the same surface, in parallel with convection.
  q: q_conv + q_rad
  L:
    equation: k_ins * (T_in - T_s) / q
    say: All that leaves the cladding has come through the wool by conduction.
ask:
  h:
    prompt: Find the convection coefficient with the cladding at its limit.
    unit: W/(m^2*K)
    points: 2
  q:
    prompt: Find the total heat flux that then leaves the cladding.
    unit: W/m^2
  L:
    prompt: Find the least thickness of mineral wool.
    unit: mm
  shiny:
    prompt: With that thickness kept, what would polished cladding of lower emissivity do?
    right: It would run hotter, and the oven would lose less heat.
    wrong:
      - text: It would run cooler, and the oven would lose less heat.
        say: Less heat through the same wool means a smaller temperature drop across it.
      - text: It would run hotter, and the oven would lose more heat.
        say: Hotter cladding leaves a smaller temperature drop to drive heat through the wool.
      - text: It would run cooler, and the oven would lose more heat.
        say: That is what a surface does when it radiates more readily.
    explain: >-
      Weaker radiation raises the outer resistance, which then takes more of the temperature drop. The
      total resistance rises too, so the loss falls.
comment: >-
  Because the surface temperature is specified, this design needs no iteration. Finding the surface
  temperature for a given thickness would.
hints:
  - Put the cladding at its limit, and find what it loses by convection and by radiation.
  - The same flux crosses the wool, between the oven wall and the cladding.
mistakes:
  - say: This leaves out radiation, which carries a good part of the loss in still air.
    with:
      q: q_conv
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, H, nu)
  - say: This puts the whole drop to the air across the wool, whose outer face is at the cladding.
    with:
      L: k_ins * (T_in - T_inf) / q
examples:
  - given:
      H: 2.3 m
      T_in: 200 degC
      T_s: 51 degC
      T_inf: 18 degC
      k_ins: 0.06 W/(m*K)
      eps: 0.3
      nu: 1.65e-05 m^2/s
      k: 0.027 W/(m*K)
      Pr: 0.706
      beta: 0.00325 1/K
    answers:
      h: 4.3311 W/(m^2*K)
      q: 208.5 W/m^2
      L: 42.878 mm
    source: model-computed by a search on the thickness, with the ht library's correlation
