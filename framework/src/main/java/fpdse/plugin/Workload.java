package fpdse.plugin;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A source of operands. One instance serves every design of a run, from several threads. */
public interface Workload {
    /**
     * The samples, in order, the same on every call. The stream may be endless, and is closed after use.
     *
     * @param random the only source of randomness
     */
    Stream<Sample> samples(Operations operations, RandomGenerator random);

    /**
     * Whether the samples are recorded data. Such a stream ends, is read whole, and its values are exact. Otherwise each
     * value stands for a real number, and gets random bits below its last so that even the widest format must round it.
     */
    default boolean recorded() {
        return false;
    }

    /**
     * How many samples the user's files hold in all, which is how many {@code samples: all} takes. It counts as
     * {@link Scenario#size} does, so a dot product counts once for each of its terms. Empty for generated data.
     *
     * <p>By default a {@link #recorded} workload is read to its end, so keep the answer. Override this where the count is
     * known without reading.
     *
     * @throws InputException if a file is faulty beyond the samples that were taken so far
     */
    default OptionalLong available(Operations operations) {
        if (!recorded()) {
            return OptionalLong.empty();
        }
        try (Stream<Sample> all = samples(operations, new SplittableRandom(1))) {
            return OptionalLong.of(all.count());
        }
    }

    /**
     * If above 0, each run of {@code chainLength} samples is one sum: after its first sample, the previous result takes the place
     * of {@code a}, or of {@code c} in an fma.
     */
    default int chainLength() {
        return 0;
    }

    /** How it took its input, for {@code fpdse check} to print. */
    default List<String> describe(Operations operations) {
        return List.of();
    }

    /** What it had to guess about its input. Each line is shown once, wherever figures are. */
    default List<String> warnings(Operations operations) {
        return List.of();
    }

    /** Where the sample with this index, from 0, stands in a file, for messages. Empty if it is not from a file. */
    default String place(Operations operations, long index) {
        return "";
    }
}
