# yaml-language-server: $schema=space.schema.json
# The search behind designs/fastest-binary32-hub-adder.yaml: the least area that adds without bias in one cycle of 5.3 ns.
name: fastest-binary32-hub-adder
unit: hub-adder
format: binary32
clock_mhz: 190
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
stages: 1

components:
  injector: [parity, borrow]
  distance: all
  paths: all
  anticipation: all
  adder: [brent-kung, sklansky, han-carlson, kogge-stone]
  adder@significand: [brent-kung, sklansky, han-carlson, kogge-stone]
  shifter@align: [barrel, radix4]
  shifter@normalise: [barrel, radix4]

workload: {kind: uniform, samples: 4096}
library: sky130@4
objectives: [area]
search: {budget: 240, seed: 1}
