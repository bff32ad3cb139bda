# From a search of spaces/binary32-fma-300mhz.yaml.
name: binary32-fma-300mhz
unit: ieee-fma
operation: fma
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  multiplier: and-array
  tree: greedy
  adder: han-carlson
  adder@exponent: brent-kung
  adder@negate: brent-kung
  shifter: radix4
  detector: tree
  adder@adjust: brent-kung
  rounding: rne
  increment: serial
  adder@round: brent-kung
  overflow: standard
  anticipation: lza
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 300
clock_mhz: 300
power_samples: 256
