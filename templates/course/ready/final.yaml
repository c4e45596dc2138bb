# yaml-language-server: $schema=schemas/assignment.json
# The whole course. The bank is public, so set this under supervision:
#   problembank build final.yaml --versions 4 --out final --print
title: Final examination
course: Heat Transfer
instructions: Show your working in the space under each problem. You may use a calculator and a formula sheet.
working_space: 9 cm
problems:
  - {problem: spherical-tank-shell, points: 9}
  - {problem: polished-ball-cooling-in-still-air, points: 20}
  - {problem: laminar-tube-constant-wall-temperature, points: 20}
  - {problem: counterflow-exchanger-outlets, points: 25}
  - {problem: liquid-nitrogen-dewar, points: 20}
  - {problem: chip-power-limit, points: 6}
