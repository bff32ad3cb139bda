name: format-2
unit:
  - ieee-fma
  - dot-product
result_format:
  - e4m3
  - binary16
terms: 2
mapping:
  - balanced
  - area
stages:
  - 1
  - 2
handshake:
  - none
  - ready
operation: dot
format:
  exponent: 4
  fraction: 3
  encoding: fn
components:
  multiplier: and-array
  tree: array
  rounding:
    - rne
    - type: stochastic
      bits: 3
      rule: even
  subnormals: full
  shifter: barrel
  detector: tree
  adder:
    - ripple
    - sklansky
  adder@product:
    - ripple
    - prefix
  distance: serial
  paths: single
  anticipation: none
  normalisation: before
  increment: serial
  overflow: standard
  accumulation:
    - exact
    - type: aligned
      bits: 6
      cut: truncate
    - type: aligned
      bits: 9
      cut: truncate
  scaling: none
workload:
  - kind: normal
    mean: 0
    sigma: 1
    samples: 256
    seed: 1
    rounding: rne
    length: 4
library: sky130
frequency_mhz: 20
power_samples: 256
evaluators: []
tool_timeout_s: 600
objectives:
  - error
  - area
  - latency
constraints:
  area:
    max: 12000
search:
  strategy: genetic
  budget: 12
  seed: 1
  population: 4
  stall: 0
