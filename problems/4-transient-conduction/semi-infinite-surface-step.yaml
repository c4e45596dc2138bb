title: Preheating a forging die
chapter: 4
tags: [conduction, semi-infinite]
difficulty: easy
given:
  material: [carbon steel, cast iron, bronze]
  T_i: 15 to 35 degC step 1
  T_s: 180 to 320 degC step 10
  x: 20 to 50 mm step 2
  t: 60 to 180 s step 10
  k:
    equation: solid_k(material)
    unit: W/(m*K)
  alpha:
    equation: diffusivity(solid_k(material), solid_rho(material), solid_cp(material))
    unit: m^2/s
statement: |
  A massive {{ material }} die ($k$ = {{ k }}, $\alpha$ = {{ alpha }}) is at $T_i$ = {{ T_i }}
  throughout. A heated platen is clamped to its flat face, which rises at once to $T_s$ = {{ T_s }}
  and stays there. A thermocouple is buried at a depth $x$ = {{ x }}.

  Treat the die as a semi-infinite solid, and consider the moment $t$ = {{ t }} after clamping.
  If you use a table of erf, interpolate in it.
figure:
  - kind: semi-infinite
    label: [material, T_i]
    face: {surface: T_s, heat_in: q_s}
    depth: x
    point: T_x
  - kind: plot
    x: {name: depth, from: 0, to: 4.5 * sqrt(alpha * t), unit: mm, label: Depth}
    y: {label: Temperature, unit: degC}
    curves:
      - y: T_s + (T_i - T_s) * semi_infinite_step(depth, t, alpha)
    marks:
      - {x: x, y: T_x, label: T_x}
      - {y: T_i, label: T_i}
assumptions:
  - Conduction is one-dimensional, and the heat has not reached the back of the die.
  - The properties are constant.
solve:
  eta:
    equation: x / (2 * sqrt(alpha * t))
    say: The solid has no length of its own, so depth and time enter only through this one variable.
  theta:
    equation: erf(eta)
    say: The error function gives the share of the first difference from the face that is still left.
  T_x: T_s + theta * (T_i - T_s)
  q_s:
    equation: semi_infinite_step_flux(k, T_s, T_i, t, alpha)
    say: Fourier's law, with the slope of that profile at the face, gives the flux.
  Epp:
    equation: 2 * q_s * t
    symbol: E''
    say: The flux falls as one over the square root of time, so its mean so far is twice its present value.
ask:
  T_x:
    prompt: What does the thermocouple read?
    unit: degC
    points: 2
  q_s:
    prompt: Find the heat flux into the face at that moment.
    unit: kW/m^2
  Epp:
    prompt: How much heat has entered since clamping, per unit area of the face?
    unit: MJ/m^2
comment: >-
  A point twice as deep reaches the same temperature after four times as long. The model holds while
  the die is thicker than about $4\sqrt{\alpha t}$.
hints:
  - The profile is $(T - T_s)/(T_i - T_s) = \mathrm{erf}(x/\sqrt{4\alpha t})$.
  - The flux changes with time, so integrate it to find the heat taken in.
mistakes:
  - say: This exchanges erf and erfc. Check that your profile gives the platen's temperature at the face.
    with:
      theta: erfc(eta)
  - say: This leaves the factor 2 out of the error function's argument.
    with:
      eta: x / sqrt(alpha * t)
  - say: This takes the profile as straight between the face and the thermocouple. It is steepest at the face.
    with:
      q_s: k * (T_s - T_x) / x
  - say: This treats the flux as constant. It was larger at every earlier moment.
    with:
      Epp: q_s * t
