/** Area, delay and power of a mapped netlist. */
@NullMarked
package fpdse.evaluators.internal.cost;

import org.jspecify.annotations.NullMarked;
