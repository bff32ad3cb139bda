# yaml-language-server: $schema=space.schema.json
# A bfloat16 multiply-accumulate into binary32, with a term in every cycle at 500 MHz. Each design gets the fewest stages that meet the clock.
name: bfloat16-accumulator-500mhz
unit: accumulator
format: bfloat16
result_format: binary32
clock_mhz: 500

components:
  # "fpdse check" names the msb that a workload needs.
  register: {type: fixed, msb: 7, lsb: [-24, -20, -16], cut: [truncate, nearest], segment: [8, 16, 32]}
  rounding: rne
  tree: [dadda, greedy]
  adder: [brent-kung, sklansky, han-carlson]
  shifter: [barrel, radix4]

# For your own data: {kind: tensors, a: weights.npy, b: inputs.npy}
workload: {kind: normal, length: 128, samples: 1024}
objectives: [area, datapath_error, power]
search: {budget: 48, seed: 1}
