title: A bare heating main in a basement
chapter: 6
tags: [convection, natural convection, cylinder]
difficulty: easy
given:
  D: [42.2 mm, 48.3 mm, 60.3 mm, 73 mm, 88.9 mm, 114 mm, 141 mm]
  L: 8 to 30 m step 1
  T_s: 55 to 90 degC step 1
  T_inf: 10 to 22 degC step 1
  t: 8 to 18 hr step 1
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
  A horizontal heating main of outer diameter $D$ = {{ D }} crosses a basement with no lagging for
  a length $L$ = {{ L }}. While the boiler runs, the pipe's surface is at $T_s$ = {{ T_s }} and the
  still air round it is at $T_\infty$ = {{ T_inf }}.

  At the film temperature, air has $\nu$ = {{ nu }}, $k$ = {{ k }}, $\mathrm{Pr}$ = {{ Pr }} and
  $\beta$ = {{ beta }}. Use the Churchill–Chu correlation for a horizontal cylinder, which holds for
  Ra up to 10¹²:

  $$\mathrm{Nu} = \left(0.60 + \frac{0.387\,\mathrm{Ra}^{1/6}}{[1 + (0.559/\mathrm{Pr})^{9/16}]^{8/27}}\right)^2$$
figure:
  kind: free-convection
  shape: cylinder
  fluid: [Still air, T_inf]
  surface: T_s
  diameter: D
  heat_out: Qp
  note: L
assumptions:
  - The pipe is long, isothermal and clear of the walls and ceiling.
  - The air moves only by its own buoyancy.
  - Properties are constant at the film temperature.
solve:
  dT: T_s - T_inf
  Ra:
    equation: rayleigh(beta, dT, D, nu, Pr)
    say: The air rises round the pipe and not along it, so the diameter is the length that matters.
  Nu: Nu_horizontal_cylinder(Ra, Pr)
  h: film_coefficient(Nu, k, D)
  Qp:
    equation: h * pi * D * dT
    say: Unit length of pipe has a surface equal to its circumference.
  E:
    equation: Qp * L * t
    say: The rate is steady while the boiler runs.
ask:
  Ra:
    prompt: Find the Rayleigh number.
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
  Qp:
    prompt: Find the rate of heat loss by convection, per unit length of pipe.
    unit: W/m
  E:
    prompt: How much energy does the bare length lose by convection in a run of {{ t }}?
    unit: MJ
comment: >-
  Radiation from a painted or rusty pipe would roughly double this loss, and lagging would cut both
  parts of it.
hints:
  - For a horizontal cylinder, Ra and Nu are based on the diameter.
  - The heat leaves through the curved surface, not through the cross-section.
mistakes:
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, D, nu)
  - say: This bases Ra and Nu on the radius. The correlation is written for the diameter.
    with:
      Ra: rayleigh(beta, dT, D / 2, nu, Pr)
      h: Nu * k / (D / 2)
  - say: This uses the constants for a vertical plate. Those for a horizontal cylinder differ.
    with:
      Nu: Nu_vertical_churchill_chu(Ra, Pr)
  - say: This uses the area of the pipe's cross-section. The heat leaves through its curved surface.
    with:
      Qp: h * pi * D^2 / 4 * dT / 1[m]
