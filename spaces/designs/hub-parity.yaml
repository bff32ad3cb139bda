# Not in the HUB paper: architecture A made unbiased for any operand order, and still commutative.
unit: hub-adder
format: binary32
components:
  ordering: comparator
  injector: parity
