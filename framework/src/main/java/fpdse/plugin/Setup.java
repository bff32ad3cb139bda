package fpdse.plugin;

import java.time.Duration;
import java.util.List;

/** The conditions under which every design of a run is measured. */
public interface Setup {
    List<Scenario> scenarios();

    /** The Liberty files of the cell library. */
    List<Source> library();

    double frequencyMhz();

    /** The number of operations in the timed simulation for power. */
    int powerSamples();

    /** How long an outside tool may take over one design. */
    Duration toolTimeout();

    /** Whether an objective or a constraint uses the metric of this name. */
    boolean needs(String metric);
}
