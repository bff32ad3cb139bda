package fpdse.components.internal.dot;

import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.internal.ieee.FusedAddition;
import fpdse.components.internal.ieee.Scale;
import fpdse.components.register.Register;
import fpdse.components.rounding.Rounder;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.FloatType;
import fpdse.number.IeeeContract;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Component;
import fpdse.plugin.Limit;
import fpdse.plugin.Parameters;
import java.util.List;
import java.util.Optional;

/** The baseline: a whole fused addition stands in the loop, so the clock is slow. */
@Component(
        name = "floating",
        summary = "A word of the result's format, rounded in every cycle",
        limit = FloatingRegister.Fits.class,
        demands = {DotDemands.StatedRounding.class, DotDemands.ChainedOverflow.class, DotDemands.ChainedSubnormals.class
        })
public final class FloatingRegister implements Register {
    /** Several terms are added exactly before that rounding. */
    static final class Fits implements Limit {
        @Override
        public Optional<String> ruleOut(Precision precision, Parameters parameters) {
            return ruleOutTypes(PortTypes.of(precision), parameters);
        }

        @Override
        public Optional<String> ruleOutTypes(PortTypes types, Parameters parameters) {
            return types.terms() > 1 && FactorRange.ofProduct(types).span() > ExactAccumulation.MAX_BITS
                    ? Optional.of("register: floating takes only one term of a format this wide")
                    : Optional.empty();
        }
    }

    private final PortTypes types;
    private final Circuit circuit;
    private final Unpacker operands;
    private final FusedAddition fused;
    private final ExactAccumulation exact;

    @Inject
    FloatingRegister(
            PortTypes types, Circuit circuit, Unpacker operands, FusedAddition fused, ExactAccumulation exact) {
        this.types = types;
        this.circuit = circuit;
        this.operands = operands;
        this.fused = fused;
        this.exact = exact;
    }

    @Override
    public Bus sum(List<Bus> a, List<Bus> b, Rounder.Mode mode) {
        FloatType type = types.precision().result();
        Bus sum = Loop.accumulate(
                circuit,
                type.width(),
                before -> a.size() == 1
                        ? fused.fuse(
                                        operands.a(a.get(0)),
                                        operands.b(b.get(0)),
                                        Scale.ONE,
                                        operands.result(before),
                                        mode)
                                .word()
                        : exact.sum(new Accumulation.Terms(a, b, Optional.empty(), before), mode));
        if (type.encoding() == FloatType.SpecialCodes.FNUZ) {
            return sum;
        }
        circuit.comment("A sum of zero is +0");
        Bus magnitude = sum.low(type.width() - 1);
        return circuit.part(
                "assembler", () -> Bus.join(sum.top().and(magnitude.any()).named("sum_sign"), magnitude));
    }

    @Override
    public Contract contract(IeeeContract arithmetic) {
        return Contracts.floatingSum(arithmetic, types);
    }
}
