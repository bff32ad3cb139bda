package fpdse.components.internal.dot;

import com.google.inject.Inject;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.register.Register;
import fpdse.components.rounding.Rounder;
import fpdse.netlist.Bus;
import fpdse.number.Contract;
import fpdse.number.Cut;
import fpdse.number.IeeeContract;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Component;
import fpdse.plugin.Limit;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.util.List;
import java.util.Optional;

/** The registers whose loop holds nothing but a two's complement addition. They differ in where their window lies. */
public final class FixedPointRegisters {
    private static final String SEGMENT =
            "Cuts the carry chain every so many bits, and keeps the carries for the next cycle. It changes no result";

    private FixedPointRegisters() {}

    private static int segment(Parameters parameters) {
        return parameters.text("segment").isEmpty() ? Integer.MAX_VALUE : parameters.integer("segment");
    }

    private abstract static class Fits implements Limit {
        abstract FixedPointSum.Window window(PortTypes types, Parameters parameters);

        @Override
        public final Optional<String> ruleOut(Precision precision, Parameters parameters) {
            return ruleOutTypes(PortTypes.of(precision), parameters);
        }

        @Override
        public final Optional<String> ruleOutTypes(PortTypes types, Parameters parameters) {
            int width = window(types, parameters).width();
            return width < 2
                    ? Optional.of("register: fixed needs an msb above its lsb")
                    : width > ExactAccumulation.MAX_BITS
                            ? Optional.of("a register holds at most " + ExactAccumulation.MAX_BITS
                                    + " bits, and this one needs more")
                            : Optional.empty();
        }
    }

    private abstract static class InWindow implements Register {
        private final FixedPointSum.Window window;
        private final FixedPointSum sum;

        InWindow(FixedPointSum.Window window, FixedPointSum sum) {
            this.window = window;
            this.sum = sum;
        }

        @Override
        public final Bus sum(List<Bus> a, List<Bus> b, Rounder.Mode mode) {
            return sum.of(a, b, window, mode);
        }

        @Override
        public final Contract contract(IeeeContract arithmetic) {
            return sum.contract(arithmetic, window);
        }
    }

    /** After Kulisch. */
    @Component(name = "exact", summary = "Fixed point, wide enough for every product", limit = Kulisch.Whole.class)
    @Parameter(
            name = "headroom",
            summary = "The bits above the largest product: the sum may reach 2 to this power times that",
            fallback = "16",
            min = 0,
            max = 64)
    @Parameter(name = "segment", summary = SEGMENT, min = 1, max = ExactAccumulation.MAX_BITS, optional = true)
    public static final class Kulisch extends InWindow {
        static final class Whole extends Fits {
            @Override
            FixedPointSum.Window window(PortTypes types, Parameters parameters) {
                FactorRange product = FactorRange.ofProduct(types);
                return new FixedPointSum.Window(
                        product.lastBit() + product.span() + parameters.integer("headroom"),
                        product.lastBit(),
                        Cut.TRUNCATE,
                        segment(parameters));
            }
        }

        @Inject
        Kulisch(PortTypes types, Parameters parameters, FixedPointSum sum) {
            super(new Whole().window(types, parameters), sum);
        }
    }

    /** After de Dinechin, Pasca, Creţ and Tudoran. */
    @Component(name = "fixed", summary = "Fixed point, in a window that suits the data", limit = Windowed.Given.class)
    @Parameter(
            name = "msb",
            summary = "The sign bit weighs 2 to this power. fpdse check says what a workload needs",
            min = -4096,
            max = 4096)
    @Parameter(name = "lsb", summary = "The last bit weighs 2 to this power", min = -4096, max = 4096)
    @Parameter(
            name = "cut",
            summary = "Whether a product's magnitude is truncated there, rounded half up, or rounded with ties to even",
            kind = Parameter.Kind.TEXT,
            fallback = "truncate",
            choices = {"truncate", "nearest", "even"})
    @Parameter(name = "segment", summary = SEGMENT, min = 1, max = ExactAccumulation.MAX_BITS, optional = true)
    public static final class Windowed extends InWindow {
        static final class Given extends Fits {
            @Override
            FixedPointSum.Window window(PortTypes types, Parameters parameters) {
                return new FixedPointSum.Window(
                        parameters.integer("msb"),
                        parameters.integer("lsb"),
                        Cut.named(parameters.text("cut")),
                        segment(parameters));
            }
        }

        @Inject
        Windowed(PortTypes types, Parameters parameters, FixedPointSum sum) {
            super(new Given().window(types, parameters), sum);
        }
    }
}
