# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 5: Forced convection'
course: Heat Transfer
problems:
  - forced-convection-concepts
  - flat-plate-laminar
  - flat-plate-mixed-boundary-layer
  - cylinder-in-cross-flow
  - laminar-tube-constant-heat-flux
  - turbulent-tube-water-heating
