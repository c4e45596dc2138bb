title: What fouling does to an exchanger tube
chapter: 7
tags: [heat exchanger, overall coefficient, fouling, cylinder, resistance network]
difficulty: medium
given:
  tube:
    one_of:
      - {D_in: 12.6 mm, D_out: 15.9 mm}
      - {D_in: 14.8 mm, D_out: 19.1 mm}
      - {D_in: 15.7 mm, D_out: 19.1 mm}
      - {D_in: 19.9 mm, D_out: 25.4 mm}
      - {D_in: 21.2 mm, D_out: 25.4 mm}
  metal: [stainless steel, titanium, carbon steel]
  k: {equation: solid_k(metal), unit: W/(m*K)}
  h_in: 2500 to 6000 W/(m^2*K) step 250
  h_out: 700 to 1600 W/(m^2*K) step 50
  Rf_in: 0.0002 to 0.0005 m^2*K/W step 0.00005
  Rf_out: 0.0002 to 0.0004 m^2*K/W step 0.00005
statement: |
  River water flows through the {{ metal }} tubes of a kerosene cooler. Each tube has inner diameter
  $D_\mathrm{in}$ = {{ D_in }}, outer diameter $D_\mathrm{out}$ = {{ D_out }} and conductivity
  $k$ = {{ k }}. The convection coefficients are $h_\mathrm{in}$ = {{ h_in }} on the water side and
  $h_\mathrm{out}$ = {{ h_out }} on the kerosene side.

  After a year in service, thin deposits add the fouling resistances
  $R_{f,\mathrm{in}}$ = {{ Rf_in }} and $R_{f,\mathrm{out}}$ = {{ Rf_out }}, each for unit area of
  the surface on which it lies. The diameters and convection coefficients do not change.
figure:
  - kind: cylinder
    layers:
      - {label: [Water, h_in], diameter: D_in}
      - {label: [metal, k], diameter: D_out, fill: metal}
    outside: {fluid: [Kerosene, h_out]}
    note: [Rf_in, Rf_out]
  - kind: circuit
    path: [node: Kerosene, Rp_out, Rp_f_out, Rp_wall, Rp_f_in, Rp_in, node: Water]
assumptions:
  - Heat flows steadily and radially, through resistances in series.
  - The deposits are too thin to change the areas or the flow.
solve:
  Rp_in:
    equation: 1 / (h_in * pi * D_in)
    say: The two surfaces differ in area, so find each resistance for unit length of tube.
  Rp_wall: ln(D_out / D_in) / (2 * pi * k)
  Rp_out: 1 / (h_out * pi * D_out)
  Rp_clean: Rp_in + Rp_wall + Rp_out
  U_out_clean:
    equation: 1 / (Rp_clean * pi * D_out)
    say: The product $UA$ is one over the total resistance, so $U$ depends on the area chosen.
  Rp_f_in:
    equation: Rf_in / (pi * D_in)
    say: Each deposit adds one more resistance in series, spread over its own surface.
  Rp_f_out: Rf_out / (pi * D_out)
  Rp_total: Rp_clean + Rp_f_in + Rp_f_out
  U_out: 1 / (Rp_total * pi * D_out)
  U_in: 1 / (Rp_total * pi * D_in)
ask:
  U_out_clean:
    prompt: Find the overall coefficient of the clean tube, based on its outer area.
    unit: W/(m^2*K)
    points: 2
  U_out:
    prompt: Find the overall coefficient of the fouled tube, based on its outer area.
    unit: W/(m^2*K)
  U_in:
    prompt: Find the overall coefficient of the fouled tube, based on its inner area.
    unit: W/(m^2*K)
comment: >-
  The two fouled coefficients describe the same tube: each times its own diameter gives the same
  product. An overall coefficient means nothing until its area is named.
hints:
  - Add the resistances for unit length of tube, each with the area on which it acts.
  - The product of $U$ and its area is the same whichever surface is chosen.
mistakes:
  - say: This adds the resistances as if the wall were flat. The two surfaces differ in area.
    with:
      Rp_in: 1 / (h_in * pi * D_out)
      Rp_wall: (D_out - D_in) / (2 * k * pi * D_out)
      Rp_f_in: Rf_in / (pi * D_out)
  - say: This leaves out the resistance of the metal wall.
    with:
      Rp_clean: Rp_in + Rp_out
  - say: This uses a base-10 logarithm. The resistance of a cylinder has the natural logarithm.
    with:
      Rp_wall: log10(D_out / D_in) / (2 * pi * k)
  - say: This has the ratio of diameters upside down. The smaller area goes with the larger coefficient.
    with:
      U_in: U_out * D_in / D_out
