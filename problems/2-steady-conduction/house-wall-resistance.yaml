title: Thermal resistance of a masonry wall
chapter: 2
tags: [plane wall, conduction]
difficulty: easy
given:
  H: 2.4 to 3.6 m step 0.1
  W: 4 to 9 m step 0.5
  L: 0.2 to 0.38 m step 0.02
  k: 0.6 to 1.3 W/(m*K) step 0.05
  T_s_in: 12 to 18 degC step 1
  T_s_out: -6 to 5 degC step 1
statement: |
  An energy survey of a house includes its windowless north wall, a single layer of masonry of
  height $H$ = {{ H }}, width $W$ = {{ W }}, thickness $L$ = {{ L }} and conductivity $k$ = {{ k }}.
  Sensors fixed to the masonry give steady readings of $T_{s,\mathrm{in}}$ = {{ T_s_in }} on the
  inner face and $T_{s,\mathrm{out}}$ = {{ T_s_out }} on the outer face.
figure:
  kind: wall
  layers:
    - {label: [Masonry, k], thickness: L, fill: brick}
  left: T_s_in
  right: T_s_out
  heat: Q
  note: [H, W]
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - Each face is at a uniform temperature.
solve:
  A:
    equation: H * W
    say: The area that counts is the one that the heat crosses, the face of the wall.
  R_wall: wall_resistance(L, k, A)
  Q:
    equation: (T_s_in - T_s_out) / R_wall
    say: The readings are of the faces themselves, so no air film enters the circuit.
ask:
  R_wall:
    prompt: Find the conduction resistance of the whole wall.
    unit: K/W
  Q:
    prompt: Find the rate of heat loss through the wall.
    unit: W
comment: >-
  This is Fourier's law arranged like Ohm's law. The temperature difference plays the part of the
  voltage, and the heat rate that of the current.
hints:
  - >-
    A plane wall's resistance grows with its thickness, and falls with its conductivity and its
    area.
mistakes:
  - say: This is the value for unit area. Bring in the area of the wall.
    with:
      A: 1[m^2]
  - say: This leaves the thickness out of the resistance.
    with:
      R_wall: 1[m] / (k * A)
  - say: >-
      A temperature difference is the same in kelvins as in degrees Celsius, so nothing is added to
      it.
    with:
      Q: (T_s_in - T_s_out + 273.15[K]) / R_wall
