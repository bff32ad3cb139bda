# From a search of spaces/smallest-binary32-divider-root.yaml.
name: smallest-binary32-divider-root
unit: ieee-divider-root
stages: 2
steps_per_cycle: 2
operation: div
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  recurrence: radix2
  adder: brent-kung
  detector: tree
  shifter: barrel
  adder@exponent: sklansky
  adder@compare: sklansky
  shifter@denormalise: radix4
  rounding: rne
  increment: serial
  adder@round: sklansky
  overflow: standard
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 176.5
clock_mhz: 176.5
# The flat conditions, under which the peers were measured.
wire_ff: half-input
input_delay_ns: 0
output_delay_ns: 0
power_samples: 256
handshake: ready
