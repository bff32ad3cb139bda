/** Gates, the wires and buses that emit them, and the finished netlist. */
@NullMarked
package fpdse.netlist;

import org.jspecify.annotations.NullMarked;
