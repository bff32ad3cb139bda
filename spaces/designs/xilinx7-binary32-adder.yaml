# From a search of spaces/fpga-adder.yaml.
name: xilinx7-binary32-adder
unit: ieee-adder
mapping: area
operation: add
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  adder:
    type: carry-chain
    group: 1
  adder@compare:
    type: carry-chain
    group: 3
  adder@exponent: ripple
  shifter: barrel
  detector: tree
  rounding: rne
  increment: serial
  adder@round:
    type: carry-chain
    group: 3
  overflow: standard
  distance: serial
  anticipation: none
  paths: single
workload:
  - kind: uniform
    samples: all
    seed: 1
    rounding: rne
target: xilinx7
