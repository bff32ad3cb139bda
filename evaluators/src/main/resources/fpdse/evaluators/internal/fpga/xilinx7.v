// Each LUT is a tree of choices, so that an unknown input that does not matter leaves its output known.

`ifndef FPDSE_CELL_LUT1
`define FPDSE_CELL_LUT1
module LUT1 #(parameter [1:0] INIT = 0) (input I0, output O);
  assign O = I0 ? INIT[1] : INIT[0];
endmodule
`endif

`ifndef FPDSE_CELL_LUT2
`define FPDSE_CELL_LUT2
module LUT2 #(parameter [3:0] INIT = 0) (input I0, I1, output O);
  wire [1:0] by1 = I1 ? INIT[3:2] : INIT[1:0];
  assign O = I0 ? by1[1] : by1[0];
endmodule
`endif

`ifndef FPDSE_CELL_LUT3
`define FPDSE_CELL_LUT3
module LUT3 #(parameter [7:0] INIT = 0) (input I0, I1, I2, output O);
  wire [3:0] by2 = I2 ? INIT[7:4] : INIT[3:0];
  wire [1:0] by1 = I1 ? by2[3:2] : by2[1:0];
  assign O = I0 ? by1[1] : by1[0];
endmodule
`endif

`ifndef FPDSE_CELL_LUT4
`define FPDSE_CELL_LUT4
module LUT4 #(parameter [15:0] INIT = 0) (input I0, I1, I2, I3, output O);
  wire [7:0] by3 = I3 ? INIT[15:8] : INIT[7:0];
  wire [3:0] by2 = I2 ? by3[7:4] : by3[3:0];
  wire [1:0] by1 = I1 ? by2[3:2] : by2[1:0];
  assign O = I0 ? by1[1] : by1[0];
endmodule
`endif

`ifndef FPDSE_CELL_LUT5
`define FPDSE_CELL_LUT5
module LUT5 #(parameter [31:0] INIT = 0) (input I0, I1, I2, I3, I4, output O);
  wire [15:0] by4 = I4 ? INIT[31:16] : INIT[15:0];
  wire [7:0] by3 = I3 ? by4[15:8] : by4[7:0];
  wire [3:0] by2 = I2 ? by3[7:4] : by3[3:0];
  wire [1:0] by1 = I1 ? by2[3:2] : by2[1:0];
  assign O = I0 ? by1[1] : by1[0];
endmodule
`endif

`ifndef FPDSE_CELL_LUT6
`define FPDSE_CELL_LUT6
module LUT6 #(parameter [63:0] INIT = 0) (input I0, I1, I2, I3, I4, I5, output O);
  wire [31:0] by5 = I5 ? INIT[63:32] : INIT[31:0];
  wire [15:0] by4 = I4 ? by5[31:16] : by5[15:0];
  wire [7:0] by3 = I3 ? by4[15:8] : by4[7:0];
  wire [3:0] by2 = I2 ? by3[7:4] : by3[3:0];
  wire [1:0] by1 = I1 ? by2[3:2] : by2[1:0];
  assign O = I0 ? by1[1] : by1[0];
endmodule
`endif

`ifndef FPDSE_CELL_CARRY4
`define FPDSE_CELL_CARRY4
module CARRY4 (input CI, CYINIT, input [3:0] S, DI, output [3:0] O, CO);
  wire into0 = CI | CYINIT;
  wire into1 = S[0] ? into0 : DI[0];
  wire into2 = S[1] ? into1 : DI[1];
  wire into3 = S[2] ? into2 : DI[2];
  assign O = S ^ {into3, into2, into1, into0};
  assign CO = {S[3] ? into3 : DI[3], into3, into2, into1};
endmodule
`endif

`ifndef FPDSE_CELL_FDRE
`define FPDSE_CELL_FDRE
module FDRE (input C, CE, R, D, output reg Q);
  always @(posedge C) if (R) Q <= 1'b0; else if (CE) Q <= D;
endmodule
`endif

`ifndef FPDSE_CELL_DSP48E1
`define FPDSE_CELL_DSP48E1
// Only as fpdse sets it up: A times B plus C, signed, with no register.
module DSP48E1 #(
    parameter AREG = 0, ACASCREG = 0, BREG = 0, BCASCREG = 0, CREG = 0, DREG = 0, ADREG = 0, MREG = 0, PREG = 0,
    INMODEREG = 0, OPMODEREG = 0, ALUMODEREG = 0, CARRYINREG = 0, CARRYINSELREG = 0
) (
    input [29:0] A, input [17:0] B, input [47:0] C, input [24:0] D, input [4:0] INMODE, input [6:0] OPMODE,
    input [3:0] ALUMODE, input CARRYIN, input [2:0] CARRYINSEL, output [47:0] P
);
  assign P = $signed(A[24:0]) * $signed(B) + $signed(C);
endmodule
`endif
