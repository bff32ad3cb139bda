package fpdse.plugin;

import fpdse.number.PortTypes;
import fpdse.number.Precision;
import java.util.Optional;

/** Rules out designs that a unit or a component cannot build. Its class needs a constructor without arguments. */
public interface Limit {
    /** Why not, or empty if the design can be built. The parameters are those of the class that names this limit. */
    Optional<String> ruleOut(Precision precision, Parameters parameters);

    /** The same for any types. Left as it is, it asks about their simple form. */
    default Optional<String> ruleOutTypes(PortTypes types, Parameters parameters) {
        return ruleOut(types.precision(), parameters);
    }
}
