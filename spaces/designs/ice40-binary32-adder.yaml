# From a search of spaces/fpga-adder.yaml with --target ice40.
name: ice40-binary32-adder
unit: ieee-adder
mapping: speed
operation: add
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  adder:
    type: carry-chain
    group: 1
  shifter: barrel
  detector: tree
  rounding: rne
  increment: serial
  overflow: standard
  distance: serial
  anticipation: none
  paths: single
workload:
  - kind: uniform
    samples: all
    seed: 1
    rounding: rne
target: ice40
