// binary16 multiplication on an array from generate loops. Planted: it flushes subnormal numbers.
module generate_mul (input [15:0] a, b, output [15:0] y);
  wire [10:0] ma = {1'b1, a[9:0]}, mb = {1'b1, b[9:0]};
  wire [21:0] partial[0:11];
  assign partial[0] = 0;
  genvar i;
  generate
    for (i = 0; i < 11; i = i + 1) begin : row
      wire [21:0] term = (ma & {11{mb[i]}}) << i;
      wire [22:0] carry;
      assign carry = {(partial[i] & term) | ((partial[i] | term) & carry[21:0]), 1'b0};
      assign partial[i+1] = partial[i] ^ term ^ carry[21:0];
    end
  endgenerate
  wire [21:0] p = partial[11][21] ? partial[11] : partial[11] << 1;
  wire signed [7:0] e = $signed({3'b0, a[14:10]}) + $signed({3'b0, b[14:10]}) - 8'sd15 + $signed({7'b0, partial[11][21]});
  wire signed [17:0] rounded = {e, p[20:11]} + (p[10] & (p[11] | (|p[9:0])));
  wire zero = ~|a[14:10] | ~|b[14:10], huge = &a[14:10] | &b[14:10];
  wire nan = (&a[14:10] & |a[9:0]) | (&b[14:10] & |b[9:0]) | (zero & huge);
  assign y = nan ? 16'h7e00 : {a[15] ^ b[15], huge ? 15'h7c00 : zero || rounded < 1024 ? 15'd0 : rounded >= 31744 ? 15'h7c00 : rounded[14:0]};
endmodule
