title: Warming a dryer's air in a bank of tubes
chapter: 5
tags: [convection, forced convection, cross flow, tube bank]
difficulty: hard
given:
  V: 2.5 to 6 m/s step 0.25
  D: [16 mm, 18 mm, 20 mm, 22 mm, 25 mm]
  pitch_ratio: 1.5 to 2.2 step 0.1
  S:
    equation: pitch_ratio * D
    unit: mm
    figures: 2
  n_rows: 20 to 28 step 1
  T_in: 5 to 25 degC step 1
  T_s: 100 to 140 degC step 5
  rho:
    equation: air_rho(0.68 * T_in + 0.32 * T_s)
    unit: kg/m^3
  mu:
    equation: air_mu(0.68 * T_in + 0.32 * T_s)
    unit: Pa*s
  k:
    equation: air_k(0.68 * T_in + 0.32 * T_s)
    unit: W/(m*K)
  cp:
    equation: air_cp(0.68 * T_in + 0.32 * T_s)
    unit: J/(kg*K)
  Pr_s:
    equation: air_Pr(T_s)
statement: |
  Air for a spray dryer approaches a bank of steam-heated tubes at $V$ = {{ V }} and
  $T_\mathrm{in}$ = {{ T_in }}. The tubes have a diameter of $D$ = {{ D }} and a surface temperature of
  $T_s$ = {{ T_s }}. They stand in line on a square pitch $S$ = {{ S }}, and the air crosses
  {{ n_rows }} rows.

  Take $\rho$ = {{ rho }}, $\mu$ = {{ mu }}, $k$ = {{ k }} and $c_p$ = {{ cp }} for the air everywhere,
  the inlet included. At the tubes' temperature, $\mathrm{Pr}_s$ = {{ Pr_s }}. Use Zukauskas's
  correlation for 20 rows or more, with Re based on the diameter and the greatest speed:

  $$\mathrm{Nu} = 0.27\,\mathrm{Re}^{0.63}\,\mathrm{Pr}^{0.36}\,(\mathrm{Pr}/\mathrm{Pr}_s)^{1/4}$$
figure:
  kind: tube-bank
  arrangement: in-line
  inlet: [Air, V, T_in]
  outlet: T_out
  surface: T_s
  diameter: D
  transverse_pitch: S
  longitudinal_pitch: S
  note: "{{ n_rows }} rows"
assumptions:
  - The flow is steady, and no air bypasses the bank.
  - The tubes are isothermal, radiation is negligible and the properties are constant.
solve:
  V_max:
    equation: bank_speed_inline(V, S, D)
    say: The air that approaches across one pitch must squeeze through one gap.
  Re: reynolds_dynamic(rho, V_max, D, mu)
  Pr: prandtl(mu, cp, k)
  Nu: Nu_bank_inline(Re, Pr, Pr_s)
  h: film_coefficient(Nu, k, D)
  NTU:
    equation: pi * D * n_rows * h / (rho * V * S * cp)
    say: >-
      Follow a strip of air one pitch wide, which passes one tube in each row. Compare the conductance
      of those tubes with the strip's heat capacity rate.
  T_out:
    equation: T_s - (T_s - T_in) * exp(-NTU)
    say: As inside a tube, the air nears the surface's temperature exponentially.
ask:
  V_max:
    prompt: Find the greatest mean speed of the air, between two tubes of a row.
    unit: m/s
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
    points: 2
  T_out:
    prompt: Find the temperature of the air that leaves the bank.
    unit: degC
    points: 2
comment: >-
  Each row closes the same fraction of the difference that is left, so the last row heats the air
  least. It costs the fan as much as any other.
hints:
  - Conservation of mass gives the speed in the gaps.
  - Write an energy balance for a strip of air one pitch wide. Its mass flow follows from the approach speed.
mistakes:
  - say: This bases Re on the approach speed. The correlation uses the speed in the gaps.
    with:
      Re: rho * V * D / mu
  - say: This finds the mass flow from the speed in the gaps and the full pitch. Match the speed to its area.
    with:
      NTU: pi * D * n_rows * h / (rho * V_max * S * cp)
  - say: This applies the inlet's difference to every row. It shrinks as the air warms.
    with:
      T_out: T_in + NTU * (T_s - T_in)
