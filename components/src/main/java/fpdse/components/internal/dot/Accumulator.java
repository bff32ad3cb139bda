package fpdse.components.internal.dot;

import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.register.Register;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.number.PortTypes;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.util.List;

/** The ports of a {@link Register}. It raises no flags. */
@Component(
        name = "accumulator",
        summary = "A running sum that takes products in every cycle",
        demands = {CoreDemands.IeeeProduct.class, DotDemands.ExactCore.class})
@Offers(value = Operation.FMA, mixedPrecision = true, dotProduct = true, accumulates = true, twoFormats = true)
public final class Accumulator implements Datapath {
    private final PortTypes types;
    private final Register register;
    private final BackEnd backEnd;

    @Inject
    Accumulator(PortTypes types, Register register, BackEnd backEnd) {
        this.types = types;
        this.register = register;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        List<Bus> a = DotProduct.words(circuit, "a", types.a(), types.terms());
        List<Bus> b = DotProduct.words(circuit, "b", types.b(), types.terms());
        circuit.output("y", register.sum(a, b, backEnd.mode()));
    }

    @Override
    public Contract contract() {
        return AmendedSum.of(register.contract(backEnd.arithmetic()), backEnd::amend);
    }
}
