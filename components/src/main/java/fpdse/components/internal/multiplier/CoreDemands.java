package fpdse.components.internal.multiplier;

import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.squarer.Squarer;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Demand;
import java.util.Optional;
import java.util.stream.IntStream;

/** What units need of their cores: that they take the significands' widths, which an imported core may not. */
public final class CoreDemands {
    private static final String ANY = "an imported unit needs exact cores that take any widths";

    private CoreDemands() {}

    private abstract static class OfProduct implements Demand<Multiplier> {
        @Override
        public final Class<Multiplier> slot() {
            return Multiplier.class;
        }
    }

    private abstract static class OfSquare implements Demand<Squarer> {
        @Override
        public final Class<Squarer> slot() {
            return Squarer.class;
        }
    }

    /** A significand has the hidden bit and the fraction. */
    public static final class IeeeProduct extends OfProduct {
        @Override
        public Optional<String> ruleOut(Multiplier core, Precision precision) {
            return core.ruleOut(
                    precision.operand().fraction() + 1, precision.operand().fraction() + 1);
        }

        /** Factors of two types reach the core as they are, or with the narrower one widened. */
        @Override
        public Optional<String> ruleOutTypes(Multiplier core, PortTypes types) {
            if (types.isPlain()) {
                return ruleOut(core, types.precision());
            }
            int a = FactorRange.width(types.a());
            int b = FactorRange.width(types.b());
            int wider = Math.max(a, b);
            return core.ruleOut(a, b)
                    .or(() -> core.ruleOut(wider, wider))
                    .or(() -> core.approximation(a, b).isExact()
                                    && core.approximation(wider, wider).isExact()
                            ? Optional.empty()
                            : Optional.of("format_b and integer factors need an exact multiplier"));
        }
    }

    /** Likewise. */
    public static final class IeeeSquare extends OfSquare {
        @Override
        public Optional<String> ruleOut(Squarer core, Precision precision) {
            return core.ruleOut(precision.operand().fraction() + 1);
        }
    }

    /** A HUB significand also has the implicit bit. */
    public static final class HubProduct extends OfProduct {
        @Override
        public Optional<String> ruleOut(Multiplier core, Precision precision) {
            return core.ruleOut(
                    precision.operand().fraction() + 2, precision.operand().fraction() + 2);
        }
    }

    /** Likewise. */
    public static final class HubSquare extends OfSquare {
        @Override
        public Optional<String> ruleOut(Squarer core, Precision precision) {
            return core.ruleOut(precision.operand().fraction() + 2);
        }
    }

    /** A module's products have whatever widths it gives them, and it must keep its function. */
    public static final class AnyProduct extends OfProduct {
        @Override
        public Optional<String> ruleOut(Multiplier core, Precision precision) {
            boolean fits = IntStream.of(2, 53)
                    .allMatch(width -> core.ruleOut(width, width).isEmpty()
                            && core.approximation(width, width).isExact());
            return fits ? Optional.empty() : Optional.of(ANY);
        }
    }

    /** Likewise. */
    public static final class AnySquare extends OfSquare {
        @Override
        public Optional<String> ruleOut(Squarer core, Precision precision) {
            boolean fits = IntStream.of(2, 53)
                    .allMatch(width -> core.ruleOut(width).isEmpty()
                            && core.approximation(width).isExact());
            return fits ? Optional.empty() : Optional.of(ANY);
        }
    }
}
