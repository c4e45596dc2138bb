title: A new problem
tags: []

given:
  L: 20 to 60 mm step 5               # a grid, ends included
  A: [1 m^2, 1.5 m^2, 2 m^2]          # one of a list
  k: 0.8 W/(m*K)                      # the same for everyone
  dT: 10 to 40 delta_degC step 1      # a difference; degC alone is a temperature

statement: |
  A wall of area {{ A }} is {{ L }} thick, with $k$ = {{ k }}. Its faces differ by {{ dT }}.

solve:
  Q: k * A * dT / L

ask:
  Q: {prompt: Find the rate of heat transfer., unit: W}
