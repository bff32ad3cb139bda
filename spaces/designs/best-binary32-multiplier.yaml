# From spaces/best-binary32-multiplier.yaml, by: fpdse pick RUN --minimize area --where 'delay<=12'
# bias_ulp: 0
# error_rel: 4.0149e-8
# max_error_ulp: 0.49982
# area_um2: 19852.8
# delay_ns: 11.9943
# power_mw: 1.06442
# energy_pj: 53.2208
name: dqpek3dg45rl
unit: ieee-multiplier
operation: mul
format:
  exponent: 8
  fraction: 23
components:
  subnormals: full
  multiplier: booth4
  tree: wallace
  adder:
    type: carry-select
    block: 4
  detector: tree
  shifter: barrel
  adder@exponent: ripple
  rounding: rne
  adder@round:
    type: carry-select
    block: 5
workload:
  - kind: uniform
    samples: 4096
    seed: 1
    square_share: 0
    rounding: rne
library: sky130@1
frequency_mhz: 20
power_samples: 256
