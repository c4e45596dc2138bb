title: Isotherms, shape factors and meshes
chapter: 3
tags: [concept, shape factor, finite difference, separation of variables]
difficulty: medium
statement: |
  Each question is about steady two-dimensional conduction in a uniform solid, with constant
  conductivity and no generation.
ask:
  isotherms:
    prompt: How do isotherms meet an insulated boundary?
    right: They meet it at right angles.
    wrong:
      - text: They run parallel to it.
        say: Heat flows across isotherms, so this would send heat through the boundary.
      - text: They meet it at 45 degrees.
        say: The gradient would then have a component through the boundary.
      - text: Their angle depends on $k$.
        say: The condition at an insulated boundary does not involve the conductivity.
    explain: >-
      Heat flows at right angles to isotherms. At an insulated boundary it can only flow along the
      boundary, so the isotherms stand normal to it.
  shape_factor:
    prompt: Which of these would change the shape factor of a buried pipe?
    right:
      - Laying the pipe deeper
      - Using a pipe of larger diameter
    wrong:
      - text: Wetting the soil, to raise its conductivity
        say: The conductivity is a separate factor in the heat rate.
      - text: Running the pipe hotter
        say: The temperature difference is a separate factor in the heat rate.
    explain: >-
      In $Q = kS\,\Delta T$ the material and the temperatures have factors of their own. The shape
      factor is geometry alone.
  centre:
    prompt: >-
      One edge of a square plate is held hot, and the other three at one cold temperature. How far
      up from cold to hot is the temperature at the centre?
    right: One quarter of the way
    wrong:
      - text: One half of the way
        say: That would hold if the two side edges were insulated.
      - text: One third of the way
        say: Add up four such plates, each with a different edge hot.
      - text: It depends on the material
        say: The conductivity cancels from Laplace's equation.
    explain: >-
      Four such plates, each with a different edge hot, add up to a plate that is hot all over. By
      symmetry each supplies a quarter at the centre.
  hottest:
    prompt: >-
      The boundary of a solid is held at temperatures that vary from place to place. Where is the
      solid hottest?
    right: Somewhere on its boundary, in every case
    wrong:
      - text: Near its centre, if it conducts poorly
        say: Think which way heat would flow round an interior peak, and what would supply it.
      - text: Just inside the hottest part of the boundary
        say: Think which way heat would flow round an interior peak, and what would supply it.
      - text: Wherever the isotherms lie closest together
        say: Crowded isotherms mark a large flux, not a high temperature.
    explain: >-
      An interior peak would lose heat in every direction with nothing to replace it. On a mesh,
      likewise, no node can exceed the neighbours of which it is the mean.
  refinement:
    prompt: >-
      A smooth temperature field is solved with the usual five-point difference equation. What does
      halving an already fine spacing do?
    right:
      - It makes about four times as many unknowns.
      - It cuts the error to about a quarter.
    wrong:
      - text: It makes about twice as many unknowns.
        say: The mesh is refined in both directions.
      - text: It cuts the error to about a half.
        say: See which power of the spacing leads the error of a central difference.
      - text: It doubles the neighbours in each equation.
        say: Each cell still has four sides.
    explain: >-
      The nodes double in each of two directions, and the error of a central difference goes as the
      square of the spacing.
hints:
  - Laplace's equation is linear, so solutions can be added.
  - Heat flows at right angles to the isotherms.
