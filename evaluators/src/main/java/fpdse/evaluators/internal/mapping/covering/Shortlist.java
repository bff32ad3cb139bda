package fpdse.evaluators.internal.mapping.covering;

import java.util.Arrays;

/**
 * The few cheapest of the candidates that it is offered, and of equal ones the first. Which is cheaper is too hard for a processor
 * to predict, so it takes no branch on that: costs that are not negative are in the order of their bits.
 */
final class Shortlist {
    static final int EMPTY = -1;

    private static final long VACANT = (long) Float.floatToRawIntBits(Cover.NEVER) << Integer.SIZE;

    /** In rising order: a cost in the upper half, and its candidate in the lower. */
    private final long[] entries;

    Shortlist(int length) {
        entries = new long[length];
    }

    void clear() {
        Arrays.fill(entries, VACANT);
    }

    /** Candidates must come in rising order. */
    void offer(float cost, int candidate) {
        long entry = ((long) Float.floatToRawIntBits(cost) << Integer.SIZE) | candidate;
        for (int place = 0; place < entries.length; place++) {
            long difference = entry - entries[place];
            long saving = difference & (difference >> (Long.SIZE - 1));
            entries[place] += saving;
            entry -= saving;
        }
    }

    int length() {
        return entries.length;
    }

    float leastCost() {
        return Float.intBitsToFloat((int) (entries[0] >> Integer.SIZE));
    }

    int candidate(int place) {
        return entries[place] == VACANT ? EMPTY : (int) entries[place];
    }
}
