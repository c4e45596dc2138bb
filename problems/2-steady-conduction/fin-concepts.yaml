title: When does a fin pay?
chapter: 2
tags: [concept, fin]
difficulty: medium
statement: |
  These questions are about fins of uniform section, in the steady state, with a uniform heat
  transfer coefficient and a fixed base temperature.
ask:
  side:
    prompt: >-
      A thin metal wall separates fast-flowing water from still air. Where would fins raise the heat
      rate the most?
    right: On the air side, where the coefficient is low
    wrong:
      - text: On the water side, where the coefficient is high
        say: Ask which resistance is the largest in the circuit.
      - text: On the hotter side, whichever fluid that is
        say: The resistances do not depend on which way the heat flows.
      - text: On either side, since one heat rate crosses both
        say: The rate is the same, but the two resistances are not.
    explain: >-
      Fins add area, which lowers a film's resistance. That matters on the side whose resistance
      rules the circuit.
  longer:
    prompt: A fin with an insulated tip is made longer. Which of these increase?
    right:
      - Its heat rate
      - Its effectiveness
    wrong:
      - text: Its efficiency
        say: The added length is further from the base temperature than the rest.
      - text: Its parameter $m$
        say: See whether the length appears in the definition of $m$.
      - text: Its tip's excess over the fluid
        say: The heat has further to go to reach the tip.
    explain: >-
      The heat rate, and with it the effectiveness, grows as $\tanh(mL)$. The efficiency is that
      divided by $mL$, and falls.
  material:
    prompt: >-
      A steel pin is replaced by a copper one of the same size, in the same air. What happens at the
      base?
    right: The heat rate rises, and the gradient becomes gentler.
    wrong:
      - text: The heat rate rises, and the gradient becomes steeper.
        say: A better conductor keeps the whole pin nearer to the base temperature.
      - text: The heat rate falls, and the gradient becomes gentler.
        say: The heat rate depends on the conductivity as well as the gradient.
      - text: The heat rate stays the same, as the area is the same.
        say: The loss also depends on how warm that area is.
    explain: >-
      Copper keeps the pin warmer along its length, so the profile is flatter and the surface loses
      more. The higher conductivity outweighs the gentler gradient.
  enough:
    prompt: >-
      A fin with an insulated tip has $mL$ = 3. About how much more heat would it remove if it were
      twice as long?
    right: Less than 1% more
    wrong:
      - text: About 10% more
        say: Work out $\tanh(mL)$ for both lengths.
      - text: About 40% more
        say: Work out $\tanh(mL)$ for both lengths.
      - text: Nearly 100% more
        say: The area doubles, but the new part is almost at the fluid's temperature.
    explain: Since $\tanh 3$ = 0.995, the fin already does nearly all that an endless one could.
hints:
  - Efficiency compares a fin with an isothermal one. Effectiveness compares it with no fin.
