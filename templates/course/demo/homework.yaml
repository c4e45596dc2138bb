title: Homework 2
course: Heat Transfer (demonstration)
seed: demonstration
problems:
  - furnace-wall-heat-loss
  - double-pane-window
  - insulated-steam-pipe
  - insulated-electric-wire
