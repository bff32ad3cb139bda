`define EXP 8
`define FRAC 23
`define BIAS 127
