# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 6: Natural convection'
course: Heat Transfer
problems:
  - natural-convection-concepts
  - vertical-panel-power-law
  - horizontal-pipe-natural-convection
  - tall-radiator-convection-and-radiation
  - tubular-heater-surface-temperature
