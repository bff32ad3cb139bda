# The multiplier paper's radix-4 squarer.
unit: ieee-squarer
format: binary32
components:
  squarer: booth-folded
  tree: array
  adder: ripple
