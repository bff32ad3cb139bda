# yaml-language-server: $schema=space.schema.json
# From FP8 down to FP4, with and without MX scales: what does each bit of an operand buy?
name: low-precision
unit: dot-product
format: [e2m1, e2m3, e3m2, e4m3, e5m2]
result_format: [bfloat16, binary32]
terms: [8, 16]

components:
  scaling: [none, {type: mx, scale: [floor, ceil]}]
  accumulation: {type: aligned, bits: [10, 14]}
  rounding: [rne, {type: stochastic, bits: 4}]
  tree: dadda
  adder: brent-kung

workload: {kind: normal, length: 128, samples: 1024}
objectives: [error, gain_error, width, area_per_term, energy_per_term]
search: {budget: 200}
