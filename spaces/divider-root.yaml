# yaml-language-server: $schema=space.schema.json
# Which algorithm should a binary16 divider and square root use, and how far should it be folded?
name: divider-root
unit: ieee-divider-root
format: binary16
clock_mhz: 200
steps_per_cycle: [1, 2, 3, all]   # all is unrolled, and takes new operands in every cycle

components:
  recurrence: all
  rounding: rne
  subnormals: full
  adder: [ripple, brent-kung, sklansky]

workload: {kind: log-uniform, samples: 4096}
objectives: [latency, interval, area, energy]
search: {strategy: exhaustive}
