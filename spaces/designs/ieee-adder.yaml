# The conventional adder that the HUB paper compares with.
unit: ieee-adder
format: binary32
components:
  rounding: rne
