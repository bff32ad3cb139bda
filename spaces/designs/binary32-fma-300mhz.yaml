# From a search of spaces/binary32-fma-300mhz.yaml.
name: binary32-fma-300mhz
unit: ieee-fma
stages: 4
operation: fma
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  multiplier: booth4
  tree: greedy
  adder: sklansky
  shifter: radix4
  detector: tree
  rounding: rne
  increment: select
  overflow: standard
  anticipation: none
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 300
clock_mhz: 300
power_samples: 256
