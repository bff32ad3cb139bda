package fpdse.number;

import java.util.List;

/**
 * What a rounder promises.
 *
 * @param kind which promise it is
 * @param modes for {@link Kind#MODES}: those that can be asked for, the default first
 * @param randomBits for the stochastic kinds: n, the width of the random input
 */
public record RoundingRule(Kind kind, List<Rounding> modes, int randomBits) {
    /**
     * In the stochastic kinds, q is the dropped fraction of an ULP times 2<sup>n</sup>, made whole. The magnitude is
     * incremented when q + random reaches 2<sup>n</sup>.
     */
    public enum Kind {
        /** The modes of IEEE 754, bit for bit. */
        MODES,
        /** A nearest result, either way at a tie. */
        NEAREST,
        /** Either neighbour of an inexact result. */
        FAITHFUL,
        /** Stochastic, with q rounded half to even. */
        STOCHASTIC_EVEN,
        /** Stochastic, with q rounded half to odd. */
        STOCHASTIC_ODD,
        /** Stochastic, with q rounded half up. */
        STOCHASTIC_FAST,
        /** Stochastic, with q rounded down. */
        STOCHASTIC_FASTEST
    }

    /** A nearest result, either way at a tie. */
    public static final RoundingRule NEAREST = new RoundingRule(Kind.NEAREST, List.of(), 0);
    /** Either neighbour of an inexact result. */
    public static final RoundingRule FAITHFUL = new RoundingRule(Kind.FAITHFUL, List.of(), 0);

    /** Copies the modes. */
    public RoundingRule {
        modes = List.copyOf(modes);
    }

    /** The rule of a rounder that has these modes of IEEE 754, the default first. */
    public static RoundingRule of(List<Rounding> modes) {
        return new RoundingRule(Kind.MODES, modes, 0);
    }

    /** Whether it says which way every result goes. */
    public boolean isExact() {
        return kind != Kind.NEAREST && kind != Kind.FAITHFUL;
    }
}
