package fpdse.plugin;

import fpdse.number.PortTypes;
import fpdse.number.Precision;
import java.util.Optional;

/**
 * Rules out the choices of a slot that a unit or a component cannot be built with, by asking each of them. Such designs are
 * not in a space, and {@code fpdse check} gives the reason. Its class needs a constructor without arguments.
 *
 * @param <T> the slot's interface
 */
public interface Demand<T> {
    /** The slot whose choices it asks. */
    Class<T> slot();

    /**
     * Why not, or empty if the choice will do. The choice has its own parameters, and the defaults in any slots of its own. It
     * is there to be asked, and must not be made to emit gates.
     */
    Optional<String> ruleOut(T choice, Precision precision);

    /** The same for any types. Left as it is, it asks about their simple form. */
    default Optional<String> ruleOutTypes(T choice, PortTypes types) {
        return ruleOut(choice, types.precision());
    }
}
