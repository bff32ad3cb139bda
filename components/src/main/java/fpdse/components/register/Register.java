package fpdse.components.register;

import fpdse.components.rounding.Rounder;
import fpdse.netlist.Bus;
import fpdse.number.Contract;
import fpdse.number.IeeeContract;
import fpdse.plugin.Slot;
import java.util.List;

/**
 * Keeps the running sum of an accumulator. It gets raw words, and may inject the {@link fpdse.components.block building blocks}
 * to unpack them and to round their sum.
 */
@Slot(name = "register", summary = "How an accumulator keeps its running sum", arranges = true)
public interface Register {
    /**
     * The word of the running sum, with this cycle's products in it. It declares its state by {@link fpdse.netlist.Loop#accumulate}.
     *
     * @param a the first factors, term 0 first
     * @param b the second factors, in the same order
     */
    Bus sum(List<Bus> a, List<Bus> b, Rounder.Mode mode);

    /** What that is held to, given the arithmetic that the other slots chose. Its ports must be {@linkplain fpdse.number.Ports#accumulating accumulating}. */
    Contract contract(IeeeContract arithmetic);
}
