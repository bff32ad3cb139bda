# Needs the tutorial's plug-in, for the shifter small-first and the metric depth.
name: tutorial
unit: hub-adder
format: binary16
components:
  shifter: [barrel, radix4, small-first]
  adder: [ripple, sklansky]
objectives: [area, depth]
