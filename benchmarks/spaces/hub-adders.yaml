# For the search benchmark, and not tuned on: the datapaths of a narrow HUB adder.
name: hub-adders
unit: hub-adder
format: {exponent: 4, fraction: 7}
components:
  ordering: all
  distance: all
  paths: all
  anticipation: all
  detector: all
  shifter: all
  adder: all
  adder@significand: all
workload: {kind: uniform, samples: 512}
objectives: [area, delay]
