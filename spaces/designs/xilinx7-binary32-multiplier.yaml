# From a search of spaces/fpga-multiplier.yaml.
name: xilinx7-binary32-multiplier
unit: ieee-multiplier
mapping: area
operation: mul
format:
  exponent: 8
  fraction: 23
components:
  subnormals: flush
  multiplier:
    type: dsp
    strip: 2
  tree: dadda
  adder:
    type: carry-chain
    group: 1
  rounding: rne
  increment: clear-first
  overflow: standard
workload:
  - kind: uniform
    samples: all
    seed: 1
    square_share: 0
    rounding: rne
target: xilinx7
