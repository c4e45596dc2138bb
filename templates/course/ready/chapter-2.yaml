# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 2: One-dimensional steady conduction'
course: Heat Transfer
problems:
  - steady-conduction-concepts
  - double-pane-window
  - insulated-steam-pipe
  - insulated-electric-wire
  - rod-with-heat-generation
  - pin-fin-convective-tip
