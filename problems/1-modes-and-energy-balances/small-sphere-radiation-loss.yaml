title: A radiation coefficient for a hot ball
chapter: 1
tags: [radiation, sphere]
difficulty: medium
given:
  D: 2 to 8 cm step 0.5
  eps: 0.5 to 0.85 step 0.05
  T_s: 140 to 320 degC step 10
  T_sur: 15 to 30 degC step 1
statement: |
  A steel ball of diameter $D$ = {{ D }} and emissivity $\varepsilon$ = {{ eps }} has just been
  tempered, and hangs at $T_s$ = {{ T_s }} in a large room whose walls are at
  $T_\mathrm{sur}$ = {{ T_sur }}. To compare radiation with convection, its net radiant loss can be
  written as $Q = h_r A (T_s - T_\mathrm{sur})$.
figure:
  kind: body
  shape: sphere
  diameter: D
  outside: {surface: [T_s, eps], surroundings: [Walls, T_sur], radiation_out: Q}
assumptions:
  - The ball is grey, and small beside the room.
solve:
  A: pi * D^2
  Q:
    equation: radiation_rate(eps, A, T_s, T_sur)
    say: A large room acts as a black enclosure, so the emissivity of its walls does not enter.
  h_r: Q / (A * (T_s - T_sur))
ask:
  Q: {prompt: Find the ball's net rate of heat loss by radiation., unit: W, points: 2}
  h_r: {prompt: Find the radiation coefficient $h_r$., unit: W/(m^2*K)}
comment: This is of the same order as natural convection in air, so neither could be neglected as the ball cools.
hints:
  - The ball absorbs radiation from the walls, as well as emitting its own.
mistakes:
  - say: This uses degrees Celsius in the fourth powers, which need absolute temperatures.
    with:
      Q: eps * sigma * A * ((T_s - 273.15[K])^4 - (T_sur - 273.15[K])^4)
  - say: This uses degrees Fahrenheit in the fourth powers, which need absolute temperatures.
    with:
      Q: eps * sigma * A * ((T_s - 459.67[degR])^4 - (T_sur - 459.67[degR])^4)
  - say: This treats the ball as black. Bring in its emissivity.
    with:
      eps: 1
  - say: This is all that the ball emits. Subtract what it absorbs from the walls.
    with:
      Q: eps * sigma * A * T_s^4
  - say: This uses the ball's cross-section, but its whole surface radiates.
    with:
      A: pi * D^2 / 4
