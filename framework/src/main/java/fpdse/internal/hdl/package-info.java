/** A user's Verilog, AIGER or BLIF, read into word operations. */
@NullMarked
package fpdse.internal.hdl;

import org.jspecify.annotations.NullMarked;
