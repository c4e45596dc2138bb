title: Convection and radiation from a heating pipe
chapter: 1
tags: [convection, radiation, cylinder]
difficulty: medium
given:
  D: 3 to 12 cm step 0.5
  eps: 0.7 to 0.95 step 0.05
  T_s: 50 to 90 degC step 1
  T_inf: 12 to 24 degC step 1
  h: 5 to 8 W/(m^2*K) step 0.5
statement: |
  A long painted heating pipe of outer diameter $D$ = {{ D }} crosses a large workshop. Its surface
  has emissivity $\varepsilon$ = {{ eps }} and is at $T_s$ = {{ T_s }}. The air and the walls of the
  workshop are both at $T_\infty$ = {{ T_inf }}, and the convection coefficient is $h$ = {{ h }}.
figure:
  kind: body
  shape: cylinder
  diameter: D
  outside:
    surface: [T_s, eps]
    fluid: [Air, T_inf, h]
    surroundings: [Walls, T_inf]
    heat_out: Qp_conv
    radiation_out: Qp_rad
assumptions:
  - The surface is grey, and at one steady temperature.
  - The pipe is small beside the room, which therefore acts as a black enclosure.
solve:
  P:
    equation: pi * D
    say: Unit length of the pipe has a surface area equal to its perimeter.
  Qp_conv: h * P * (T_s - T_inf)
  Qp_rad:
    equation: eps * sigma * P * (T_s^4 - T_inf^4)
    say: Radiation goes to the walls, and needs absolute temperatures.
  Qp_total:
    equation: Qp_conv + Qp_rad
    say: The two modes act side by side, so their rates add.
ask:
  Qp_conv: {prompt: Find the heat loss by convection per unit length., unit: W/m}
  Qp_rad: {prompt: Find the net heat loss by radiation per unit length., unit: W/m}
  Qp_total: {prompt: Find the total heat loss per unit length., unit: W/m}
comment: In still air, radiation from a painted surface matters about as much as convection, even at these mild temperatures.
hints:
  - The area that loses heat is the curved surface, not the cross-section.
  - The walls radiate back to the pipe.
mistakes:
  - say: This uses degrees Celsius in the fourth powers, which need absolute temperatures.
    with:
      Qp_rad: eps * sigma * P * ((T_s - 273.15[K])^4 - (T_inf - 273.15[K])^4)
  - say: This uses degrees Fahrenheit in the fourth powers, which need absolute temperatures.
    with:
      Qp_rad: eps * sigma * P * ((T_s - 459.67[degR])^4 - (T_inf - 459.67[degR])^4)
  - say: This treats the pipe as black. Bring in its emissivity.
    with:
      Qp_rad: Qp_rad / eps
  - say: This is all that the pipe emits. Subtract what it absorbs from the walls.
    with:
      Qp_rad: eps * sigma * P * T_s^4
  - say: This uses the diameter as a radius in the perimeter.
    with:
      P: 2 * pi * D
