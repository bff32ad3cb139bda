# From a search of spaces/fastest-binary32-hub-adder.yaml.
name: fastest-binary32-hub-adder
unit: hub-adder
stages: 1
operation: add
format:
  exponent: 8
  fraction: 23
components:
  ordering: comparator
  swap: exponent
  injector: borrow
  specials: plain
  adder: han-carlson
  adder@compare: brent-kung
  adder@exponent: brent-kung
  shifter: radix4
  detector: tree
  adder@adjust: brent-kung
  anticipation: none
  distance: parallel
  paths: dual
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 190
clock_mhz: 190
# The flat conditions, under which the peers were measured.
wire_ff: 1.195
input_delay_ns: 0
output_delay_ns: 0
power_samples: 256
