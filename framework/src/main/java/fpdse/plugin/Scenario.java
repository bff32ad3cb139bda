package fpdse.plugin;

import fpdse.number.Operator;
import fpdse.number.Rounding;
import java.util.stream.Stream;

/** A workload with the settings that a space gave it. */
public interface Scenario {
    /** The workload's kind, for messages. */
    String name();

    /** The source of its samples. */
    Workload workload();

    /** The number of samples. */
    long size();

    /** The mode for a unit that has an {@code rm} input. */
    Rounding rounding();

    /** The samples from the start. Close the stream after use. */
    Stream<Sample> samples();

    /** What a sample asks for. That is its own operation, unless that {@linkplain Operations stands for} another. */
    default Operator operator(Sample sample) {
        return sample.operation();
    }

    /** If above 0, each run of {@code dotLength} samples holds the pairs a and b of one dot product, which starts from 0. */
    default int dotLength() {
        return 0;
    }

    /** The workload's seed, from which a unit's random input is drawn too. */
    default long seed() {
        return 1;
    }

    /** Where the sample with this index, from 0, comes from, for a message: a place in a file, or else its number. */
    default String place(long index) {
        return "sample " + (index + 1);
    }
}
