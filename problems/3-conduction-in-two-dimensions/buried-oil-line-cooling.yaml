title: How far can warm oil travel in a buried line?
chapter: 3
tags: [shape factor, resistance network, energy balance, design]
difficulty: hard
given:
  D: [219 mm, 273 mm, 324 mm]
  t: 25 to 60 mm step 5
  k_ins: 0.03 to 0.05 W/(m*K) step 0.005
  z: 1 to 1.8 m step 0.1
  k_soil: 0.6 to 1.4 W/(m*K) step 0.1
  T_in: 60 to 80 degC step 2
  T_ground: 0 to 10 degC step 1
  T_min: 30 to 42 degC step 2
  m_dot: 12 to 26 kg/s step 1
  c_p: 1900 to 2100 J/(kg*K) step 50
statement: |
  Waxy crude oil enters a buried pipeline at $T_\mathrm{in}$ = {{ T_in }}, flowing at
  $\dot{m}$ = {{ m_dot }} with $c_p$ = {{ c_p }}. The pipe has outer diameter $D$ = {{ D }}, and a
  foam jacket of thickness $t$ = {{ t }} and conductivity $k_\mathrm{ins}$ = {{ k_ins }}. Its axis
  lies at depth $z$ = {{ z }} in soil of conductivity $k_\mathrm{soil}$ = {{ k_soil }}, under level
  ground at $T_\mathrm{ground}$ = {{ T_ground }}.

  Neglect the resistances of the oil film and the steel, and heating by friction. A length $L$ of
  buried cylinder whose outer diameter is $D_o$ has the shape factor $S = 2 \pi L / \ln(4z/D_o)$.
figure:
  - kind: buried
    shape: pipe
    label: [Jacketed pipe]
    ground: T_ground
    soil: [Soil, k_soil]
    diameter: D_o
    depth: z
    heat: Qp_in
  - kind: plot
    x: {name: x, from: 0, to: 2 * L_max, unit: km, label: Distance along the line}
    y: {label: Temperature of the oil, unit: degC}
    curves: T_ground + (T_in - T_ground) * exp(-x / (m_dot * c_p * Rp_total))
    marks: [{y: T_min}, {x: L_max, y: T_min, label: L_max}]
assumptions:
  - The state is steady, with constant properties, and conduction along the line is negligible.
  - The jacket's outer surface is isothermal at each section.
  - The pipe is at the oil's temperature, and friction adds no heat.
solve:
  D_o: {equation: D + 2 * t, unit: mm}
  Rp_ins: ln(D_o / D) / (2 * pi * k_ins)
  Rp_soil:
    equation: ln(4 * z / D_o) / (2 * pi * k_soil)
    say: >-
      The soil's resistance is $1/(kS)$, here for unit length. The soil touches the jacket, so that
      is the diameter to use.
  Rp_total: Rp_ins + Rp_soil
  Qp_in: (T_in - T_ground) / Rp_total
  L_max:
    equation: m_dot * c_p * Rp_total * ln((T_in - T_ground) / (T_min - T_ground))
    say: >-
      On each short length, the oil gives up what the circuit conducts away. The loss dwindles as
      the oil cools, so its excess over the ground decays exponentially.
ask:
  Rp_soil:
    prompt: >-
      Find the soil's resistance $R'$, which is the temperature drop across it divided by the heat
      loss per unit length.
    unit: m*K/W
  Qp_in:
    prompt: Find the heat loss per unit length at the inlet.
    unit: W/m
  L_max:
    prompt: >-
      Wax forms below $T_\mathrm{min}$ = {{ T_min }}. How far can the oil travel before it must be
      reheated?
    unit: km
    points: 2
comment: >-
  The product $\dot{m} c_p R'_\mathrm{total}$ is the distance over which the oil's excess falls by a
  factor $e$. A slower flow shortens it in proportion, which is why a line is most at risk when it
  runs below capacity.
hints:
  - The jacket and the soil are in series.
  - >-
    The loss per unit length changes along the line. Write an energy balance on a short length, and
    integrate.
mistakes:
  - say: This uses the bare pipe's diameter for the soil, which touches the outside of the jacket.
    with:
      Rp_soil: ln(4 * z / D) / (2 * pi * k_soil)
  - say: This measures the depth to the top of the jacket. The formula takes the depth of the axis.
    with:
      z: z - D / 2 - t
  - say: This leaves the soil out of the circuit.
    with:
      Rp_total: Rp_ins
  - say: This keeps the inlet's loss all along the line, but the loss falls as the oil cools.
    with:
      L_max: m_dot * c_p * (T_in - T_min) / Qp_in
examples:
  - given:
      D: 273 mm
      t: 25 mm
      k_ins: 0.05 W/(m*K)
      z: 1.3 m
      k_soil: 0.6 W/(m*K)
      T_in: 76 degC
      T_ground: 2 degC
      T_min: 36 degC
      m_dot: 22 kg/s
      c_p: 2050 J/(kg*K)
    answers:
      Rp_soil: 0.73709 m*K/W
      Qp_in: 58.157 W/m
      L_max: 44.630 km
    source: model-computed, by integrating the stream's balance numerically
