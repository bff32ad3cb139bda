# yaml-language-server: $schema=space.schema.json
# Binary32 adders on a 7-series FPGA. For an iCE40, add --target ice40.
name: fpga-adder
target: xilinx7
unit: ieee-adder
format: binary32

components:
  rounding: rne
  subnormals: full
  adder: [{type: carry-chain, group: [1, 3]}, ripple]
  adder@significand: [carry-chain, sklansky]
  adder@exponent: [carry-chain, ripple]
  adder@adjust: [carry-chain, ripple]
  shifter@align: all
  shifter@normalise: all
  detector: all
  distance: all
  paths: all
  anticipation: all
  increment: all

mapping: all
objectives: [luts, delay]
search: {budget: 200}
