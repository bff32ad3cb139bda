# For the search benchmark: the structure of one HUB FMA.
name: hub-fmas
unit: hub-fma
format: {exponent: 5, fraction: 6}
components:
  ordering: all
  multiplier: all
  tree: [array, wallace, dadda, greedy]
  shifter@align: all
  shifter@normalise: all
  detector: all
  anticipation: all
  adder: all
workload: {kind: uniform, samples: 1024}
objectives: [area, delay]
