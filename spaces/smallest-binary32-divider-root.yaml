# yaml-language-server: $schema=space.schema.json
# The search behind designs/smallest-binary32-divider-root.yaml. Fifteen cycles make just under 85 ns.
name: smallest-binary32-divider-root
unit: ieee-divider-root
format: binary32
steps_per_cycle: 2
stages: 2
clock_mhz: 176.5

components:
  recurrence: radix2
  rounding: rne
  subnormals: full
  increment: [serial, select]
  detector: all
  adder@compare: [ripple, brent-kung, sklansky]
  adder@exponent: [ripple, brent-kung, sklansky]
  adder@remainder: [brent-kung, sklansky, han-carlson]
  adder@round: [ripple, brent-kung, sklansky]
  shifter@normalise: [barrel, radix4]
  shifter@denormalise: [barrel, radix4]

workload: {kind: uniform, samples: 4096}
library: sky130@4
# The flat conditions, under which the peers were measured.
wire_ff: half-input
input_delay_ns: 0
output_delay_ns: 0
objectives: [area]
search: {budget: 40, seed: 1}
