package fpdse.internal.space;

import fpdse.number.Rounding;
import java.util.List;

/**
 * A workload as a space asks for it.
 *
 * @param samples how many to take; 0 for all of a recorded workload, and for the default number of a generated one; or {@link #AS_MANY_AS_ARE_QUICK}
 * @param length the terms of each dot product; 0 for other work, and where the workload itself says
 * @param place where the file says so, for errors that show only when the workload is built
 */
public record WorkloadSpec(
        Choice choice, long samples, long seed, double squareShare, Rounding rounding, int length, String place) {
    /** For dot work, a sample is a whole dot product. */
    public static final long DEFAULT_DOT_PRODUCTS = 4096;

    /** The default for a file of dot products: all of them up to {@link #QUICK_TERMS}, and else the default number. */
    public static final long AS_MANY_AS_ARE_QUICK = -1;

    /** Encoding this many terms takes a second or two, and the batches of dozens of formats still fit the heap. */
    public static final long QUICK_TERMS = 1 << 20;

    public static final int DEFAULT_LENGTH = 128;
    public static final int MAX_LENGTH = 65_536;
    public static final long DEFAULT_SAMPLES = 65_536;
    public static final long MAX_SAMPLES = 10_000_000_000L;

    /** The keys that every workload takes, beside its own parameters. */
    public static final List<String> KEYS = List.of("kind", "samples", "seed", "square_share", "rounding", "length");

    /** A run that was stored with a fixed count, where its file gave none, keeps that count. */
    WorkloadSpec following(WorkloadSpec stored) {
        return samples == AS_MANY_AS_ARE_QUICK && stored.samples == DEFAULT_DOT_PRODUCTS
                ? new WorkloadSpec(choice, stored.samples, seed, squareShare, rounding, length, place)
                : this;
    }
}
