package fpdse.evaluators.internal.targets;

import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;

/** Cuts a netlist into stages and maps it, under the conditions of one space. It is safe on many threads. */
public interface Target {
    /** Where the clock cannot be met, this is the fastest that was reached. */
    Build build(Netlist netlist, Implementation asked);

    /** Whether one of its cells has this name, which a module then cannot have. */
    boolean hasCell(String name);
}
