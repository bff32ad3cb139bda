package fpdse.plugin;

import fpdse.number.Rounding;
import java.util.stream.Stream;

/** A workload with the settings that a space gave it. */
public interface Scenario {
    /** The workload's kind, for messages. */
    String name();

    Workload workload();

    /** The number of samples. */
    long size();

    /** The mode for a unit that has an {@code rm} input. */
    Rounding rounding();

    /** The samples from the start. Close the stream after use. */
    Stream<Sample> samples();
}
