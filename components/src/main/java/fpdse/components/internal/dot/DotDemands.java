package fpdse.components.internal.dot;

import fpdse.components.multiplier.Multiplier;
import fpdse.components.rounding.Rounder;
import fpdse.number.Precision;
import fpdse.plugin.Demand;
import java.util.Optional;

/** What a {@link fpdse.number.DotContract} needs of the other slots, to know which result is right. */
final class DotDemands {
    private DotDemands() {}

    static final class ExactCore implements Demand<Multiplier> {
        @Override
        public Class<Multiplier> slot() {
            return Multiplier.class;
        }

        @Override
        public Optional<String> ruleOut(Multiplier core, Precision precision) {
            int width = precision.operand().fraction() + 1;
            return core.approximation(width, width).isExact()
                    ? Optional.empty()
                    : Optional.of("a dot product needs an exact multiplier");
        }
    }

    static final class StatedRounding implements Demand<Rounder> {
        @Override
        public Class<Rounder> slot() {
            return Rounder.class;
        }

        @Override
        public Optional<String> ruleOut(Rounder rounder, Precision precision) {
            return rounder.rule().isExact()
                    ? Optional.empty()
                    : Optional.of("a sum that is rounded many times needs a rounding that states its rule");
        }
    }
}
