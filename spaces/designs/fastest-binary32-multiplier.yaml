# From a search of spaces/fastest-binary32-multiplier.yaml.
name: fastest-binary32-multiplier
unit: ieee-multiplier
stages: 1
operation: mul
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  multiplier: booth4
  tree: dadda
  adder: sklansky
  detector: tree
  shifter: radix4
  adder@exponent: han-carlson
  rounding: rne
  increment: serial
  adder@round: han-carlson
  overflow: standard
  normalisation: after
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    square_share: 0
    rounding: rne
library: sky130@4
frequency_mhz: 154
clock_mhz: 154
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
power_samples: 256
