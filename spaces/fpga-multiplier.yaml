# yaml-language-server: $schema=space.schema.json
# Binary32 multipliers on a 7-series FPGA, with DSP blocks and without.
name: fpga-multiplier
target: xilinx7
unit: ieee-multiplier
format: binary32

components:
  rounding: rne
  subnormals: flush
  multiplier: [dsp, {type: carry-rows, rows: booth, runs: [1, 2, 4]}, booth4]
  tree: dadda
  adder: carry-chain
  adder@exponent: [carry-chain, ripple]
  increment: all

mapping: all
objectives: [luts, dsps, delay]
