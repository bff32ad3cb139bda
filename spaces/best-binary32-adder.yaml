# yaml-language-server: $schema=space.schema.json
# The search behind designs/best-binary32-adder.yaml: every place has its own choice, and prefix graphs evolve.
# docs/benchmarks.md has the commands that pick the design and hold it against Berkeley HardFloat.
name: best-binary32-adder
unit: ieee-adder
format: binary32

components:
  rounding: rne
  subnormals: full
  adder@compare: prefix
  adder@exponent: [ripple, prefix]
  adder@significand: prefix
  adder@adjust: [ripple, prefix]
  adder@round: prefix
  shifter@align: [barrel, radix4]
  shifter@normalise: [barrel, radix4]
  detector: all

workload: {kind: uniform, samples: 4096}
# The search follows its scores, so only this edition of the library leads to the shipped design.
library: sky130@1
objectives: [area, delay]
search: {budget: 6000, seed: 1}
