package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.normalisation.Normalisation;
import fpdse.components.squarer.Squarer;
import fpdse.components.value.Exceptions;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.math.BigInteger;

/** The multiplier with half its front end, a squarer for a core, and a shift for an exponent adder. */
@Component(
        name = "ieee-squarer",
        summary = "IEEE 754 squaring, with the multiplier's back end",
        demands = CoreDemands.IeeeSquare.class)
@Offers(value = Operation.SQUARE, mixedPrecision = true)
public final class IeeeSquarer implements Datapath {
    private final Unpacker operands;
    private final Squarer squarer;
    private final Approximation approximation;
    private final Summation summation;
    private final ProductPath path;
    private final BackEnd backEnd;

    @Inject
    IeeeSquarer(
            Format format, Unpacker operands, Squarer squarer, Summation summation, ProductPath path, BackEnd backEnd) {
        this.operands = operands;
        this.squarer = squarer;
        this.approximation = squarer.approximation(format.fraction() + 1);
        this.summation = summation;
        this.path = path;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        IeeeOperand a = operands.input("a");
        Exceptions special = circuit.part("special-case-detector", () -> Exceptions.of(a));
        Normalisation.Factors factor = path.prepare(a);
        Sum square = circuit.part("core", () -> summation.square(squarer, factor.first(), path.hint()));
        Normalised value = path.finish(
                square,
                path.exponentOfSquare(a, factor),
                factor.zeros().map(zeros -> Bus.join(zeros, Wire.ZERO)),
                approximation.isExact());
        backEnd.finish(Wire.ZERO, value, special, backEnd.mode()).output(circuit);
    }

    @Override
    public Contract contract() {
        return backEnd.contract(new CoreError(BigInteger.ZERO, approximation.error()));
    }
}
