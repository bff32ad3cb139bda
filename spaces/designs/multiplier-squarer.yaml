# The multiplier paper's combined unit.
unit: ieee-multiplier-squarer
format: binary32
components:
  multiplier: and-array
  squarer: booth-folded
  tree: array
  adder: ripple
  isolation: gated
