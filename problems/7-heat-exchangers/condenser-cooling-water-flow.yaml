title: How much water does a chiller's condenser need?
chapter: 7
tags: [heat exchanger, condenser, effectiveness, design, implicit]
difficulty: hard
given:
  T_sat: 38 to 48 degC step 1
  T_in: 16 to 26 degC step 1
  U: 900 to 1500 W/(m^2*K) step 50
  A: 3 to 9 m^2 step 0.5
  loading: 0.52 to 0.7 step 0.02
  Q: {equation: loading * U * A * (T_sat - T_in), unit: kW, figures: 2}
  cp: 4180 J/(kg*K)
statement: |
  The condenser of a chiller must reject $Q$ = {{ Q }} while the refrigerant in its shell condenses at
  $T_\mathrm{sat}$ = {{ T_sat }}. Cooling water, with $c_p$ = {{ cp }}, enters the tubes at
  $T_\mathrm{in}$ = {{ T_in }}, and a valve sets its flow.

  The heat transfer area is $A$ = {{ A }}. Take the overall coefficient as $U$ = {{ U }} at any flow,
  and the whole shell side as being at the saturation temperature. Neglect losses to the surroundings.
figure:
  - kind: exchanger
    arrangement: condenser
    hot_in: [Vapour, T_sat]
    hot_out: [Liquid, T_sat]
    cold_in: [Water, m_dot, T_in]
    cold_out: T_out
    label: [U, A]
  - kind: plot
    x: {name: m_dot, from: 0.05 * m_dot, to: 5 * m_dot, label: Flow of water}
    y: {label: Heat rejected, unit: kW}
    curves:
      - y: eps * m_dot * cp * (T_sat - T_in)
    marks:
      - {x: m_dot, y: Q, label: m_dot}
      - {y: Q_limit, label: Q_limit}
assumptions:
  - The flow is steady, and no heat leaks to the surroundings.
  - The refrigerant is neither superheated nor subcooled.
  - The overall coefficient and the water's specific heat are constant.
solve:
  Q_limit:
    equation: U * A * (T_sat - T_in)
    say: An endless flow would not warm at all, so the inlet difference would act on the whole area.
  m_dot:
    equation: Q = eps * m_dot * cp * (T_sat - T_in)
    between: 0.0001[kg/s] and 10000[kg/s]
    say: >-
      The refrigerant stays at one temperature, so the water has the smaller capacity rate. Its flow
      appears in the effectiveness too, so try values until the duty is met.
  NTU: U * A / (m_dot * cp)
  eps: effectiveness_phase_change(NTU)
  T_out:
    equation: T_in + Q / (m_dot * cp)
    say: The water's energy balance gives its outlet.
ask:
  Q_limit:
    prompt: What is the greatest rate at which the condenser could reject heat, with any flow of water?
    unit: kW
  m_dot:
    prompt: Find the mass flow rate of water that gives the required duty.
    unit: kg/s
    us: lb/hr
    points: 3
    tolerance: 2%
    tolerance_reason: It is found by trial and error, and the duty changes slowly with it.
  T_out:
    prompt: Find the outlet temperature of the water at that flow.
    unit: degC
    tolerance: 0.5 K
    tolerance_reason: It inherits the error left in the flow.
comment: >-
  As a check, $UA$ times the log-mean difference returns the duty. Doubling the flow would fall far
  short of doubling the duty, because the area and not the water soon sets the limit.
hints:
  - With a condensing stream, the effectiveness is $1 - \exp(-\mathrm{NTU})$.
  - Guess a flow, find NTU, the effectiveness and the duty, and adjust the guess.
mistakes:
  - say: This lets the water leave at the refrigerant's temperature, which would take an endless area.
    with:
      eps: 1
  - say: This uses the arithmetic mean of the end differences, which overstates the log-mean.
    with:
      eps: NTU / (1 + NTU / 2)
  - say: This uses the effectiveness for equal capacity rates. A condensing stream makes their ratio zero.
    with:
      eps: NTU / (1 + NTU)
examples:
  - given:
      T_sat: 45 degC
      T_in: 21 degC
      U: 1300 W/(m^2*K)
      A: 6 m^2
      Q: 130 kW
      cp: 4180 J/(kg*K)
    answers:
      Q_limit: 187.2 kW
      m_dot: 2.3933 kg/s
      T_out: 33.995 degC
    source: model-computed by iteration on the ht library's log-mean
