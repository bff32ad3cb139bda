# From a search of spaces/bfloat16-accumulator-500mhz.yaml.
name: bfloat16-accumulator-500mhz
unit: accumulator
result_format: binary32
terms: 1
operation: dot
format:
  exponent: 8
  fraction: 7
components:
  register:
    type: fixed
    cut: truncate
    lsb: -24
    msb: 7
    segment: 16
  subnormals: full
  multiplier: and-array
  tree: greedy
  adder: han-carlson
  shifter: radix4
  detector: tree
  rounding: rne
  increment: serial
  overflow: standard
workload:
  - kind: normal
    mean: 0
    sigma: 1
    samples: 1024
    seed: 1
    rounding: rne
    length: 128
library: sky130
frequency_mhz: 500
clock_mhz: 500
power_samples: 256
