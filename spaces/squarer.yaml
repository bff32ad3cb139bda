# yaml-language-server: $schema=space.schema.json
# For squares alone: dedicated squarers, against multipliers that are given a and a.
name: squarer
unit: [ieee-squarer, hub-squarer, ieee-multiplier, hub-multiplier]
operation: square
format: [binary16, binary32]

components:
  squarer: all
  multiplier: all
  tree: all
  rounding: rne
  subnormals: all
  adder: [ripple, brent-kung, sklansky, kogge-stone]

objectives: [error, area, delay, power]
search: {budget: 300}
