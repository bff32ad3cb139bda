package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.Truth;

/** One way for a cell to compute a function of a cut's leaves. */
public final class Match {
    /** The literal after those of a full cut. */
    public static final int SPARE = 2 * Truth.MAX_INPUTS;

    public final Drive drive;
    public final float area;

    /** For each pin, twice its leaf's place in the cut, plus one if it takes that leaf inverted. Two pins may share a leaf. */
    public final int[] literals;

    /** The same for four pins, four bits each. Those that the cell lacks have {@link #SPARE}. */
    private final int packed;

    /** For four pins, the delay without load. It includes what the pin's own load costs its driver. */
    public final float[] delays;

    public final float resistance;

    /** A bit for each of those literals. */
    final int needs;

    Match(Drive drive, int[] literals, float[] delays) {
        this.drive = drive;
        this.area = drive.area;
        this.literals = literals;
        this.delays = delays;
        this.resistance = drive.resistance;
        int mask = 0;
        for (int literal : literals) {
            mask |= 1 << literal;
        }
        this.needs = mask;
        int nibbles = 0;
        for (int pin = 0; pin < Truth.MAX_INPUTS; pin++) {
            nibbles |= (pin < literals.length ? literals[pin] : SPARE) << (4 * pin);
        }
        this.packed = nibbles;
    }

    public int literal(int pin) {
        return (packed >> (4 * pin)) & 0xF;
    }

    /** Later leaves are later nodes, and tend to arrive later, so their delays weigh more. */
    float slowness(double load) {
        float sum = 0;
        for (int pin = 0; pin < literals.length; pin++) {
            sum += (float) (delays[pin] + resistance * load) * (8 + (literals[pin] >> 1));
        }
        return sum;
    }
}
