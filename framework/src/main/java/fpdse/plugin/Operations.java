package fpdse.plugin;

import fpdse.number.Operation;
import java.util.List;

/** Tells a workload which operations to ask for. */
public interface Operations {
    /** The operation of the space. */
    Operation main();

    /** The operation for the next sample: the main one, or a square as often as the space says. */
    Operation next();

    /** Those that every unit of the space has. A sample may use any of them. */
    List<Operation> offered();
}
