title: The temperature difference across a kiln lid
chapter: 1
tags: [conduction, plane wall]
difficulty: easy
given:
  Q: 0.5 to 1.1 kW step 0.05
  A: 0.4 to 0.7 m^2 step 0.05
  L: 4 to 7 cm step 0.5
  k: 0.14 to 0.2 W/(m*K) step 0.01
require:
  - 300[K] <= dT <= 950[K]
statement: |
  The lid of a pottery kiln is a ceramic fibre board of face area $A$ = {{ A }}, thickness
  $L$ = {{ L }} and conductivity $k$ = {{ k }}. During a long soak, heat passes through it at the
  steady rate $Q$ = {{ Q }}.
figure:
  kind: plate
  label: [Ceramic fibre, k]
  top: {heat_out: Q}
  thickness: L
  note: A
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
solve:
  q: Q / A
  dT:
    equation: q * L / k
    say: Fourier's law, rearranged, gives the difference needed to drive this flux through the board.
ask:
  q: {prompt: Find the heat flux through the lid., unit: W/m^2}
  dT: {prompt: 'How much hotter is its lower face than its upper face?', unit: delta_degC}
comment: The result is a difference, so it takes no offset when it is converted to another scale.
hints:
  - Write Fourier's law for a plane layer, and solve it for the temperature difference.
mistakes:
  - say: This converts the difference as if it were a temperature. A difference needs no offset.
    with:
      dT: dT - 273.15[K]
  - say: This uses the heat rate where Fourier's law needs the flux.
    with:
      dT: Q * L / (k * 1[m^2])
