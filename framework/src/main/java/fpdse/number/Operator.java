package fpdse.number;

import java.util.Optional;
import java.util.Set;

/**
 * Something that a unit can be asked to compute. {@link Operation} and {@link Operators} have the built-in ones, and a plug-in may
 * add its own. Implementations are values, such as a record without components, and {@code toString} gives their name in a space.
 */
public interface Operator {
    /** How many of the ports a, b and c it reads, in that order: 1 to 3. */
    int operands();

    /**
     * The unrounded result, or empty where there is none, as for a division by 0. Operands that it lacks are 0. A result that has no
     * end in binary must be good enough to round, as those of {@link Exact#dividedBy} and {@link Exact#squareRoot} are.
     */
    Optional<Exact> ideal(Exact a, Exact b, Exact c);

    /** The inputs of one bit that are 1 for this operation, by which a unit tells it from its others. */
    default Set<String> controls() {
        return Set.of();
    }

    /** Brings an operand that a workload drew at random into its domain. Recorded operands are left as they are. */
    default double admissible(double drawn) {
        return drawn;
    }
}
