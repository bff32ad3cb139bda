package fpdse.plugin;

import com.google.common.collect.Maps;
import fpdse.number.Operation;
import java.util.List;
import java.util.Map;

/**
 * Tells a workload which operations to ask for. An operator that is no {@link Operation} appears as {@linkplain Operation#standingFor
 * the one that stands for it}, so every workload can feed every unit: a quotient's operands are drawn as a product's are.
 */
public interface Operations {
    /** The operation of the space. */
    Operation main();

    /** The operation for the next sample: the main one, or a square as often as the space says. */
    Operation next();

    /** Those that every unit of the space has. A sample may use any of them. */
    List<Operation> offered();

    /** Those of {@link #offered}, by the name that a user knows each by, such as {@code div}. */
    default Map<String, Operation> byName() {
        return Maps.uniqueIndex(offered(), Operation::toString);
    }
}
