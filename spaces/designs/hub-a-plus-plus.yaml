# The HUB paper's architecture A++: unbiased, if operands come in either order equally often.
unit: hub-adder
format: binary32
components:
  ordering: lzod
  injector: full
