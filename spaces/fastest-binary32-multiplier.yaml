# yaml-language-server: $schema=space.schema.json
# The search behind designs/fastest-binary32-multiplier.yaml: the least area that multiplies in one cycle of 6.5 ns.
name: fastest-binary32-multiplier
unit: ieee-multiplier
format: binary32
clock_mhz: 154
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
stages: 1

components:
  rounding: rne
  subnormals: full
  normalisation: after
  multiplier: all
  tree: [dadda, greedy, compressor]
  increment: all
  adder: [brent-kung, sklansky, han-carlson, kogge-stone]
  adder@product: [sklansky, han-carlson, kogge-stone]
  shifter: [barrel, radix4]

workload: {kind: uniform, samples: 4096}
library: sky130@4
objectives: [area]
search: {budget: 200, seed: 1}
