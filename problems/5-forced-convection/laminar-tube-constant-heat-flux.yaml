title: The hottest point of a trace-heated tube
chapter: 5
tags: [convection, forced convection, tube flow, laminar, energy balance]
difficulty: medium
given:
  m_dot: 4 to 7 g/s step 0.2
  D: [8 mm, 10 mm, 12 mm]
  L: 5 to 7 m step 0.25
  T_in: 10 to 22 degC step 1
  q_s: 2000 to 3800 W/m^2 step 100
  mu:
    equation: water_mu(T_in + q_s * pi * D * L / (2 * m_dot * 4180[J/(kg*K)]))
    unit: Pa*s
  k:
    equation: water_k(T_in + q_s * pi * D * L / (2 * m_dot * 4180[J/(kg*K)]))
    unit: W/(m*K)
  cp:
    equation: water_cp(T_in + q_s * pi * D * L / (2 * m_dot * 4180[J/(kg*K)]))
    unit: J/(kg*K)
statement: |
  Rinse water flows at $\dot{m}$ = {{ m_dot }} through a tube of bore $D$ = {{ D }} and length
  $L$ = {{ L }}, which it enters at $T_\mathrm{in}$ = {{ T_in }}. An electric tape under the lagging
  supplies a uniform flux $q_s$ = {{ q_s }}, measured at the inner wall. At its bulk mean temperature,
  the water has $\mu$ = {{ mu }}, $k$ = {{ k }} and $c_p$ = {{ cp }}.

  The flow is fully developed by the outlet. It is laminar if Re is below 2100, and Nu is then 3.66
  for an isothermal wall or 4.36 for a uniform flux.
figure:
  kind: tube
  inlet: [Water, m_dot, T_in]
  outlet: T_out
  heat_in: q_s
  diameter: D
  length: L
assumptions:
  - The flow is steady and fully developed at the outlet, and buoyancy is negligible.
  - No heat is conducted along the wall, and the properties are constant.
solve:
  Q:
    equation: q_s * pi * D * L
    say: The flux is known, so an energy balance gives the outlet temperature with no need of a coefficient.
  T_out: T_in + Q / (m_dot * cp)
  Re: reynolds_tube(m_dot, D, mu)
  Nu:
    equation: Nu_tube_uniform_flux(Re)
    say: The flow is laminar, and the tape fixes the flux.
  h: film_coefficient(Nu, k, D)
  T_wall_out:
    equation: T_out + q_s / h
    say: The wall must stand above the water beside it by enough to drive that flux.
ask:
  T_out:
    prompt: Find the bulk temperature at the outlet.
    unit: degC
  Re:
    prompt: Find the Reynolds number.
  h:
    prompt: Find the convection coefficient at the outlet.
    unit: W/(m^2*K)
  T_wall_out:
    prompt: Find the highest temperature of the inner wall.
    unit: degC
    points: 2
comment: >-
  The bulk temperature rises in a straight line. Once the flow has developed, the wall's rises parallel
  to it, so a cut-out belongs at the outlet end of the tape.
hints:
  - Start with an energy balance on the whole tube.
  - The wall is hottest where the water is hottest and the coefficient least.
mistakes:
  - say: This uses the Nusselt number for an isothermal wall. The tape fixes the flux.
    with:
      Nu: 3.66
  - say: This adds the film's difference to the mean temperature of the water. Use the local bulk temperature.
    with:
      T_wall_out: (T_in + T_out) / 2 + q_s / h
  - say: This applies the flux to the tube's cross-section. It enters through the curved wall.
    with:
      Q: q_s * pi * D^2 / 4
