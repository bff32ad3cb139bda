# yaml-language-server: $schema=space.schema.json
# The search behind designs/binary32-divider-root.yaml. Eight cycles make just under 50 ns.
name: binary32-divider-root
unit: ieee-divider-root
format: binary32
steps_per_cycle: 2
stages: 2
clock_mhz: 160.1

components:
  recurrence: srt4
  rounding: rne
  subnormals: full
  increment: [serial, select]
  detector: all
  adder@compare: [ripple, brent-kung, sklansky]
  adder@exponent: [ripple, brent-kung, sklansky]
  adder@estimate: [ripple, brent-kung, sklansky, kogge-stone]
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
