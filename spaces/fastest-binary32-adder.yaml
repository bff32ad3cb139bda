# yaml-language-server: $schema=space.schema.json
# The search behind designs/fastest-binary32-adder.yaml: the least area that adds in one cycle of 6 ns.
name: fastest-binary32-adder
unit: ieee-adder
format: binary32
clock_mhz: 167
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
stages: 1

components:
  rounding: rne
  subnormals: full
  increment: all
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
search: {budget: 200, seed: 1}
