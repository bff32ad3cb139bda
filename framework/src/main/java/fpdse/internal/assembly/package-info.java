/** Guice turns a design into a netlist, and a space's conditions into its evaluators. */
@NullMarked
package fpdse.internal.assembly;

import org.jspecify.annotations.NullMarked;
