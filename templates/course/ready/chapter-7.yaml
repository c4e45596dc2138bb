# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 7: Heat exchangers'
course: Heat Transfer
problems:
  - heat-exchanger-concepts
  - fouled-tube-overall-coefficient
  - counterflow-exchanger-length
  - shell-and-tube-correction-factor
  - crossflow-exchanger-outlets
