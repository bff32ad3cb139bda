# yaml-language-server: $schema=space.schema.json
# An FP8 dot product: how many terms, how many bits to keep, and how to round? An H100's settings stand beside the front.
name: dot-product
unit: dot-product
format: e4m3
result_format: binary32
terms: [4, 8, 16, 32]

components:
  accumulation: [exact, {type: aligned, bits: {min: 8, max: 18}, cut: [truncate, nearest]}]
  rounding: [rne, rtz]
  tree: [dadda, greedy]
  adder: [ripple, brent-kung, sklansky]
  shifter: [barrel, radix4]

# For your own data: {kind: tensors, a: weights.npy, b: inputs.npy}
workload: {kind: normal, length: 128, samples: 1024}
references: {H100: designs/h100-e4m3.yaml}
objectives: [datapath_gain_error, datapath_error, area_per_term, energy_per_term]
search: {budget: 500}
