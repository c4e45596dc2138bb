title: Warming a sample line in a bath
chapter: 5
tags: [convection, forced convection, tube flow, laminar]
difficulty: medium
given:
  m_dot: 2 to 4 g/s step 0.1
  D: [5 mm, 6 mm, 8 mm, 10 mm]
  L: 3 to 5 m step 0.25
  T_in: 10 to 25 degC step 1
  T_s: 55 to 85 degC step 1
  mu:
    equation: water_mu(0.55 * T_in + 0.45 * T_s)
    unit: Pa*s
  k:
    equation: water_k(0.55 * T_in + 0.45 * T_s)
    unit: W/(m*K)
  cp:
    equation: water_cp(0.55 * T_in + 0.45 * T_s)
    unit: J/(kg*K)
statement: |
  Water for an analyser flows at $\dot{m}$ = {{ m_dot }} through a straight tube of bore $D$ = {{ D }}
  and length $L$ = {{ L }}. It enters at $T_\mathrm{in}$ = {{ T_in }}, and a stirred bath holds the
  tube's wall at $T_s$ = {{ T_s }}. Near its bulk mean temperature, the water has $\mu$ = {{ mu }},
  $k$ = {{ k }} and $c_p$ = {{ cp }}.

  Take the flow as fully developed over the whole length. It is laminar if Re is below 2100, and Nu is
  then 3.66 for an isothermal wall or 4.36 for a uniform flux.
figure:
  - kind: tube
    inlet: [Water, m_dot, T_in]
    outlet: T_out
    surface: T_s
    diameter: D
    length: L
  - kind: plot
    x: {name: x, from: 0, to: L, unit: m, label: Distance from the inlet}
    y: {label: Bulk temperature, unit: degC}
    curves:
      - y: outlet_temperature(T_in, T_s, h, pi * D * x, m_dot, cp)
    marks:
      - {y: T_s, label: T_s}
assumptions:
  - The flow is steady and fully developed, and buoyancy is negligible.
  - The wall is isothermal, and the properties are constant.
solve:
  Re: reynolds_tube(m_dot, D, mu)
  Nu:
    equation: Nu_tube_isothermal(Re)
    say: The flow is laminar, and the bath fixes the wall's temperature.
  h: film_coefficient(Nu, k, D)
  A: pi * D * L
  T_out:
    equation: outlet_temperature(T_in, T_s, h, A, m_dot, cp)
    say: The driving difference shrinks as the water warms, so the water nears the wall's temperature exponentially.
  Q: stream_rate(m_dot, cp, T_in, T_out)
ask:
  Re:
    prompt: Find the Reynolds number.
  h:
    prompt: Find the convection coefficient.
    unit: W/(m^2*K)
  T_out:
    prompt: Find the bulk temperature at the outlet.
    unit: degC
    points: 2
  Q:
    prompt: At what rate does the water gain heat?
    unit: W
comment: >-
  The bore cancels from the product of coefficient and area, so a wider tube would give the same
  outlet temperature. The real one is a little higher, since the coefficient is larger near the inlet.
hints:
  - In a round tube, $\mathrm{Re} = 4\dot{m}/(\pi D\mu)$.
  - The difference between wall and water is not constant along the tube.
mistakes:
  - say: This uses the Nusselt number for a uniform flux. The bath fixes the wall's temperature.
    with:
      Nu: 4.36
  - say: This uses the arithmetic mean of the two end differences. The difference decays exponentially.
    with:
      T_out: T_in + (T_s - T_in) * h * A / (m_dot * cp + h * A / 2)
  - say: This applies the inlet's difference to the whole tube. It shrinks as the water warms.
    with:
      Q: h * A * (T_s - T_in)
