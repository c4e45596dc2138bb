title: Homework 1
seed: first-release
time_zone: Europe/Paris
due: 2099-01-01 17:00
late_penalty: 10% per day
problems:
  - {problem: oven-door, points: 6}
  - {problem: van-roof-in-the-sun, parts: [T_s], points: 2, choices: 4}
  - {problem: insulated-electric-wire, parts: [trend]}
  - {problem: glass-wall-steady-flux, given: {L: 20 mm}}
