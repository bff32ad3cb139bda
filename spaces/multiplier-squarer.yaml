# yaml-language-server: $schema=space.schema.json
# The multiplier paper's question: does a squarer beside the multiplier pay for its area?
# "fpdse components ieee-multiplier-squarer" describes every choice.
name: multiplier-squarer
unit: [ieee-multiplier, ieee-multiplier-squarer]
format: binary32

components:
  multiplier: all
  squarer: all      # this and isolation apply to the combined unit alone
  isolation: all
  tree: all         # the array glitches most, which shows in its power
  adder: [ripple, brent-kung, sklansky, kogge-stone]
  shifter: [barrel, radix4]

# Half of all operations are squares. The fewer there are, the less the second core saves.
workload: {kind: uniform, square_share: 0.5}

objectives: [area, delay, power]
search: {budget: 300}
