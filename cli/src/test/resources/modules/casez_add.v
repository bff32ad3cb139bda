// binary16 addition in one always block, normalised by casez. Planted: it has no sticky bit.
module casez_add (
    input      [15:0] x1,
    input      [15:0] x2,
    output reg [15:0] sum
);
  reg [15:0] hi, lo;
  reg [4:0] e_hi, e_lo, room;
  reg [13:0] m_hi, m_lo;
  reg [14:0] m;
  reg [3:0] zeros, by;
  reg [5:0] e;
  reg [15:0] rounded;

  always @* begin
    if (x1[14:0] >= x2[14:0]) {hi, lo} = {x1, x2};
    else {hi, lo} = {x2, x1};
    e_hi = hi[14:10] == 0 ? 5'd1 : hi[14:10];
    e_lo = lo[14:10] == 0 ? 5'd1 : lo[14:10];
    m_hi = {|hi[14:10], hi[9:0], 3'b0};
    m_lo = {|lo[14:10], lo[9:0], 3'b0} >> (e_hi - e_lo);
    m = hi[15] == lo[15] ? m_hi + m_lo : m_hi - m_lo;
    casez (m)
      15'b1??????????????: zeros = 0;
      15'b01?????????????: zeros = 1;
      15'b001????????????: zeros = 2;
      15'b0001???????????: zeros = 3;
      15'b00001??????????: zeros = 4;
      15'b000001?????????: zeros = 5;
      15'b0000001????????: zeros = 6;
      15'b00000001???????: zeros = 7;
      15'b000000001??????: zeros = 8;
      15'b0000000001?????: zeros = 9;
      15'b00000000001????: zeros = 10;
      15'b000000000001???: zeros = 11;
      15'b0000000000001??: zeros = 12;
      default:             zeros = 13;
    endcase
    room = e_hi;
    by = zeros > room ? room[3:0] : zeros;
    m = m << by;
    e = m[14] ? e_hi + 1 - by : 0;
    rounded = {e, m[13:4]} + (m[3] & (m[4] | (|m[2:0])));
    if (&hi[14:10]) sum = hi[9:0] != 0 || (lo[14:0] == hi[14:0] && lo[15] != hi[15]) ? 16'h7e00 : hi;
    else if (m == 0) sum = {hi[15] & lo[15], 15'd0};
    else if (rounded >= 16'h7c00) sum = {hi[15], 15'h7c00};
    else sum = {hi[15], rounded[14:0]};
  end
endmodule
