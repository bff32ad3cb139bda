# yaml-language-server: $schema=space.schema.json
# Fused multiply-add for long dot products: what does it cost to keep a sum from drifting?
name: fma
unit: [hub-fma, ieee-fma]
format: [bfloat16, tf32]

components:
  ordering: all
  rounding: [rne, rtz]
  subnormals: all
  multiplier: all
  tree: [dadda, greedy]
  adder: [ripple, brent-kung, sklansky, kogge-stone]
  shifter: [barrel, radix4]

# Each result is the next operation's addend.
workload: {kind: accumulate, length: 64}
objectives: [drift, error, area, delay, power]
search: {budget: 250}
