/** Bias and error: the netlist's results against exact arithmetic. */
@NullMarked
package fpdse.evaluators.internal.accuracy;

import org.jspecify.annotations.NullMarked;
