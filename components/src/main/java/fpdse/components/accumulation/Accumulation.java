package fpdse.components.accumulation;

import fpdse.components.rounding.Rounder;
import fpdse.components.scaling.Scaling;
import fpdse.netlist.Bus;
import fpdse.number.Contract;
import fpdse.number.IeeeContract;
import fpdse.number.Signature;
import fpdse.plugin.Slot;
import java.util.List;
import java.util.Optional;

/**
 * Adds the terms of a dot product up. It gets raw words, and may inject the {@link fpdse.components.block building blocks} to
 * unpack them and to normalise and round their sum.
 */
@Slot(name = "accumulation", summary = "How a dot product's terms are added", arranges = true)
public interface Accumulation {
    /**
     * The words on the unit's ports.
     *
     * @param a the first factors, term 0 first
     * @param b the second factors, in the same order
     * @param scale what multiplies the sum of products. Empty stands for 1
     * @param c the addend, in the result's format
     */
    record Terms(List<Bus> a, List<Bus> b, Optional<Scaling.Factor> scale, Bus c) {}

    /** The word of c + scale × Σ a × b. */
    Bus sum(Terms terms, Rounder.Mode mode);

    /** What that is held to, given the arithmetic that the other slots chose. */
    Contract contract(IeeeContract arithmetic, Signature.Scaling scaling);

    /** The word of {@link #sum}, with the sum of products also multiplied by the significands of a {@link Scaling.Multiple}. */
    default Bus scaledSum(Terms terms, List<Bus> significands, Rounder.Mode mode) {
        throw new UnsupportedOperationException("this accumulation takes only scales that are powers of two");
    }
}
