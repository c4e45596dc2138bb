title: Thinking in thermal resistances
chapter: 2
tags: [concept, resistance network, critical radius, generation, contact resistance]
difficulty: easy
statement: |
  Each question is about steady, one-dimensional conduction with constant conductivities. No heat is
  generated unless the question says so.
ask:
  layers:
    prompt: >-
      A wall has a layer of brick and a layer of foam, equally thick and in perfect contact. How do
      they compare?
    right: The flux is the same, and the foam has the steeper gradient.
    wrong:
      - text: The flux is the same, and the brick has the steeper gradient.
        say: Use Fourier's law to see what gradient a good conductor needs.
      - text: The gradient is the same, and the brick has the larger flux.
        say: Think where the extra heat would go at the interface.
      - text: The foam has both the smaller flux and the gentler gradient.
        say: Think where the extra heat would go at the interface.
    explain: >-
      Nothing is stored at the interface, so one flux crosses both layers. The poorer conductor
      needs the steeper gradient to carry it.
  pipe_wall:
    prompt: >-
      Heat flows outwards through a thick pipe wall. Which of these fall on the way from its inner
      face to its outer one?
    right:
      - The heat flux
      - The steepness of the temperature profile
    wrong:
      - text: The heat rate through a cylindrical surface
        say: Make an energy balance on a thin shell.
      - text: The product of the heat flux and the radius
        say: Write the heat rate as a flux times an area.
    explain: >-
      The same heat rate crosses ever larger areas, so the flux and the gradient both fall as $1/r$.
      That is why the profile is logarithmic.
  sleeve:
    prompt: >-
      A wire at a fixed temperature is far thinner than the critical radius of its sleeve. As the
      sleeve is made ever thicker, with $h$ fixed, what does the heat loss do?
    right: It rises to a peak, and then falls.
    wrong:
      - text: It falls to a minimum, and then rises.
        say: Follow the total resistance first, and then the heat rate that it allows.
      - text: It falls steadily from the start.
        say: The sleeve also changes the area that the air cools.
      - text: It rises steadily towards a limit.
        say: See what the sleeve's own resistance does at large radii.
    explain: >-
      At first the film's resistance shrinks faster than the sleeve's grows. Beyond the critical
      radius the sleeve's wins.
  joint:
    prompt: >-
      Heat crosses a dry joint between two metal blocks. Which changes would lower the contact
      resistance?
    right:
      - Clamping the blocks together harder
      - Filling the gaps with thermal grease
      - Lapping both of the faces flatter
    wrong:
      - text: Pumping the air out of the gaps
        say: The air in the gaps carries some of the heat.
      - text: Letting oxide grow on the faces
        say: An oxide conducts far less well than its metal.
      - text: Making both of the blocks shorter
        say: That changes the blocks' own resistances, not the joint's.
    explain: >-
      Heat crosses through the spots that touch and through whatever fills the gaps. Pressure and
      flatter faces enlarge the spots, and grease conducts better than air.
  generating_wall:
    prompt: >-
      A wall generates heat uniformly, and a fluid cools both faces alike. What happens if the
      coefficient $h$ is doubled?
    right: The faces and the centre cool by the same amount.
    wrong:
      - text: The faces cool, but the centre stays as it was.
        say: See whether the rise from face to centre depends on the fluid.
      - text: The heat flux through each of the faces doubles.
        say: In the steady state, the faces pass only what is generated.
      - text: The rise from the faces to the centre is halved.
        say: See whether the rise from face to centre depends on the fluid.
    explain: >-
      The generation fixes the flux and the shape of the parabola. A better film only lowers the
      whole profile.
hints:
  - For each question, decide first what an energy balance holds constant.
