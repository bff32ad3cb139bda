package fpdse.internal.space;

import fpdse.number.Rounding;
import java.util.List;

/**
 * A workload as a space asks for it.
 *
 * @param samples how many to take; 0 for all of a recorded workload, and for the default number of a generated one
 * @param length the terms of each dot product; 0 for other work, and where the workload itself says
 * @param place where the file says so, for errors that show only when the workload is built
 */
public record WorkloadSpec(
        Choice choice, long samples, long seed, double squareShare, Rounding rounding, int length, String place) {
    /** For dot work, a sample is a whole dot product. */
    public static final long DEFAULT_DOT_PRODUCTS = 4096;

    public static final int DEFAULT_LENGTH = 128;
    public static final int MAX_LENGTH = 65_536;
    public static final long DEFAULT_SAMPLES = 65_536;
    public static final long MAX_SAMPLES = 10_000_000_000L;

    /** The keys that every workload takes, beside its own parameters. */
    public static final List<String> KEYS = List.of("kind", "samples", "seed", "square_share", "rounding", "length");
}
