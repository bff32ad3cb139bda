# A small space that every release can read. .ci/compatibility has each of them search it.
unit: [hub-adder, ieee-adder]
format: {exponent: 5, fraction: [4, 5]}
components:
  ordering: all
  injector: [truncate, full]
  rounding: [rne, rtz]
  shifter: all
  adder: [ripple, sklansky]
  adder@significand: [ripple, prefix]
workload: {kind: uniform, samples: 4096}
power_samples: 256
objectives: [area, delay]
constraints: {error: {max: 0.02}}
