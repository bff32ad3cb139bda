name: format-1
unit:
  - hub-adder
  - ieee-adder
operation: add
format:
  exponent: 4
  fraction:
    - 2
    - 3
components:
  ordering: comparator
  swap: exponent
  injector:
    - truncate
    - parity
  specials: plain
  rounding: rne
  subnormals: full
  shifter: barrel
  detector: tree
  adder:
    - ripple
    - type: carry-select
      block: 2
  adder@significand:
    - sklansky
    - prefix
workload:
  - kind: normal
    mean: 0
    sigma: 2
    samples: 1000
    seed: 1
    rounding: rne
  - kind: accumulate
    length: 10
    terms: returning
    samples: 1000
    seed: 1
    rounding: rne
library: sky130
frequency_mhz: 20
power_samples: 256
evaluators: []
tool_timeout_s: 600
objectives:
  - bias
  - area
  - delay
constraints:
  area:
    max: 1500
search:
  strategy: genetic
  budget: 12
  seed: 1
  population: 4
  stall: 0
