# yaml-language-server: $schema=space.schema.json
# The search behind designs/binary32-fma-300mhz.yaml.
name: binary32-fma-300mhz
unit: ieee-fma
format: binary32
clock_mhz: 300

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
objectives: [latency, area]
search: {budget: 80, seed: 1}
