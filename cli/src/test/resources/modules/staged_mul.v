// bfloat16 multiplication in three ranks of registers. Planted: it takes every NaN for an infinity.
module staged_mul (
    input             clk,
    input             rst_n,
    input             en,
    input      [15:0] din_a,
    input      [15:0] din_b,
    output reg [15:0] dout
);
  reg [15:0] p;
  reg signed [9:0] e1, e2;
  reg [31:0] m2;
  reg [2:0] case1, case2;  // sign, infinite, zero
  reg [4:0] zeros;
  integer i;

  always @* begin
    zeros = 0;
    for (i = 15; i >= 0; i = i - 1) if (p >> i == 0) zeros = zeros + 1;
  end
  wire signed [9:0] e = e1 - $signed({5'd0, zeros});
  wire [16:0] rounded = {e2, m2[30:24]} + (m2[23] & (m2[24] | (m2[22:0] != 0)));

  always @(posedge clk or negedge rst_n)
    if (!rst_n) begin
      p <= 0; e1 <= 0; case1 <= 0; e2 <= 0; m2 <= 0; case2 <= 0; dout <= 0;
    end else if (en) begin
      p <= {|din_a[14:7], din_a[6:0]} * {|din_b[14:7], din_b[6:0]};
      e1 <= din_a[14:7] + (din_a[14:7] == 0) + din_b[14:7] + (din_b[14:7] == 0) - 126;
      case1 <= {din_a[15] ^ din_b[15], &din_a[14:7] || &din_b[14:7], !din_a[14:0] || !din_b[14:0]};

      m2 <= ({p, 16'd0} << zeros) >> (e > 0 ? 0 : e < -15 ? 16 : 1 - e);
      e2 <= e > 0 ? e : 0;
      case2 <= case1;

      case (case2[1:0])
        2'b00:   dout <= {case2[2], rounded >= 17'h7f80 ? 15'h7f80 : rounded[14:0]};
        2'b01:   dout <= {case2[2], 15'd0};
        default: dout <= {case2[2], 15'h7f80};
      endcase
    end
endmodule
