title: Thinking about Biot and Fourier numbers
chapter: 4
tags: [conduction, lumped, semi-infinite, series solution, concept]
difficulty: easy
statement: |
  These questions are about a solid that starts at one temperature, and whose surroundings change
  suddenly. Its properties are constant. They need little or no calculation.
ask:
  biot:
    prompt: What does a small Biot number show?
    right: The solid resists the flow of heat far less than the film does.
    wrong:
      - text: The film resists the flow of heat far less than the solid does.
        say: Then the surface would follow the fluid while the centre lagged.
      - text: Little time has passed since the surroundings changed.
        say: Time appears in the Fourier number, and not in this one.
      - text: The fluid carries heat by conduction more than by motion.
        say: That is a small Nusselt number, which uses the conductivity of the fluid.
    explain: Bi is the internal resistance over that of the film. When it is small, nearly all the drop is in the film.
  quicker:
    prompt: A small metal ball cools as one lump. Which of these changes would shorten its time constant?
    right:
      - Blowing the air over it faster.
      - Pressing it into a thin disc.
    wrong:
      - text: Starting it at a higher temperature.
        say: It loses heat faster, but it has more to lose in just the same proportion.
      - text: Doubling its conductivity alone.
        say: Its temperature is already uniform. Which resistance limits the cooling?
    explain: The time constant is $\rho V c_p/(hA)$. It holds neither the conductivity nor any temperature.
  scaling:
    prompt: >-
      The faces of two slabs of one material are suddenly held at the same new temperature. One slab is
      twice as thick. How much longer does its mid-plane take to cover half of the change?
    right: Four times as long.
    wrong:
      - text: Twice as long.
        say: That is so for a lump. Here the heat also has further to go.
      - text: Eight times as long.
        say: Look at the power of the length in the Fourier number.
      - text: About 1.4 times as long.
        say: See where length and time stand in the Fourier number.
    explain: The same state needs the same Fourier number, so the time goes as the square of the thickness.
  one_term:
    prompt: Why is one term of the series enough once Fo is above about 0.2?
    right: The later terms decay much faster than the first.
    wrong:
      - text: The temperature inside has become uniform by then.
        say: At a large Biot number, the profile is still strongly curved.
      - text: The surface has reached the temperature of the fluid.
        say: How near it gets depends on the Biot number too.
      - text: The later terms have coefficients that are zero.
        say: They are all needed to make the profile flat at the start.
    explain: Each term decays as $\exp(-\zeta_n^2\,\mathrm{Fo})$, and the eigenvalues grow by about π from one to the next.
  semi_infinite:
    prompt: When may a wall that is heated on one face be treated as semi-infinite?
    right: Until the change has spread to its far face.
    wrong:
      - text: Once its temperatures have stopped changing.
        say: A semi-infinite solid never reaches a steady state.
      - text: Whenever its Biot number is less than 0.1.
        say: That is the test for a lump, whose far face responds at once.
      - text: Only when it is thicker than it is high.
        say: Even a thin sheet qualifies, for a short enough time.
    explain: The change reaches a depth of about $4\sqrt{\alpha t}$. Whatever lies deeper has had no effect yet.
  product:
    prompt: >-
      A cube and a wide plate of the same thickness and material are quenched alike, on every face. When
      $(T - T_\infty)/(T_i - T_\infty)$ is 1/2 at the plate's mid-plane, what is it at the cube's centre?
    right: One-eighth.
    wrong:
      - {text: One-sixth., say: Think how the three directions combine in a product solution.}
      - {text: One-quarter., say: That is the axis of a long square bar.}
      - {text: One-half., say: The cube loses heat through four more faces.}
    explain: A cube is the region that three plane walls share, so its ratio is the product of three equal factors.
hints:
  - Write down Bi, Fo and the time constant, and see which quantities each one holds.
