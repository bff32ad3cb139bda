package fpdse.components.internal.ieee;

import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.subnormals.Subnormals;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Demand;
import java.util.Optional;

/** What integer factors need of the other slots. */
public final class FactorDemands {
    private FactorDemands() {}

    /** A multiplier that flushes has no normaliser, and an integer has leading zeros. */
    public static final class Normalising implements Demand<Subnormals> {
        @Override
        public Class<Subnormals> slot() {
            return Subnormals.class;
        }

        @Override
        public Optional<String> ruleOut(Subnormals subnormals, Precision precision) {
            return Optional.empty();
        }

        @Override
        public Optional<String> ruleOutTypes(Subnormals subnormals, PortTypes types) {
            return subnormals.flushes() && FactorRange.hasInteger(types)
                    ? Optional.of("a rounded product of an integer needs the normaliser of subnormals: full")
                    : Optional.empty();
        }
    }
}
