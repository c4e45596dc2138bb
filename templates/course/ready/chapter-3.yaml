# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 3: Two-dimensional conduction'
course: Heat Transfer
problems:
  - two-dimensional-concepts
  - buried-pipe
  - box-furnace-edges-and-corners
  - plate-with-one-hot-edge
  - square-section-four-nodes
