# From a search of spaces/binary32-adder-350mhz.yaml.
name: binary32-adder-350mhz
unit: ieee-adder
stages: 3
operation: add
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  adder: sklansky
  adder@compare: brent-kung
  adder@exponent: brent-kung
  shifter: radix4
  detector: tree
  adder@adjust: brent-kung
  rounding: rne
  increment: serial
  adder@round: brent-kung
  overflow: standard
  distance: parallel
  anticipation: none
  paths: single
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 350
clock_mhz: 350
power_samples: 256
