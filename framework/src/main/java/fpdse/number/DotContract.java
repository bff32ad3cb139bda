package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * y = c + Σ a<sub>i</sub> b<sub>i</sub>, in one of the orders that hardware takes. It raises no flags. Where it rounds more
 * than once, every rounding takes the same random word.
 *
 * @param arithmetic the formats, and how each rounding is done
 * @param scaling whether the products share a scale
 * @param order how the terms are added
 */
public record DotContract(IeeeContract arithmetic, Signature.Scaling scaling, Order order) implements Contract {

    /** How the terms are added. */
    public sealed interface Order {}

    /** The orders without settings. */
    public enum Plain implements Order {
        /** Exactly, and rounded once. */
        EXACT,
        /** One fused multiply-add after another, from term 0. */
        CHAIN,
        /** Each product rounded, and then added by rounding adders, neighbours first and c last. */
        TREE
    }

    /**
     * As tensor cores do it. With E the largest exponent of the terms other than 0, each term's magnitude is cut to a
     * multiple of 2<sup>E - bits</sup>. A product's exponent is the sum of its factors'. The sum of these is rounded.
     *
     * @param bits the bits that are kept below E
     * @param keep the fraction bits to round to
     * @param floor the least value of E
     * @param nearest whether the cut rounds half up, instead of truncating
     */
    public record Aligned(int bits, int keep, int floor, boolean nearest) implements Order {}

    /** Refuses an approximate core, and a chain or a tree whose rounding does not state its rule. */
    public DotContract {
        checkArgument(
                arithmetic.rounding().isExact() || (order != Plain.CHAIN && order != Plain.TREE),
                "a chain or a tree rounds many times, so its rounding must state its rule");
        checkArgument(arithmetic.error().equals(CoreError.NONE), "a dot product needs an exact multiplier");
    }

    @Override
    public Signature signature() {
        RoundingRule rule = arithmetic.rounding();
        return new Signature(
                arithmetic.operands(),
                arithmetic.results(),
                arithmetic.precision().terms(),
                scaling,
                rule.randomBits(),
                rule.modes());
    }

    @Override
    public boolean isExact() {
        return arithmetic.isExact();
    }

    @Override
    public double errorBound(Rounding mode) {
        return order == Plain.EXACT ? arithmetic.errorBound(mode) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Allowed allowed(Request request) {
        return general().allowed(request);
    }

    DotSum general() {
        return new DotSum(arithmetic, PortTypes.of(arithmetic.precision()), Scales.of(scaling), order, false);
    }
}
