# The multiplier paper's multiplier: a carry-save array and a ripple adder.
unit: ieee-multiplier
format: binary32
components:
  multiplier: and-array
  tree: array
  adder: ripple
