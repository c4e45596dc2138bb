title: The sight glass of a dryer
chapter: 1
tags: [conduction, plane wall]
difficulty: easy
given:
  L: 12 to 30 mm step 2
  k: 1.0 to 1.2 W/(m*K) step 0.05
  T_hot: 120 to 170 degC step 5
  T_cold: 70 to 95 degC step 5
  rho: {value: 2230 kg/m^3, irrelevant: true}
  cp: {value: 0.83 kJ/(kg*K), irrelevant: true}
statement: |
  An industrial dryer has a sight glass of thickness $L$ = {{ L }}. The maker's data sheet gives
  density $\rho$ = {{ rho }}, specific heat $c_p$ = {{ cp }} and conductivity $k$ = {{ k }}. After
  hours of running, its faces are steady at $T_\mathrm{hot}$ = {{ T_hot }} and
  $T_\mathrm{cold}$ = {{ T_cold }}. Neglect radiation through the glass.
figure:
  kind: wall
  layers:
    - {label: [Glass, k, rho, cp], thickness: L}
  left: T_hot
  right: T_cold
  heat: q
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
solve:
  q:
    equation: k * (T_hot - T_cold) / L
    say: In a steady state nothing is being stored, so only the conductivity matters.
ask:
  q: {prompt: Find the heat flux through the glass., unit: W/m^2, points: 2}
  capacity:
    prompt: Another glass has the same conductivity and twice the density. With the same face temperatures, how does its steady flux compare?
    right: It is the same.
    wrong:
      - {text: It is half as large., say: 'Density affects how much energy is stored. Is any being stored here?'}
      - {text: It is twice as large., say: Look at which properties appear in Fourier's law.}
    explain: Density and specific heat decide how long the glass takes to warm up, and not the flux once it has.
hints:
  - Not every property on a data sheet is needed. Ask whether the glass is storing energy.
mistakes:
  - say: The thickness is missing. The gradient is the temperature difference divided by it.
    with:
      q: q * L / 1[m]
  - say: A temperature difference needs no conversion to an absolute scale.
    with:
      q: k * (T_hot - T_cold + 273.15[K]) / L
