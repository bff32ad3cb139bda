# The HUB paper's architecture A+: aligned additions are unbiased.
unit: hub-adder
format: binary32
components:
  ordering: comparator
  injector: aligned-add
