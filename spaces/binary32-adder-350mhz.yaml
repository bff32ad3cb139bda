# yaml-language-server: $schema=space.schema.json
# The search behind designs/binary32-adder-350mhz.yaml.
name: binary32-adder-350mhz
unit: ieee-adder
format: binary32
clock_mhz: 350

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
objectives: [latency, area]
search: {budget: 64, seed: 1}
