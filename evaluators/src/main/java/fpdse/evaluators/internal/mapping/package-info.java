/** Covers a netlist with library cells, and buffers it. */
@NullMarked
package fpdse.evaluators.internal.mapping;

import org.jspecify.annotations.NullMarked;
