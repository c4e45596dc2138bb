# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 4: Transient conduction'
course: Heat Transfer
problems:
  - transient-conduction-concepts
  - lumped-ball-cooling
  - semi-infinite-surface-step
  - plate-quench-one-term
  - long-shaft-transient
