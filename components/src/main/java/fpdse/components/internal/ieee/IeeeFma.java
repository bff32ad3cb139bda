package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.math.BigInteger;

/** The ports of a {@link FusedAddition}. */
@Component(name = "ieee-fma", summary = "IEEE 754 fused multiply-add", demands = CoreDemands.IeeeProduct.class)
@Offers(value = Operation.FMA, mixedPrecision = true, twoFormats = true)
public final class IeeeFma implements Datapath {
    private final Unpacker operands;
    private final FusedAddition fused;
    private final BackEnd backEnd;

    @Inject
    IeeeFma(Unpacker operands, FusedAddition fused, BackEnd backEnd) {
        this.operands = operands;
        this.fused = fused;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        fused.fuse(operands.input("a"), operands.input("b"), Scale.ONE, operands.input("c"), backEnd.mode())
                .output(circuit);
    }

    @Override
    public Contract contract() {
        BigInteger error = fused.approximation().error();
        // An approximate product may have more leading zeros than the window allows for.
        // That adds less than 1 to the error.
        return backEnd.contract(new CoreError(error.add(BigInteger.valueOf(error.signum())), BigInteger.ZERO));
    }
}
