package fpdse.components.internal.proof;

/** Counts through all inputs of a circuit, 64 at a time. Lane n of round r holds the number 64r + n. */
public final class EveryInput {
    /** The six lowest bits of the numbers from 0 to 63. */
    private static final long[] LANES = {
        0xAAAAAAAAAAAAAAAAL,
        0xCCCCCCCCCCCCCCCCL,
        0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L,
        0xFFFF0000FFFF0000L,
        0xFFFFFFFF00000000L
    };

    private EveryInput() {}

    public static long rounds(int inputBits) {
        return 1L << Math.max(0, inputBits - LANES.length);
    }

    /** One input bit in all the lanes of a round. */
    public static long lanes(long round, int bit) {
        return bit < LANES.length ? LANES[bit] : -((round >> (bit - LANES.length)) & 1);
    }
}
