# yaml-language-server: $schema=space.schema.json
# HUB against conventional addition, on one front. Each slot applies to the unit that has it.
name: hub-vs-ieee
unit: [hub-adder, ieee-adder]
format: [e5m2, binary16, bfloat16, tf32, binary32]

components:
  ordering: all           # HUB
  injector: all
  rounding: [rne, rtz]    # IEEE: truncation is as cheap here, but has twice the error and a bias
  subnormals: all
  shifter: [barrel, radix4]
  detector: all
  adder: [ripple, brent-kung, sklansky, han-carlson, kogge-stone]

workload: [uniform, sorted]
objectives: [bias, error, area, delay, power]
search: {budget: 600}
