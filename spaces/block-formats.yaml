# yaml-language-server: $schema=space.schema.json
# Which block format? NVFP4, MXFP4, MXINT8 and FP4 × FP8 on one front, each with an exact sum of 16 products.
name: block-formats
unit: dot-product
format: [e2m1, int8]
format_b: [e2m1, e4m3, int8]
result_format: binary32
terms: 16

components:
  scaling: [mx, nvfp4]
  rounding: rne
  tree: dadda
  adder: brent-kung

# For your own data: {kind: tensors, a: weights.npy, b: inputs.npy}
workload: {kind: normal, length: 128, samples: 1024}
objectives: [error, width, area_per_term, energy_per_term]
