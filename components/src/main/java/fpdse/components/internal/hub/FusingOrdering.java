package fpdse.components.internal.hub;

import fpdse.components.ordering.Ordering;
import fpdse.number.Precision;
import fpdse.plugin.Demand;
import java.util.Optional;

/** Keeps an ordering that does not override {@link Ordering#fuse} out of the FMA. */
final class FusingOrdering implements Demand<Ordering> {
    @Override
    public Class<Ordering> slot() {
        return Ordering.class;
    }

    @Override
    public Optional<String> ruleOut(Ordering ordering, Precision precision) {
        try {
            return ordering.getClass().getMethod("fuse", Ordering.Terms.class).getDeclaringClass() == Ordering.class
                    ? Optional.of("unit: hub-fma needs an ordering that implements fuse")
                    : Optional.empty();
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
