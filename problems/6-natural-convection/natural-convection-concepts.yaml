title: Thinking about natural convection
chapter: 6
tags: [convection, natural convection, concept]
difficulty: easy
statement: |
  These questions are about surfaces in a fluid that is still, apart from the motion that the
  surfaces themselves cause. They need little or no calculation.
ask:
  needs:
    prompt: Which of these does natural convection need?
    right:
      - A density that varies with temperature.
      - Gravity, or another body force.
    wrong:
      - text: A surface that is hotter than the fluid.
        say: A cold surface drives a flow too, in the other direction.
      - text: A fluid that is a gas and not a liquid.
        say: Think of water in a pan, before it boils.
    explain: >-
      Buoyancy is a body force acting on differences in density. Either sign of temperature
      difference will do, in a gas or a liquid.
  grashof:
    prompt: What does the Grashof number compare?
    right: Buoyancy forces with viscous forces.
    wrong:
      - {text: Inertial forces with viscous forces., say: That is the Reynolds number.}
      - {text: Convection with conduction in the fluid., say: That is the Nusselt number.}
      - {text: Diffusion of momentum with that of heat., say: That is the Prandtl number.}
    explain: It plays the part that the square of the Reynolds number plays in forced convection.
  profile:
    prompt: Beside a hot vertical plate, where does the air rise fastest?
    right: A short way out, inside the boundary layer.
    wrong:
      - text: At the plate itself, where the air is hottest.
        say: The air there is the most buoyant, but it cannot slip along the wall.
      - text: At the outer edge of the boundary layer.
        say: That is so in forced flow. Here the air outside the layer is at rest.
    explain: The speed is zero at the wall and zero far away, so it peaks between them.
  doubling:
    prompt: >-
      The flow on a vertical plate is laminar, with Nu proportional to the fourth root of Ra. The
      temperature difference doubles, and the properties hardly change. What happens to the heat rate?
    right: It is multiplied by about 2.4.
    wrong:
      - text: It is multiplied by about 1.2.
        say: That is the change in the coefficient alone.
      - text: It is multiplied by exactly 2.
        say: That would need a coefficient that does not depend on the temperature difference.
      - text: It is multiplied by about 4.
        say: The coefficient does rise, but much more slowly than the temperature difference.
    explain: The coefficient goes as $\Delta T^{1/4}$, so the heat rate goes as $\Delta T^{5/4}$.
  height:
    prompt: >-
      On a tall plate, Nu is proportional to the cube root of Ra. What does doubling the height do to
      the mean coefficient?
    right: It leaves it unchanged.
    wrong:
      - {text: It makes it twice as large., say: Nu doubles. Now turn Nu into a coefficient.}
      - {text: It makes it half as large., say: The height is in Ra as well as in Nu.}
      - {text: It raises it by about a quarter., say: Ra goes as the cube of the height.}
    explain: Ra goes as $H^3$, so Nu goes as $H$, and the height cancels from $h = \mathrm{Nu}\,k/H$.
  facing:
    prompt: Which horizontal surfaces let the air next to them move freely away, and so convect well?
    right:
      - A heated floor.
      - A chilled ceiling.
    wrong:
      - {text: A heated ceiling., say: Warmed air is light and stays against a ceiling.}
      - {text: A chilled floor., say: Chilled air is heavy and lies on a floor.}
    explain: >-
      Light air under heavy air is unstable and overturns. That happens above a hot surface and below
      a cold one.
  expansion:
    prompt: When may the expansion coefficient be taken as $\beta = 1/T$?
    right: For an ideal gas, with $T$ on an absolute scale.
    wrong:
      - text: For any fluid, with $T$ on an absolute scale.
        say: A liquid's expansion coefficient has to be looked up.
      - text: For an ideal gas, with $T$ on any scale at all.
        say: See what that would give at the zero of the Celsius scale.
      - text: For any fluid, with $T$ as the excess over ambient.
        say: The expansion coefficient is a property of the fluid, whatever surface is near.
    explain: At constant pressure, the density of an ideal gas is inversely proportional to $T$.
hints:
  - Picture a parcel of fluid next to the surface. Is it lighter or heavier than the rest?
  - For the scaling questions, write out Ra and Nu and follow the one quantity that changes.
