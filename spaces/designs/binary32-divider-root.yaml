# From a search of spaces/binary32-divider-root.yaml.
name: binary32-divider-root
unit: ieee-divider-root
stages: 2
steps_per_cycle: 2
operation: div
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  recurrence: srt4
  adder: han-carlson
  adder@estimate: sklansky
  detector: tree
  shifter: barrel
  adder@exponent: sklansky
  adder@compare: brent-kung
  rounding: rne
  increment: select
  overflow: standard
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    rounding: rne
library: sky130@4
frequency_mhz: 160.1
clock_mhz: 160.1
# The flat conditions, under which the peers were measured.
wire_ff: half-input
input_delay_ns: 0
output_delay_ns: 0
power_samples: 256
handshake: ready
