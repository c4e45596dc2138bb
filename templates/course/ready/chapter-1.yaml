# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 1: Modes and energy balances'
course: Heat Transfer
problems:
  - modes-concepts
  - furnace-wall-heat-loss
  - pipe-convection-and-radiation
  - wall-with-one-convective-face
  - heated-tube-water-rise
  - van-roof-in-the-sun
