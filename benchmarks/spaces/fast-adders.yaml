# For the search benchmark: the datapaths of an IEEE adder.
name: fast-adders
unit: ieee-adder
format: binary16
components:
  rounding: rne
  distance: all
  paths: all
  anticipation: all
  increment: all
  detector: all
  shifter: all
  adder: all
  adder@significand: all
workload: {kind: uniform, samples: 4096}
objectives: [area, delay]
