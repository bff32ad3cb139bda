/** A netlist of cells, and its static timing. */
@NullMarked
package fpdse.evaluators.internal.mapping.timing;

import org.jspecify.annotations.NullMarked;
