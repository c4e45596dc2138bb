title: Energy lost through the blanket of a hot tank
chapter: 1
tags: [conduction, plane wall]
difficulty: easy
given:
  L: 6 to 16 cm step 1
  k: 0.034 to 0.044 W/(m*K) step 0.001
  dT: 45 to 90 delta_degC step 5
  t: [6 hr, 8 hr, 10 hr, 12 hr]
statement: |
  The flat roof of a hot-water store is covered with a fibreglass blanket of thickness
  $L$ = {{ L }} and conductivity $k$ = {{ k }}. Through a night of length $t$ = {{ t }}, the two faces
  of the blanket differ steadily in temperature by $\Delta T$ = {{ dT }}.
figure:
  kind: plate
  label: [Fibreglass, k, dT]
  top: {heat_out: q}
  thickness: L
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
solve:
  q: conduction_flux(k, dT, L)
  E_area:
    equation: q * t
    symbol: E''
    say: A flux is energy per unit area and per unit time, so a steady one is multiplied by the time.
ask:
  q: {prompt: Find the heat flux through the blanket., unit: W/m^2}
  E_area: {prompt: Find the energy lost per unit area during the night., unit: kJ/m^2}
comment: Twice the thickness would halve the loss.
hints:
  - Keep the units of time consistent between the flux and the length of the night.
mistakes:
  - say: The given temperature is already a difference, so it needs no conversion to an absolute scale.
    with:
      dT: dT + 273.15[K]
  - say: This multiplies by the time in hours, but a watt is a joule per second.
    with:
      E_area: E_area / 3600
