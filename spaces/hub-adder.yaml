# yaml-language-server: $schema=space.schema.json
# Which HUB adder? The front shows what width, injector and ordering each buy.
# "fpdse components hub-adder" describes every choice.
name: hub-adder
unit: hub-adder

format:
  exponent: [6, 8]
  fraction: {min: 7, max: 23, step: 2}

components:
  ordering: all     # a comparator, or the paper's leading zero-one detector
  swap: all
  injector: all     # which ties go down: this decides the bias
  shifter: all
  detector: all
  adder: [ripple, brent-kung, sklansky, han-carlson, kogge-stone, {type: carry-select, block: [2, 4]}]

# Each metric is the worst over these. The paper's A++ is unbiased on the first, but not on the other two.
workload: [uniform, positive-difference, sorted]

library: sky130

# The paper's adders and a conventional one stand beside the front. Costs are given against the first.
references: {A: designs/hub-a.yaml, A++: designs/hub-a-plus-plus.yaml, IEEE: designs/ieee-adder.yaml}

frequency_mhz: 20

objectives: [bias, error, area, delay, power]
constraints:
  delay: {max: 12}

search: {strategy: genetic, budget: 2000, seed: 1}
