# From a search of spaces/fastest-binary32-adder.yaml.
name: fastest-binary32-adder
unit: ieee-adder
stages: 1
operation: add
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  adder: han-carlson
  adder@compare: brent-kung
  adder@exponent: brent-kung
  shifter: radix4
  detector: tree
  shifter@normalise: barrel
  adder@adjust: brent-kung
  rounding: rne
  increment: serial
  adder@round: brent-kung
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
frequency_mhz: 167
clock_mhz: 167
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
power_samples: 256
