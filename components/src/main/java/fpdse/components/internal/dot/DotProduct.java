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
import fpdse.number.Contracts;
import fpdse.number.CoreError;
import fpdse.number.DotContract;
import fpdse.number.IeeeContract;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.Operation;
import fpdse.number.PortTypes;
import fpdse.number.Signature;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ports of an {@link Accumulation}. It raises no flags. */
@Component(
        name = "dot-product",
        summary = "y = c + the sum of several products, as in a tensor core",
        demands = CoreDemands.IeeeProduct.class)
@Offers(value = Operation.FMA, mixedPrecision = true, dotProduct = true, twoFormats = true)
public final class DotProduct implements Datapath {
    private final PortTypes types;
    private final Accumulation accumulation;
    private final Scaling scaling;
    private final BackEnd backEnd;

    @Inject
    DotProduct(PortTypes types, Accumulation accumulation, Scaling scaling, BackEnd backEnd) {
        this.types = types;
        this.accumulation = accumulation;
        this.scaling = scaling;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        List<Bus> a = words(circuit, "a", types.a(), types.terms());
        List<Bus> b = words(circuit, "b", types.b(), types.terms());
        Bus c = circuit.input("c", types.result().width());
        Optional<Scaling.Multiple> multiple = scaling.multiple(circuit);
        if (multiple.isPresent()) {
            circuit.output(
                    "y",
                    accumulation.scaledSum(
                            new Accumulation.Terms(a, b, multiple.map(Scaling.Multiple::power), c),
                            multiple.get().significands(),
                            backEnd.mode()));
        } else {
            circuit.output(
                    "y",
                    accumulation.sum(
                            new Accumulation.Terms(a, b, scaling.factor(circuit).map(this::withIntegers), c),
                            backEnd.mode()));
        }
    }

    /** Under MX scales, an integer of n bits stands for itself times 2<sup>2 - n</sup>. */
    private Scaling.Factor withIntegers(Scaling.Factor factor) {
        int power = Stream.of(types.a(), types.b())
                .filter(type -> type instanceof IntegerType && scaling.scales().isMx())
                .mapToInt(type -> 2 - type.width())
                .sum();
        return new Scaling.Factor(factor.bits(), factor.offset() + power, factor.nan());
    }

    /** Declares a port of several words. */
    static List<Bus> words(Circuit circuit, String port, NumberType type, int terms) {
        int width = type.width();
        Bus all = circuit.input(port, terms * width);
        return IntStream.range(0, terms)
                .mapToObj(term -> all.slice(term * width, (term + 1) * width))
                .toList();
    }

    @Override
    public Contract contract() {
        return backEnd.amend(
                Contracts.on(accumulation.contract(backEnd.arithmetic(), scaling.rule()), types, scaling.scales()));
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
