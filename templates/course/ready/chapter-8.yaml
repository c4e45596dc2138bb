# yaml-language-server: $schema=schemas/assignment.json
title: 'Chapter 8: Radiation'
course: Heat Transfer
problems:
  - radiation-exchange-concepts
  - coaxial-discs-view-factors
  - concentric-grey-cylinders
  - grey-plates-with-shield
  - triangular-oven-with-reradiating-wall
