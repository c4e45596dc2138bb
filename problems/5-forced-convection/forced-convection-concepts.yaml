title: Thinking about boundary layers and tube flow
chapter: 5
tags: [convection, forced convection, boundary layer, tube flow, concept]
difficulty: easy
statement: |
  These questions are about steady forced flow of a fluid with constant properties. They need little
  or no calculation.
ask:
  prandtl:
    prompt: An oil with a Prandtl number of 1000 flows in a laminar layer along a heated plate. How does its thermal layer compare with its velocity layer?
    right: It is about a tenth as thick.
    wrong:
      - text: It is about ten times as thick.
        say: A large Prandtl number means that momentum diffuses more readily than heat.
      - text: It is about a thousandth as thick.
        say: The ratio of the thicknesses goes as a fractional power of Pr.
      - text: It is about equally thick.
        say: That is so for a gas, whose Prandtl number is near 1.
    explain: The velocity layer is thicker by the cube root of the Prandtl number.
  along:
    prompt: The boundary layer on an isothermal plate turns turbulent halfway along. How does the local coefficient vary from the leading edge onwards?
    right: It falls, jumps up, and then falls again.
    wrong:
      - text: It rises, drops back, and then rises again.
        say: A layer that grows insulates the plate more and more.
      - text: It falls, and then falls more steeply.
        say: The turbulent layer is thicker, but think of what its eddies do.
      - text: It is level, jumps up, and is level again.
        say: Each layer grows along the plate, which changes the gradient at the wall.
    explain: A growing layer lowers the coefficient. At transition, eddies bring fresh fluid close to the wall and raise it.
  nusselt:
    prompt: The Nusselt and Biot numbers both have the form $hL/k$. How do they differ?
    right: Nu uses the fluid's conductivity, and Bi the solid's.
    wrong:
      - text: Nu uses the solid's conductivity, and Bi the fluid's.
        say: Which of them tests whether a solid's temperature is uniform?
      - text: Nu uses the local coefficient, and Bi the mean one.
        say: A Nusselt number may be either local or mean.
      - text: Nu is for turbulent flow, and Bi is for laminar flow.
        say: Neither belongs to one regime.
    explain: Nu compares convection with conduction in the same fluid. Bi compares the solid's resistance with the film's.
  laminar_tube:
    prompt: Flow in a round tube is laminar and fully developed, and stays so. Which of these changes would raise the coefficient?
    right:
      - Using a tube of smaller bore.
      - Using a fluid that conducts better.
    wrong:
      - text: Raising the mass flow by half.
        say: In this regime, Nu does not depend on Re.
      - text: Making the tube twice as long.
        say: Once the flow has developed, the coefficient is the same all along.
    explain: Nu is a constant, so the coefficient is proportional to $k/D$ and to nothing else.
  turbulent_tube:
    prompt: The mass flow in a tube is doubled, and the flow is fully turbulent. By about what factor does the coefficient rise?
    right: By a factor of 1.74.
    wrong:
      - {text: By a factor of 1.41., say: That is so for a laminar layer on a plate.}
      - {text: By a factor of 2.00., say: The exponent of Re is a little less than 1.}
      - {text: By a factor of 1.26., say: That is so in a laminar entry region.}
    explain: Nu is proportional to Re to the power 0.8.
  uniform_flux:
    prompt: A liquid is heated by a uniform flux in a tube. Which of these hold where the flow is fully developed?
    right:
      - The bulk temperature rises linearly with distance.
      - The wall stays a fixed amount above the bulk.
    wrong:
      - text: The wall is at the same temperature all along.
        say: The flux could not then stay uniform as the liquid warmed.
      - text: The bulk temperature levels off exponentially.
        say: That is so for an isothermal wall.
    explain: Each length adds the same heat, and a constant coefficient needs a constant difference to pass it.
hints:
  - Write down the correlation for each case, and see which quantities it holds and to what powers.
