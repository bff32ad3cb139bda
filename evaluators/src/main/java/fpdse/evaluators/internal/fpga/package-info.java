/** FPGAs as targets: the families, mapping to LUTs, timing, and Verilog of their primitives. */
@NullMarked
package fpdse.evaluators.internal.fpga;

import org.jspecify.annotations.NullMarked;
