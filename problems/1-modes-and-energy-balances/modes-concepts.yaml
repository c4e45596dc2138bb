title: The three modes of heat transfer
chapter: 1
tags: [concept, conduction, convection, radiation]
difficulty: easy
statement: Answer each question from the physics. They need little or no calculation.
ask:
  touch:
    prompt: A steel rail and a wooden bench have stood outside through the same cold night. Why does the rail feel colder?
    right: It conducts heat away from the hand faster.
    wrong:
      - {text: It has cooled to a lower temperature., say: Both have had all night to reach the temperature of their surroundings.}
      - {text: It radiates more strongly than wood., say: 'The feeling comes on contact. Which mode acts there?'}
      - {text: It has a higher convection coefficient., say: Convection needs a moving fluid between the two.}
    explain: Skin senses its own temperature, which falls further when the solid that it touches draws heat away quickly.
  coefficient:
    prompt: On which of these does a convection coefficient depend?
    right: [The speed of the fluid, The shape of the surface, The conductivity of the fluid]
    wrong:
      - {text: The emissivity of the surface, say: Emissivity belongs to radiation.}
      - {text: The density of the solid, say: The coefficient describes the fluid's side of the surface.}
    explain: The coefficient is not a property of any material. It sums up the flow, the fluid and the geometry.
  doubling:
    prompt: A black surface warms from 100 °C to 200 °C (212 °F to 392 °F). By about what factor does its emission grow?
    right: '2.6'
    wrong:
      - {text: '16', say: That would need the absolute temperature to double.}
      - {text: '2', say: Emission is not proportional to temperature.}
      - {text: '1.3', say: 'That is the ratio of the absolute temperatures. What power is it raised to?'}
    explain: The ratio is $(473/373)^4$. Only absolute temperatures may be raised to the fourth power.
  surface:
    prompt: Why does the energy balance on a surface have no storage term?
    right: A surface has no mass in which to store energy.
    wrong:
      - {text: It applies only in a steady state., say: The surface balance holds during a transient too.}
      - {text: The surface's temperature cannot change., say: A surface can warm or cool with the solid behind it.}
      - {text: Storage is counted in the convection term., say: Convection is energy leaving for the fluid.}
    explain: With no volume there is neither storage nor generation, so the flows in and out balance at every instant.
hints:
  - For each mode, ask what carries the energy and what drives it.
