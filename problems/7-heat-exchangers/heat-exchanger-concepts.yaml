title: Thinking about log-means and effectiveness
chapter: 7
tags: [heat exchanger, lmtd, effectiveness, concept]
difficulty: medium
statement: |
  These questions are about well-insulated exchangers in steady operation, with one hot stream and
  one cold. They need no calculation.
ask:
  premises:
    prompt: Which of these does the derivation of the log-mean temperature difference assume?
    right:
      - The overall coefficient is the same all along the exchanger.
      - Conduction along the length of the exchanger is negligible.
    wrong:
      - text: The two streams have the same capacity rate.
        say: Any two capacity rates will do, if each is constant.
      - text: The wall is at the same temperature all along.
        say: The wall's temperature follows those of the streams.
    explain: >-
      It integrates the energy balances along the exchanger with constant $U$ and specific heats, and
      with all the heat passing straight from one stream to the other.
  crossing:
    prompt: When can the cold stream leave hotter than the hot stream leaves?
    right: In counterflow, if the area is large enough.
    wrong:
      - text: In parallel flow, if the area is large enough.
        say: In parallel flow the outlets are side by side, and heat stops flowing as they meet.
      - text: In either arrangement, if its flow is small enough.
        say: Sketch the two temperatures along a parallel-flow exchanger. Can they cross?
      - text: Never, since that would break the second law.
        say: The second law compares the streams at each place, and the outlets need not be together.
    explain: In counterflow the cold outlet is next to the hot inlet, and can approach its temperature.
  limiting:
    prompt: Why is the greatest possible duty based on the smaller capacity rate?
    right: That stream is the first to reach the other's inlet temperature.
    wrong:
      - text: That stream gains or loses less heat than the other does.
        say: What one stream loses, the other gains.
      - text: That stream always has the lower convection coefficient.
        say: The limit is for an endless area, where the coefficients do not matter.
      - text: That stream undergoes the smaller change in temperature.
        say: Divide the same duty by each capacity rate.
    explain: >-
      For the same duty, the smaller capacity rate has the larger change in temperature, and no change
      can exceed the difference between the inlets.
  balanced:
    prompt: In a counterflow exchanger with equal capacity rates, what is the log-mean difference?
    right: Equal to the difference at either end.
    wrong:
      - text: Zero, since the end differences cancel.
        say: The denominator vanishes too. Take the limit, or sketch the temperatures.
      - text: Infinite, since the logarithm is zero.
        say: The numerator vanishes too. Take the limit, or sketch the temperatures.
      - text: Equal to the difference between the inlets.
        say: The inlets are at opposite ends.
    explain: The two temperatures run along parallel straight lines, a constant distance apart.
  condensing:
    prompt: The hot stream condenses at one temperature throughout. Which statements are true?
    right:
      - Parallel flow and counterflow give the same duty.
      - The ratio of capacity rates is effectively zero.
    wrong:
      - text: The effectiveness is one, whatever the area.
        say: The cold stream still needs area to approach the vapour's temperature.
      - text: The vapour has the smaller capacity rate.
        say: It gives up heat with no change in temperature. What capacity rate would do that?
    explain: >-
      A stream at one temperature acts as if its capacity rate were infinite, and its direction makes
      no difference.
  factor:
    prompt: A design with one shell pass has a correction factor of 0.6. What is the usual remedy?
    right: Divide the duty among shells in series.
    wrong:
      - text: Go from two tube passes to four.
        say: In one shell, the factor is almost the same for any even number of tube passes.
      - text: Use tubes of a higher conductivity.
        say: That changes the overall coefficient. The factor depends on the four temperatures.
      - text: Swap the shell and tube streams.
        say: The factor is the same whichever stream is in the tubes.
    explain: Shells in series come closer to counterflow, which brings the factor back above 0.75.
hints:
  - Sketch both temperatures along the exchanger before answering.
  - The two streams always exchange the same heat rate, whatever their capacity rates.
