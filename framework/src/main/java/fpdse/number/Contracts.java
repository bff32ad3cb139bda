package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.Set;

/** The contracts that the records of this package cannot state. */
public final class Contracts {
    private Contracts() {}

    /**
     * The same arithmetic on operands of other types, or with other scales.
     *
     * @param contract an {@link IeeeContract} with exact cores, a {@link DotContract}, or one from {@link #aligned}. It may be any
     *     other where a {@link Signature} can state the types and the scales, and is then left as it is
     */
    public static Contract on(Contract contract, PortTypes types, Scales scales) {
        if (types.isPlain() && !scales.equals(Scales.NVFP4)) {
            return contract;
        }
        if (contract instanceof IeeeContract scalar) {
            checkArgument(scalar.error().equals(CoreError.NONE), "operands of two types need an exact multiplier");
            return new TypedContract(scalar, types, false);
        }
        Contract general = contract instanceof DotContract dot ? dot.general() : contract;
        checkArgument(
                general instanceof DotSum,
                "this contract is for one floating-point format, and for no scales but those of MX");
        DotSum sum = (DotSum) general;
        return new DotSum(sum.arithmetic(), types, scales, sum.order(), sum.even());
    }

    /** A dot product as tensor cores do it, with any cut. That takes the place of the order's own. */
    public static Contract aligned(
            IeeeContract arithmetic, Signature.Scaling scaling, DotContract.Aligned order, Cut cut) {
        DotContract simple = new DotContract(
                arithmetic,
                scaling,
                new DotContract.Aligned(order.bits(), order.keep(), order.floor(), !cut.equals(Cut.TRUNCATE)));
        return cut.equals(Cut.EVEN)
                ? new DotSum(arithmetic, PortTypes.of(arithmetic.precision()), Scales.of(scaling), simple.order(), true)
                : simple;
    }

    /**
     * A conversion between any two types. To an integer it is that of RISC-V. To a HUB format it truncates, and NaN gives +∞.
     *
     * @param oddTiesDown whether a tie in a HUB result goes down where the operand's word or the truncated result is odd
     */
    public static Contract conversion(IeeeContract arithmetic, PortTypes types, boolean oddTiesDown) {
        return new TypedContract(arithmetic, types, oddTiesDown && types.result() instanceof HubType);
    }

    /** A running sum in two's complement, from a sign bit of weight 2<sup>msb</sup> down to 2<sup>lsb</sup>, where each product is cut. */
    public static Contract fixedSum(IeeeContract arithmetic, PortTypes types, int msb, int lsb, Cut cut) {
        return new RunningSum(cycle(arithmetic, types), Optional.of(new RunningSum.Fixed(msb, lsb, cut)));
    }

    /** A running sum in the result's format, rounded once in every cycle. */
    public static Contract floatingSum(IeeeContract arithmetic, PortTypes types) {
        checkArgument(
                arithmetic.isExact(), "a sum that is rounded in every cycle needs a rounding that states its rule");
        return new RunningSum(cycle(arithmetic, types), Optional.empty());
    }

    private static DotSum cycle(IeeeContract arithmetic, PortTypes types) {
        return new DotSum(arithmetic, types, Scales.NONE, DotContract.Plain.EXACT, false);
    }

    /** The arithmetic that these types stand for, under this rounding. A HUB sum may go either way at a tie. */
    public static Contract ideal(PortTypes types, RoundingRule rounding) {
        return types.result() instanceof HubType && types.a().equals(types.result())
                ? new HubContract(types.result().format(), false, Set.of(Tie.UNSTATED), CoreError.NONE)
                : on(new IeeeContract(types.precision(), false, false, rounding, CoreError.NONE), types, Scales.NONE);
    }

    /** That of a unit which may give anything, and is {@linkplain Contract#measuredAgainst measured against} the ideal. */
    public static Contract measured(Contract ideal) {
        return new Measured(ideal);
    }

    /** A contract with other ports, such as those that a wrapper did not hand on. */
    public static Contract withPorts(Contract contract, Ports ports) {
        return contract.ports().equals(ports) ? contract : new WithPorts(contract, ports);
    }

    private record Measured(Contract ideal) implements Contract {
        @Override
        public Signature signature() {
            return ideal.signature();
        }

        @Override
        public Ports ports() {
            return ideal.ports();
        }

        @Override
        public Optional<Contract> measuredAgainst() {
            return Optional.of(ideal);
        }

        /** The ideal result stands for all where one is needed. */
        @Override
        public Allowed allowed(Request request) {
            Allowed any = Allowed.anything(ideal.signature().result().format());
            return new Allowed(ideal.allowed(request).word(), any.low(), any.high(), 0, 0);
        }

        @Override
        public boolean isExact() {
            return false;
        }

        @Override
        public double errorBound(Rounding mode) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private record WithPorts(Contract inner, Ports ports) implements Contract {
        @Override
        public Signature signature() {
            return ports.signature();
        }

        @Override
        public Allowed allowed(Request request) {
            return inner.allowed(request);
        }

        @Override
        public boolean isExact() {
            return inner.isExact();
        }

        @Override
        public double errorBound(Rounding mode) {
            return inner.errorBound(mode);
        }
    }
}
