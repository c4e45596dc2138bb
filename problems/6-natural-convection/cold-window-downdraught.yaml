title: The draught from a cold window
chapter: 6
tags: [convection, natural convection, vertical plate]
difficulty: medium
given:
  H: [0.5 m, 0.55 m, 0.6 m, 0.65 m, 0.7 m, 1.2 m, 1.4 m, 1.6 m, 1.8 m, 2.1 m]
  W: 0.8 to 2.4 m step 0.1
  T_s: 1 to 10 degC step 1
  T_inf: 19 to 24 degC step 1
  nu:
    equation: air_nu((T_s + T_inf) / 2)
    unit: m^2/s
  k:
    equation: air_k((T_s + T_inf) / 2)
    unit: W/(m*K)
  Pr:
    equation: air_Pr((T_s + T_inf) / 2)
require:
  - Ra < 0.8e9 or Ra > 1.25e9
statement: |
  On a winter night, the inner face of a single-glazed window is at $T_s$ = {{ T_s }}. The window has
  height $H$ = {{ H }} and width $W$ = {{ W }}, and the air in the room is still, dry and at
  $T_\infty$ = {{ T_inf }}.

  Treat air as an ideal gas, and take all its properties, $\beta$ included, at the film temperature.
  There it has $\nu$ = {{ nu }}, $k$ = {{ k }} and
  $\mathrm{Pr}$ = {{ Pr }}. For a vertical plate, $\mathrm{Nu} = a\,\mathrm{Ra}^m$, with these constants.

  - Laminar, Ra from 10⁴ to 10⁹: $a$ = 0.59 and $m$ = 1/4
  - Turbulent, Ra from 10⁹ to 10¹²: $a$ = 0.13 and $m$ = 1/3
figure:
  kind: free-convection
  shape: vertical-plate
  cold: true
  fluid: [Room air, T_inf]
  surface: [Glass, T_s]
  height: H
  heat_in: Q
  note: W
assumptions:
  - The glass is an isothermal vertical plate in a steady state, and no water condenses on it.
  - The air moves only by its own buoyancy.
  - Air is an ideal gas, with constant properties at the film temperature.
solve:
  T_f:
    equation: film_temperature(T_s, T_inf)
    unit: K
    say: The expansion coefficient of an ideal gas is one over its absolute temperature.
  beta: ideal_gas_beta(T_f)
  dT:
    equation: T_inf - T_s
    say: >-
      Chilled air sinks just as warmed air rises. The flow is the same upside down, so the
      correlations apply with the size of the difference.
  Ra: rayleigh(beta, dT, H, nu, Pr)
  Nu:
    equation: Nu_vertical_laminar(Ra) if Ra <= 1e9 else Nu_vertical_turbulent(Ra)
    say: The Rayleigh number decides which pair of constants applies.
  h: film_coefficient(Nu, k, H)
  Q: h * H * W * dT
ask:
  Ra:
    prompt: Find the Rayleigh number, as a positive number.
  h:
    prompt: Find the mean convection coefficient.
    unit: W/(m^2*K)
  Q:
    prompt: Find the rate at which the air gives heat to the glass by convection.
    unit: W
  fastest:
    prompt: Where does the air give heat to the glass fastest, for unit area?
    right: At the top of the glass.
    wrong:
      - text: At the foot of the glass.
        say: That is so for a heated plate. Where does this boundary layer start?
      - text: Halfway up the glass.
        say: By then the layer has thickened, and it insulates the glass.
    explain: Chilled air sinks, so the layer starts at the top edge, where it is too thin to insulate.
comment: >-
  The chilled layer spills off the sill and across the floor, where it feels like a leak even when
  the window is airtight. A radiator under the window sends up a plume to meet it.
hints:
  - For an ideal gas, $\beta = 1/T_f$, with the film temperature on an absolute scale.
  - Find Ra before choosing the constants.
mistakes:
  - say: This finds β from the film temperature in degrees Celsius. It needs an absolute temperature.
    with:
      beta: 1 / (T_f - 273.15[K])
  - say: This finds β from the film temperature in degrees Fahrenheit. It needs an absolute temperature.
    with:
      beta: 1 / (T_f - 459.67[degR])
  - say: This uses the Grashof number for the Rayleigh number, which also has the factor Pr.
    with:
      Ra: grashof(beta, dT, H, nu)
  - say: This uses the constants of the other regime. Compare Ra with the two ranges.
    with:
      Nu: 0.13 * Ra^(1/3) if Ra <= 1e9 else 0.59 * Ra^(1/4)
examples:
  - given:
      H: 0.55 m
      W: 0.9 m
      T_s: 5 degC
      T_inf: 23 degC
      nu: 1.46e-05 m^2/s
      k: 0.0254 W/(m*K)
      Pr: 0.709
    answers:
      Ra: 3.4018e8
      h: 3.7004 W/(m^2*K)
      Q: 32.971 W
    source: model-computed with the ht library's power laws
