package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.naming.Names;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;

/** The ports of an {@link Addition}. */
@Component(name = "ieee-adder", summary = "IEEE 754 addition")
@Offers(
        value = {Operation.ADD, Operation.SUB},
        mixedPrecision = true)
public final class IeeeAdder implements Datapath {
    private final Unpacker operands;
    private final Addition addition;
    private final BackEnd backEnd;

    @Inject
    IeeeAdder(Unpacker operands, Addition addition, BackEnd backEnd) {
        this.operands = operands;
        this.addition = addition;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        IeeeOperand a = operands.input("a");
        IeeeOperand b = Names.of("addend", operands.input("b").negateIf(circuit.input("sub")));
        addition.add(a, b, backEnd.mode()).output(circuit);
    }

    @Override
    public Contract contract() {
        return backEnd.contract(CoreError.NONE);
    }
}
