title: The hot edge of an upright circuit board
chapter: 6
tags: [convection, natural convection, vertical plate, uniform flux]
difficulty: medium
given:
  H: 0.15 to 0.45 m step 0.01
  q_s: 100 to 300 W/m^2 step 10
  T_inf: 18 to 32 degC step 1
  T_f:
    equation: T_inf + q_s / 9.5[W/(m^2*K)]
    unit: degC
    step: 5
  nu: {equation: air_nu(T_f), unit: m^2/s}
  k: {equation: air_k(T_f), unit: W/(m*K)}
  Pr: {equation: air_Pr(T_f)}
  beta: {equation: ideal_gas_beta(T_f), unit: 1/K}
statement: |
  A circuit board of height $H$ = {{ H }} stands upright in still air at $T_\infty$ = {{ T_inf }}.
  Its components are spread evenly, so that its face gives a uniform flux $q_s$ = {{ q_s }} to the
  air by convection. At a height $x$ above the lower edge, the local Nusselt number is

  $$\mathrm{Nu}_x = \frac{h_x x}{k} = 0.60\,(\mathrm{Ra}_x^*)^{1/5}, \qquad \mathrm{Ra}_x^* = \frac{g \beta q_s x^4\,\mathrm{Pr}}{k \nu^2}$$

  for a modified Rayleigh number between 10⁵ and 10¹¹. At an estimated film temperature of
  {{ T_f }}, air has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and $\beta$ = {{ beta }}. Use
  these values throughout.
figure:
  - kind: free-convection
    shape: vertical-plate
    fluid: [Still air, T_inf]
    surface: Board
    height: H
    heat_out: q_s
  - kind: plot
    x: {name: x, from: 0, to: H, label: Height above the lower edge}
    y: {label: Board temperature, unit: degC}
    curves:
      - y: T_inf + dT_top * (x / H)^(1/5)
    marks:
      - {x: H / 2, y: T_mid, label: T_mid}
      - {x: H, y: T_top, label: T_top}
assumptions:
  - The flux is steady and uniform, and no heat is conducted along the board.
  - The boundary layer is laminar.
  - Properties are constant at the estimated film temperature.
solve:
  Ra_star:
    equation: rayleigh_flux(beta, q_s, H, k, nu, Pr)
    say: >-
      The temperature difference is unknown, so the ordinary Rayleigh number cannot be formed. The
      modified one is Ra times Nu, from which that difference cancels.
  Nu_top: Nu_vertical_flux_local(Ra_star)
  h_top: film_coefficient(Nu_top, k, H)
  dT_top:
    equation: q_s / h_top
    unit: delta_degC
    say: Newton's law of cooling holds at each height, with the local coefficient.
  T_top: T_inf + dT_top
  T_mid:
    equation: T_inf + dT_top * 0.5^(1/5)
    say: >-
      The local Nusselt number grows as $x^{4/5}$, so the coefficient falls as $x^{-1/5}$ and the
      excess over the air grows as $x^{1/5}$.
ask:
  Ra_star:
    prompt: Find the modified Rayleigh number at the top edge.
  h_top:
    prompt: Find the local convection coefficient at the top edge.
    unit: W/(m^2*K)
  T_top:
    prompt: Find the temperature of the board at the top edge.
    unit: degC
  T_mid:
    prompt: Find the temperature of the board halfway up.
    unit: degC
comment: >-
  Halfway up, the board has already reached 87% of its greatest excess over the air. A component
  that must stay cool gains much only if it sits close to the lower edge.
hints:
  - At the top edge, $x = H$.
  - The flux is the same everywhere, so the board is hottest where the local coefficient is least.
mistakes:
  - say: This leaves the Prandtl number out of the modified Rayleigh number.
    with:
      Ra_star: Ra_star / Pr
  - say: This uses the power 1/4 of an isothermal plate. With a uniform flux the power is 1/5.
    with:
      Nu_top: 0.60 * Ra_star^(1/4)
  - say: This lets the temperature rise in a straight line up the board. Find the local coefficient.
    with:
      T_mid: T_inf + dT_top / 2
