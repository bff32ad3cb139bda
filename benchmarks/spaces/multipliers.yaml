# For the search benchmark: ordered widths, and power among the objectives.
name: multipliers
unit: ieee-multiplier
format: {exponent: 5, fraction: {min: 3, max: 11}}
components:
  rounding: rne
  multiplier: all
  tree: all
  shifter: [barrel, radix4]
  adder: all
  adder@product: all
workload: {kind: uniform, samples: 16384}
objectives: [error, area, delay, power]
