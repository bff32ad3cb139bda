# yaml-language-server: $schema=space.schema.json
# HUB against conventional division, unrolled, on one front. For roots, list hub-square-root and ieee-square-root.
name: hub-vs-ieee-divider
unit: [hub-divider, ieee-divider]
format: binary16

components:
  recurrence: all
  rounding: rne
  subnormals: flush       # HUB has no subnormal numbers either
  adder: [ripple, brent-kung, sklansky]
mapping: all
frequency_mhz: 10         # Slow enough for the smallest designs

workload: {kind: log-uniform, samples: 16384}
objectives: [error, area, delay]
search: {strategy: exhaustive}
