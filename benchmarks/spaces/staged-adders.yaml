# For the search benchmark, and not tuned on: widths, structure and pipeline registers together.
name: staged-adders
unit: ieee-adder
format: {exponent: 4, fraction: [3, 5]}
components:
  rounding: rne
  distance: all
  paths: all
  anticipation: all
  increment: all
  detector: all
  shifter: all
  adder: all
stages: [1, 2]
workload: {kind: uniform, samples: 1024}
objectives: [error, area, delay]
