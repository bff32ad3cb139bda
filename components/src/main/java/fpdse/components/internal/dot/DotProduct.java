package fpdse.components.internal.dot;

import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.block.BackEnd;
import fpdse.components.internal.ieee.Scale;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.multiplier.Approximation;
import fpdse.components.scaling.Scaling;
import fpdse.components.value.Exponent;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.DotContract;
import fpdse.number.IeeeContract;
import fpdse.number.Operation;
import fpdse.number.Precision;
import fpdse.number.Signature;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** The ports of an {@link Accumulation}. It raises no flags. */
@Component(
        name = "dot-product",
        summary = "y = c + the sum of several products, as in a tensor core",
        demands = CoreDemands.IeeeProduct.class)
@Offers(value = Operation.FMA, mixedPrecision = true, dotProduct = true)
public final class DotProduct implements Datapath {
    private final Precision precision;
    private final Accumulation accumulation;
    private final Scaling scaling;
    private final BackEnd backEnd;

    @Inject
    DotProduct(Precision precision, Accumulation accumulation, Scaling scaling, BackEnd backEnd) {
        this.precision = precision;
        this.accumulation = accumulation;
        this.scaling = scaling;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        List<Bus> a = words(circuit, "a");
        List<Bus> b = words(circuit, "b");
        Bus c = circuit.input("c", precision.result().width());
        circuit.output("y", accumulation.sum(new Accumulation.Terms(a, b, scaling.factor(circuit), c), backEnd.mode()));
    }

    private List<Bus> words(Circuit circuit, String port) {
        int width = precision.operand().width();
        Bus all = circuit.input(port, precision.terms() * width);
        return IntStream.range(0, precision.terms())
                .mapToObj(term -> all.slice(term * width, (term + 1) * width))
                .toList();
    }

    @Override
    public Contract contract() {
        return backEnd.amend(accumulation.contract(backEnd.arithmetic(), scaling.rule()));
    }

    static Scale scale(Accumulation.Terms terms) {
        return terms.scale()
                .map(factor -> new Scale(Exponent.unsigned(factor.bits()).plus(factor.offset()), factor.nan()))
                .orElse(Scale.ONE);
    }

    static Contract contract(
            IeeeContract arithmetic, Approximation core, Signature.Scaling scaling, DotContract.Order order) {
        return new DotContract(arithmetic.within(new CoreError(core.error(), BigInteger.ZERO)), scaling, order);
    }
}
