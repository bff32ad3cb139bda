package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.netlist.Netlist;

/**
 * One form of a unit's logic, with how it is best covered.
 *
 * @param stretch how much adder cells may lengthen its longest path, as in {@link FullAdders#cells}
 */
public record Form(Netlist netlist, double stretch, Effort effort) {}
