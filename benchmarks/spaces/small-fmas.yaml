# For the search benchmark: widths and structure together.
name: small-fmas
unit: ieee-fma
format: {exponent: 5, fraction: {min: 3, max: 7}}
components:
  rounding: rne
  multiplier: all
  tree: all
  shifter: all
  anticipation: all
  increment: all
  adder: all
workload: {kind: uniform, samples: 4096}
objectives: [error, area, delay]
