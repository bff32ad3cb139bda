// Each LUT is a tree of choices, so that an unknown input that does not matter leaves its output known.

`ifndef FPDSE_CELL_SB_LUT4
`define FPDSE_CELL_SB_LUT4
module SB_LUT4 #(parameter [15:0] LUT_INIT = 0) (input I0, I1, I2, I3, output O);
  wire [7:0] by3 = I3 ? LUT_INIT[15:8] : LUT_INIT[7:0];
  wire [3:0] by2 = I2 ? by3[7:4] : by3[3:0];
  wire [1:0] by1 = I1 ? by2[3:2] : by2[1:0];
  assign O = I0 ? by1[1] : by1[0];
endmodule
`endif

`ifndef FPDSE_CELL_SB_CARRY
`define FPDSE_CELL_SB_CARRY
module SB_CARRY (input I0, I1, CI, output CO);
  assign CO = (I0 & I1) | (CI & (I0 | I1));
endmodule
`endif

`ifndef FPDSE_CELL_SB_DFF
`define FPDSE_CELL_SB_DFF
module SB_DFF (input C, D, output reg Q);
  always @(posedge C) Q <= D;
endmodule
`endif

`ifndef FPDSE_CELL_SB_DFFE
`define FPDSE_CELL_SB_DFFE
module SB_DFFE (input C, E, D, output reg Q);
  always @(posedge C) if (E) Q <= D;
endmodule
`endif
