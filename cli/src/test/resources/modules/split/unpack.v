`include "format.vh"
module unpack (input [31:0] word, output [`EXP-1:0] e, output [`FRAC:0] m, output zero, huge, nan);
  assign e = word[30:23] ? word[30:23] : 1;
  assign m = {word[30:23] != 0, word[22:0]};
  assign zero = m == 0;
  assign huge = &word[30:23];
  assign nan = huge && word[22:0];
endmodule
