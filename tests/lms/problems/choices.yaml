title: Choices
given:
  r: 1 to 9 mm step 2
statement: A wire has a radius of {{ r }}.
solve:
  trend: "'rises' if r < 4[mm] else 'falls'"
  D: 2 * r
ask:
  trend: {prompt: What does a coating do to the loss?, options: [rises, falls]}
  mode:
    prompt: Which needs no matter?
    right: radiation
    wrong: [conduction, {text: convection, say: That needs a fluid.}]
  metals:
    prompt: Which are metals?
    points: 3
    right: [copper, iron]
    wrong: [glass, wood, cork]
  fluids:
    prompt: Which are fluids?
    right: [air, water, oil]
    wrong: [brick]
  D: {prompt: Find the diameter., unit: mm, choices: 4}
