# yaml-language-server: $schema=schemas/assignment.json
# Chapters 1 to 4. The bank is public, so set this under supervision:
#   problembank build midterm.yaml --versions 4 --out midterm --print
title: Midterm examination
course: Heat Transfer
instructions: Show your working in the space under each problem. You may use a calculator and a formula sheet.
working_space: 9 cm
problems:
  - {problem: steel-plate-inner-temperature, points: 18}
  - {problem: cold-store-three-layer-wall, points: 24}
  - {problem: straight-fin-adiabatic-tip, points: 20}
  - {problem: hot-and-chilled-pipes, points: 18}
  - {problem: semi-infinite-surface-convection, points: 20}
