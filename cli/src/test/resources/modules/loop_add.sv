// SystemVerilog addition at any width, with loops. Planted: it rounds toward zero.
module loop_add #(parameter int E = 8, parameter int F = 7) (
    input  logic [E+F:0] a, b,
    input  logic         op,
    output logic [E+F:0] result
);
  localparam int W = F + 5;
  logic [E+F:0] other, hi, lo;
  logic [W-1:0] m_hi, m_lo, kept, m, normal;
  logic sticky;
  integer i, e_hi, e_lo, zeros, e;

  always_comb begin
    other = {b[E+F] ^ op, b[E+F-1:0]};
    hi = a[E+F-1:0] < b[E+F-1:0] ? other : a;
    lo = a[E+F-1:0] < b[E+F-1:0] ? a : other;
    e_hi = hi[F+:E] | ~|hi[F+:E];
    e_lo = lo[F+:E] | ~|lo[F+:E];
    m_hi = {1'b0, |hi[F+:E], hi[F-1:0], 3'b0};
    m_lo = {1'b0, |lo[F+:E], lo[F-1:0], 3'b0};
    kept = m_lo >> (e_hi - e_lo);
    sticky = 0;
    for (i = 0; i < W; i++) if (i < e_hi - e_lo) sticky |= m_lo[i];
    m = hi[E+F] ^ lo[E+F] ? m_hi - (kept | sticky) : m_hi + (kept | sticky);
    zeros = W;
    for (i = 0; i < W; i++) if (m[i]) zeros = W - 1 - i;
    e = e_hi + 1 - zeros;
    normal = m << (e > 0 ? zeros : e_hi);
    if (&hi[F+:E]) result = |hi[F-1:0] || (hi ^ lo) == 1 << (E + F) ? {1'b0, {(E+1){1'b1}}, {(F-1){1'b0}}} : hi;
    else if (m == 0) result = {hi[E+F] & lo[E+F], {(E+F){1'b0}}};
    else if (e >= 2 ** E - 1) result = {hi[E+F], {(E-1){1'b1}}, 1'b0, {F{1'b1}}};
    else result = {hi[E+F], e > 0 ? e[E-1:0] : {E{1'b0}}, normal[W-2-:F]};
  end
endmodule
