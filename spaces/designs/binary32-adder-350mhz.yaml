# From a search of spaces/binary32-adder-350mhz.yaml.
name: binary32-adder-350mhz
unit: ieee-adder
operation: add
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  adder: han-carlson
  shifter: barrel
  detector: tree
  shifter@normalise: radix4
  rounding: rne
  increment: serial
  overflow: standard
  distance: parallel
  anticipation: none
  paths: dual
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 350
clock_mhz: 350
power_samples: 256
