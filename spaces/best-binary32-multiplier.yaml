# yaml-language-server: $schema=space.schema.json
# The search behind designs/best-binary32-multiplier.yaml: every place has its own choice, and prefix graphs evolve.
# docs/benchmarks.md has the commands that pick the design and hold it against Berkeley HardFloat.
name: best-binary32-multiplier
unit: ieee-multiplier
format: binary32

components:
  rounding: rne
  subnormals: full
  multiplier: all
  tree: all
  # In the comparison's recipe, ABC rewrites a wide prefix graph into a chain. Carry-select adders come through whole.
  adder@product: {type: carry-select, block: {min: 3, max: 8}}
  adder@round: {type: carry-select, block: {min: 3, max: 8}}
  adder@exponent: [ripple, prefix]
  shifter@normalise: [barrel, radix4]
  shifter@denormalise: [barrel, radix4]
  detector: all

workload: {kind: uniform, samples: 4096}
# The search follows its scores, so only this edition of the library leads to the shipped design.
library: sky130@1
objectives: [area, delay]
search: {budget: 2000, seed: 1}
