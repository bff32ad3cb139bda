# For the search benchmark: two units, and a separate choice for each place.
name: adders
unit: [hub-adder, ieee-adder]
format: [e5m2, binary16, bfloat16]
components:
  ordering: all
  injector: [truncate, full]
  rounding: [rne, rtz]
  subnormals: all
  detector: all
  shifter@align: [barrel, radix4]
  shifter@normalise: [barrel, radix4]
  adder: all
  adder@significand: all
workload: {kind: uniform, samples: 16384}
objectives: [bias, error, area, delay]
