/** Step 1: a netlist is lowered to a graph of ANDs, XORs and full adders. */
@NullMarked
package fpdse.evaluators.internal.mapping.graph;

import org.jspecify.annotations.NullMarked;
