# The HUB paper's architecture A: every tie goes up.
unit: hub-adder
format: binary32
components:
  ordering: comparator
  injector: truncate
