title: Loose fill in a double-skinned casing
chapter: 1
tags: [conduction, plane wall]
difficulty: easy
given:
  fill:
    one_of:
      - {material: vermiculite, k: 0.085 W/(m*K)}
      - {material: perlite, k: 0.062 W/(m*K)}
      - {material: loose mineral wool, k: 0.054 W/(m*K)}
  L: 5 to 12 cm step 1
  T_hot: 180 to 280 degC step 10
  T_cold: 35 to 60 degC step 5
  x: 1 to 4 cm step 0.5
statement: |
  The casing of a boiler is two thin steel sheets, $L$ = {{ L }} apart, with {{ material }}
  ($k$ = {{ k }}) poured between them. The inner sheet runs at $T_\mathrm{hot}$ = {{ T_hot }} and the
  outer one at $T_\mathrm{cold}$ = {{ T_cold }}. A sensor cable is to be buried in the fill, a
  distance $x$ = {{ x }} from the outer sheet.
figure:
  - kind: wall
    layers:
      - {label: [material, k], thickness: L, fill: insulation}
    left: T_hot
    right: T_cold
    heat: q
  - kind: plot
    x: {name: x, from: 0, to: L, label: Distance from the outer sheet}
    y: Temperature
    curves: T_x
    marks: own
assumptions:
  - Conduction is steady and one-dimensional, with constant conductivity.
  - The cable does not disturb the fill.
solve:
  q: k * (T_hot - T_cold) / L
  T_x:
    equation: T_cold + q * x / k
    say: The same flux crosses the fill between the cable and the outer sheet.
ask:
  q: {prompt: Find the heat flux through the fill., unit: W/m^2}
  T_x: {prompt: Find the temperature at the cable., unit: degC}
comment: The profile is a straight line, so the cable's temperature would be the same in any other fill.
hints:
  - Fourier's law holds across any part of the layer, as well as across all of it.
mistakes:
  - say: This measures the distance from the inner sheet, but it is given from the outer one.
    with:
      T_x: T_hot - q * x / k
