# yaml-language-server: $schema=space.schema.json
# A HUB product is never a tie, so there is no bias to trade. Width buys error, and structure buys speed.
name: hub-multiplier
unit: hub-multiplier
format:
  exponent: 8
  fraction: {min: 5, max: 15}

components:
  multiplier: all
  tree: all
  adder@product: all      # the wide adder after the tree...
  adder: [ripple, sklansky]  # ...and all the others

workload: normal
objectives: [error, area, delay, power]
search: {budget: 400}
