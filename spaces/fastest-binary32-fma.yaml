# yaml-language-server: $schema=space.schema.json
# The search behind designs/fastest-binary32-fma.yaml: the least area for a multiply-add in one cycle of 9.5 ns.
name: fastest-binary32-fma
unit: ieee-fma
format: binary32
clock_mhz: 105
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
stages: 1

components:
  rounding: rne
  subnormals: full
  anticipation: all
  multiplier: all
  tree: [dadda, greedy, compressor]
  increment: all
  adder: [brent-kung, sklansky, han-carlson, kogge-stone]
  adder@product: [sklansky, han-carlson, kogge-stone]
  shifter: [barrel, radix4]

workload: {kind: uniform, samples: 4096}
library: sky130@4
objectives: [area]
search: {budget: 80, seed: 1}
