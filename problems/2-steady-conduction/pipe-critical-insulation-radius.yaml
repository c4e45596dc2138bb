title: Critical radius of a sleeve on a small tube
chapter: 2
tags: [cylinder, critical radius]
difficulty: easy
given:
  D_out: [0.25 inch, 0.3125 inch, 0.375 inch, 0.5 inch]
  k_ins: 0.08 to 0.14 Btu/(hr*ft*degF) step 0.005
  h_out: 1.4 to 2.6 Btu/(hr*ft^2*degF) step 0.1
statement: |
  A hot copper tube of outer diameter $D_\mathrm{out}$ = {{ D_out }} is to be protected from chafing
  by a close-fitting rubber sleeve of conductivity $k_\mathrm{ins}$ = {{ k_ins }}. The tube's
  surface temperature is fixed by the fluid inside. The heat transfer coefficient to the room,
  radiation included, is $h_\mathrm{out}$ = {{ h_out }}, with or without a sleeve of any size.
figure:
  - kind: cylinder
    layers:
      - {label: Tube, diameter: D_out, fill: metal}
      - {label: [Sleeve, k_ins], fill: insulation}
    outside: {fluid: [Room air, h_out]}
  - kind: plot
    x: {name: r, from: r_1, to: 6 * r_cr, label: Outer radius of the sleeve, unit: inch}
    y: Loss over that of the bare tube
    curves: Rp_bare / (ln(r / r_1) / (2 * pi * k_ins) + 1 / (2 * pi * r * h_out))
    marks: [{at: peak, label: r_cr}]
assumptions:
  - Conduction is steady and radial, and the sleeve is in perfect contact with the tube.
  - The outer coefficient does not change with the radius.
solve:
  r_cr:
    equation: critical_radius_cylinder(k_ins, h_out)
    say: >-
      A thicker sleeve has more conduction resistance, but more surface and so less film resistance.
      The sum is least at the critical radius.
  r_1: {equation: D_out / 2, unit: inch}
  t_cr: r_cr - r_1
  Rp_bare:
    equation: film_resistance_per_length(h_out, r_1)
    say: >-
      The temperature difference is the same with and without the sleeve, so the losses are in the
      inverse ratio of the resistances.
  Rp_sleeve: ln(r_cr / r_1) / (2 * pi * k_ins)
  Rp_film: film_resistance_per_length(h_out, r_cr)
  loss_ratio:
    equation: Rp_bare / (Rp_sleeve + Rp_film)
    symbol: Q_\mathrm{max}/Q_\mathrm{bare}
ask:
  r_cr:
    prompt: At what outer radius of the sleeve is the heat loss greatest?
    unit: inch
  t_cr:
    prompt: What thickness of sleeve gives the greatest heat loss?
    unit: inch
  loss_ratio: Find the ratio of the greatest loss with a sleeve to the loss from the bare tube.
comment: >-
  The tube is smaller than the critical radius, so a thin sleeve cools it instead of insulating it.
  On a pipe larger than the critical radius, any sleeve cuts the loss.
hints:
  - >-
    Write the sum of the sleeve's and the film's resistances as a function of the outer radius, and
    find its minimum.
  - You need no temperatures for the ratio, because they cancel.
mistakes:
  - say: This is the critical radius of a sphere. A cylinder's is different.
    with:
      r_cr: 2 * k_ins / h_out
  - say: This takes the tube's diameter for its radius.
    with:
      r_1: D_out
  - say: This is the sleeve's outer radius, which includes the tube.
    with:
      t_cr: r_cr
