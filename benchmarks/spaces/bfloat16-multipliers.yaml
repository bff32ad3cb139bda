# For the search benchmark, and not tuned on: power beside area and delay.
name: bfloat16-multipliers
unit: ieee-multiplier
format: bfloat16
components:
  rounding: rne
  multiplier: all
  tree: [array, dadda, compressor]
  normalisation: all
  increment: all
  detector: all
  shifter: [barrel, radix4]
  adder: [ripple, brent-kung, sklansky, kogge-stone]
  adder@product: all
workload: {kind: uniform, samples: 1024}
objectives: [area, delay, power]
