# From a search of spaces/fastest-binary32-fma.yaml.
name: fastest-binary32-fma
unit: ieee-fma
stages: 1
operation: fma
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  multiplier: booth4
  tree: greedy
  adder: han-carlson
  adder@exponent: brent-kung
  adder@negate: brent-kung
  shifter: radix4
  detector: tree
  adder@adjust: brent-kung
  rounding: rne
  increment: compound
  overflow: standard
  anticipation: lza
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 105
clock_mhz: 105
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
power_samples: 256
