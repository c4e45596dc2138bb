# yaml-language-server: $schema=schemas/assignment.json
# Build it, hand out what is in homework-1/handout, and grade what comes back:
#   problembank build homework-1.yaml --roster roster.csv --out homework-1
#   problembank grade homework-1 FOLDER_OF_ANSWERS
title: Homework 1
course: Heat Transfer

problems:
  - cool-box                                    # your own, from problems/
  - furnace-wall-heat-loss                      # from the bank: see `problembank list`
  - {problem: double-pane-window, points: 6}    # an entry can also set parts, tolerance and given

# seed: any secret text       # without one, build makes one and keeps it
# due: 2027-02-01 17:00
# time_zone: America/Chicago
# late_penalty: 10% per day
# unit_system: us             # or si
# paper: letter               # or a4
