# yaml-language-server: $schema=space.schema.json
# From binary32 to a 16-bit word: error against cost, in floating point and in HUB.
name: converter
unit: converter
format: binary32
result_format:
  - binary16
  - bfloat16
  - {exponent: 5, fraction: 10, encoding: hub}
  - {exponent: 8, fraction: 7, encoding: hub}

components:
  rounding: rne           # A HUB result is always truncated
  subnormals: all
  adder: [ripple, brent-kung]

workload: {kind: log-uniform, samples: 16384}
objectives: [bias, error, area, delay]
search: {strategy: exhaustive}
