# From a search of spaces/fpga-hub-adder.yaml.
name: xilinx7-binary32-hub-adder
unit: hub-adder
mapping: area
operation: add
format:
  exponent: 8
  fraction: 23
components:
  ordering: lzod
  swap: exponent
  injector: full
  specials: plain
  adder:
    type: carry-chain
    group: 1
  adder@compare:
    type: carry-chain
    group: 3
  adder@exponent: ripple
  shifter: barrel
  detector: tree
  adder@adjust: ripple
  anticipation: none
  distance: serial
  paths: single
workload:
  - kind: uniform
    samples: all
    seed: 1
    rounding: rne
target: xilinx7
