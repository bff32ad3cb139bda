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

/** The ports of a {@link Multiplication}. */
@Component(
        name = "ieee-multiplier",
        summary = "IEEE 754 multiplication, from the multiplier paper's ten blocks",
        demands = {CoreDemands.IeeeProduct.class, FactorDemands.Normalising.class})
@Offers(
        value = {Operation.MUL, Operation.SQUARE},
        mixedPrecision = true,
        twoFormats = true)
public final class IeeeMultiplier implements Datapath {
    private final Unpacker operands;
    private final Multiplication multiplication;
    private final BackEnd backEnd;

    @Inject
    IeeeMultiplier(Unpacker operands, Multiplication multiplication, BackEnd backEnd) {
        this.operands = operands;
        this.multiplication = multiplication;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        multiplication
                .multiply(operands.input("a"), operands.input("b"), Scale.ONE, backEnd.mode())
                .output(circuit);
    }

    @Override
    public Contract contract() {
        BigInteger error = multiplication.approximation().error();
        return backEnd.contract(new CoreError(error, error));
    }
}
