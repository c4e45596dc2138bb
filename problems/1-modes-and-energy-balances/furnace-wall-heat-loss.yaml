title: Heat loss through a furnace lining
chapter: 1
tags: [conduction, plane wall]
difficulty: easy
given:
  H: 0.5 to 1.5 m step 0.1
  W: 1.2 to 2.6 m step 0.1
  L: 0.12 to 0.3 m step 0.01
  k: 1.1 to 1.8 W/(m*K) step 0.1
  T_hot: 1250 to 1500 K step 10
  T_cold: 900 to 1150 K step 10
statement: |
  One side of a reheating furnace is lined with firebrick of conductivity $k$ = {{ k }}. The lining
  has height $H$ = {{ H }}, width $W$ = {{ W }} and thickness $L$ = {{ L }}. In steady running,
  thermocouples read $T_\mathrm{hot}$ = {{ T_hot }} on its inner face and
  $T_\mathrm{cold}$ = {{ T_cold }} on its outer face, which lies against the backing insulation.
figure:
  kind: wall
  layers:
    - {label: [Firebrick, k], thickness: L}
  left: T_hot
  right: T_cold
  heat: Q
  note: [H, W]
assumptions:
  - Conduction is steady and one-dimensional.
  - The conductivity is constant.
solve:
  q:
    equation: k * (T_hot - T_cold) / L
    say: With constant conductivity the profile is straight, so Fourier's law needs only the two faces.
  A: H * W
  Q:
    equation: q * A
    say: The flux is the rate through unit area, and it is the same all over the wall.
ask:
  q: {prompt: Find the heat flux through the lining., unit: W/m^2}
  Q: {prompt: Find the rate of heat loss through the lining., unit: W}
comment: Heat flows from the hot face to the cold one, down the temperature gradient.
hints:
  - Fourier's law links the flux to the conductivity and the temperature gradient.
  - The area that counts is the one that the heat crosses at right angles.
mistakes:
  - say: The heat crosses the face of the wall, not its edge. Check which two lengths give the area.
    with:
      A: W * L
  - say: The thickness is missing. The gradient is the temperature difference divided by it.
    with:
      q: q * L / 1[m]
