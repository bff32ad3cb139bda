/** Writes designs as Verilog, with their timing assumptions and a test bench. */
@NullMarked
package fpdse.evaluators.internal.verilog;

import org.jspecify.annotations.NullMarked;
