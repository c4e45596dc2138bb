title: Warming up the soleplate of an iron
chapter: 4
tags: [convection, lumped, energy balance]
difficulty: medium
given:
  P: {value: 600 to 1000 W step 50, us: W}
  m: 0.45 to 0.8 kg step 0.05
  A: 0.03 to 0.05 m^2 step 0.002
  cp: 900 to 960 J/(kg*K) step 10
  h: 16 to 26 W/(m^2*K) step 1
  T_inf: 16 to 26 degC step 1
  T_off: 170 to 210 degC step 5
  T_on: 135 to 155 degC step 5
statement: |
  The aluminium soleplate of an iron has a mass of $m$ = {{ m }} and $c_p$ = {{ cp }}. It stands in a
  room at $T_\infty$ = {{ T_inf }}, and loses heat from an area $A$ = {{ A }} with a constant
  coefficient $h$ = {{ h }}, which includes radiation. Treat it as one lump.

  The plate starts at the room's temperature, and its element delivers $P$ = {{ P }}. A thermostat cuts
  the power at $T_\mathrm{off}$ = {{ T_off }}, and restores it at $T_\mathrm{on}$ = {{ T_on }}.
figure:
  - kind: plate
    label: [Soleplate, m]
    top: {fluid: [Room, T_inf, h], surface: A}
    bottom: {heat_in: P}
  - kind: plot
    x: {name: time, from: 0, to: t_heat + t_cool, unit: s, label: Time}
    y: {label: Temperature of the plate, unit: degC}
    curves:
      - y: T_ss + (T_inf - T_ss) * exp(-time / tau)
        to: t_heat
      - y: T_inf + (T_off - T_inf) * exp(-(time - t_heat) / tau)
        from: t_heat
    marks:
      - {y: T_off, label: T_off}
      - {y: T_on, label: T_on}
assumptions:
  - The plate's temperature is uniform at each moment, and it takes all of the element's power.
  - The coefficient and the specific heat are constant.
solve:
  tau:
    equation: m * cp / (h * A)
    say: The plate stores what the element supplies, less what the room takes. The power does not alter the time constant.
  T_ss:
    equation: T_inf + P / (h * A)
    say: >-
      The power sets the temperature that the plate heads for, at which loss would equal supply. The
      thermostat stops it far short of that.
  t_heat:
    equation: tau * ln((T_ss - T_inf) / (T_ss - T_off))
    say: The gap to that temperature decays exponentially.
  t_cool:
    equation: lumped_time(T_off, T_inf, T_on, tau)
    say: With the power off, the plate heads for the room's temperature instead.
ask:
  tau:
    prompt: Find the plate's time constant.
    unit: s
  t_heat:
    prompt: How long after switching on does the thermostat first cut the power?
    unit: s
    points: 2
  t_cool:
    prompt: For how long does the power then stay off?
    unit: s
comment: >-
  The heating curve is nearly straight, because the loss is small beside the power. The same surplus
  would ruin the plate if the thermostat stuck, which is why an iron also has a thermal fuse.
hints:
  - While the power is on, $m c_p\,dT/dt = P - hA(T - T_\infty)$.
  - Measure the temperature from the value at which the right side would be zero.
mistakes:
  - say: This neglects the heat that the plate loses while it warms.
    with:
      t_heat: m * cp * (T_off - T_inf) / P
  - say: This holds the loss at its first value while the plate cools. It falls with the temperature.
    with:
      t_cool: tau * (T_off - T_on) / (T_off - T_inf)
  - say: This uses a base-10 logarithm. Exponential decay is undone by the natural logarithm.
    with:
      t_heat: t_heat / ln(10)
      t_cool: t_cool / ln(10)
examples:
  - given:
      P: 700 W
      m: 0.6 kg
      A: 0.034 m^2
      cp: 960 J/(kg*K)
      h: 26 W/(m^2*K)
      T_inf: 17 degC
      T_off: 200 degC
      T_on: 155 degC
    answers:
      tau: 651.58 s
      t_heat: 171.23 s
      t_cool: 183.9 s
    source: model-computed by numerical integration of the energy balance
