/** What the netlist builder and the targets agree on about loops. */
@NullMarked
package fpdse.internal.loop;

import org.jspecify.annotations.NullMarked;
