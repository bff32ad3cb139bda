// binary32 multiplication in several files. Planted: an overflow gives the largest number.
`include "format.vh"
`include "limits.vh"
module split_mul (input [31:0] opa, input [31:0] opb, output [31:0] product, output tiny);
  wire [`EXP-1:0] ea, eb;
  wire [`FRAC:0] ma, mb;
  wire zero_a, zero_b, huge_a, huge_b, nan_a, nan_b;
  unpack first (opa, ea, ma, zero_a, huge_a, nan_a), second (opb, eb, mb, zero_b, huge_b, nan_b);

  function [5:0] leading_zeros(input [47:0] value);
    integer i;
    begin
      leading_zeros = 48;
      for (i = 0; i < 48; i = i + 1) if (value[i]) leading_zeros = 47 - i;
    end
  endfunction

  wire [47:0] p = ma * mb;
  wire [5:0] zeros = leading_zeros(p);
  wire signed [10:0] e = ea + eb - `BIAS + 1 - zeros;
  assign tiny = e < 1;
  wire [10:0] down = tiny ? 1 - e : 0;
  wire [95:0] placed = {p << zeros, 48'd0} >> (down > 48 ? 48 : down);
  wire [33:0] rounded = {tiny ? 11'd0 : e, placed[94:72]} + (placed[71] && (placed[72] || placed[70:0]));
  wire zero = zero_a | zero_b, huge = huge_a | huge_b;
  assign product = nan_a | nan_b | (zero & huge) ? 32'h7fc00000
      : {opa[31] ^ opb[31], huge ? 31'h7f800000 : zero ? 31'd0 : rounded > `LARGEST ? `LARGEST : rounded[30:0]};
endmodule
