# The HUB paper's architecture A'++: subtractions are unbiased.
unit: hub-adder
format: binary32
components:
  ordering: lzod
  injector: subtract
