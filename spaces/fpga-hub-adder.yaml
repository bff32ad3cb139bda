# yaml-language-server: $schema=space.schema.json
# Binary32 HUB adders on a 7-series FPGA. For an iCE40, add --target ice40.
name: fpga-hub-adder
target: xilinx7
unit: hub-adder
format: binary32

components:
  ordering: all
  injector: all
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

mapping: all
objectives: [bias, luts, delay]
search: {budget: 200}
