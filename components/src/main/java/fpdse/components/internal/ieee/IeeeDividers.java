package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.block.Unpacker;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.Operators;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;

/** The ports of a {@link Division}. */
public abstract class IeeeDividers implements Datapath {
    /** a / b. */
    @Component(name = "ieee-divider", summary = "IEEE 754 division")
    @Offers(operators = Operators.Division.class, mixedPrecision = true, iterates = true)
    public static final class Divider extends IeeeDividers {
        @Inject
        Divider(Unpacker operands, Division division) {
            super(operands, division);
        }

        @Override
        public void build(Circuit circuit) {
            division.build(operands.input("a"), operands.input("b"), Wire.ZERO);
        }
    }

    /** √a. */
    @Component(name = "ieee-square-root", summary = "IEEE 754 square root")
    @Offers(operators = Operators.SquareRoot.class, mixedPrecision = true, iterates = true)
    public static final class SquareRoot extends IeeeDividers {
        @Inject
        SquareRoot(Unpacker operands, Division division) {
            super(operands, division);
        }

        @Override
        public void build(Circuit circuit) {
            IeeeOperand a = operands.input("a");
            division.build(a, a, Wire.ONE);
        }
    }

    /** Either, by the input {@code root}. */
    @Component(
            name = "ieee-divider-root",
            summary = "IEEE 754 division and square root on one recurrence; with root at 1, the root of a")
    @Offers(
            operators = {Operators.Division.class, Operators.SquareRoot.class},
            mixedPrecision = true,
            iterates = true)
    public static final class Both extends IeeeDividers {
        @Inject
        Both(Unpacker operands, Division division) {
            super(operands, division);
        }

        @Override
        public void build(Circuit circuit) {
            division.build(operands.input("a"), operands.input("b"), circuit.input("root"));
        }
    }

    final Unpacker operands;
    final Division division;

    private IeeeDividers(Unpacker operands, Division division) {
        this.operands = operands;
        this.division = division;
    }

    @Override
    public final Contract contract() {
        return division.contract();
    }
}
