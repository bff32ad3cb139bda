package fpdse.components.internal.conversion;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.detector.Detector;
import fpdse.components.internal.result.Target;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exceptions;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.FloatType;
import fpdse.number.HubType;
import fpdse.number.IntegerType;
import fpdse.number.Operators;
import fpdse.number.PortTypes;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;

/** Takes a word of any type apart, and rounds it once into any other. */
@Component(name = "converter", summary = "From format to result_format, among IEEE, small, HUB and integer formats")
@Offers(operators = Operators.Conversion.class, anyTypes = true)
@Parameter(
        name = "ties",
        summary =
                "To a HUB format, where truncation drops nothing: up, or half-down, which sends a tie down if the operand or the result is odd",
        kind = Parameter.Kind.TEXT,
        fallback = "up",
        choices = {"up", "half-down"})
public final class Converter implements Datapath {
    private final PortTypes types;
    private final boolean oddTiesDown;
    private final Unpacker operands;
    private final Normaliser normaliser;
    private final BackEnd backEnd;
    private final Target target;
    private final Detector detector;
    private final Shifter shifter;
    private final Adder exponents;
    private final Adder negator;

    @Inject
    Converter(
            PortTypes types,
            Parameters parameters,
            Unpacker operands,
            Normaliser normaliser,
            BackEnd backEnd,
            Target target,
            Detector detector,
            @At("align") Shifter shifter,
            @At("exponent") Adder exponents,
            @At("negate") Adder negator) {
        this.types = types;
        this.oddTiesDown = parameters.text("ties").equals("half-down");
        this.operands = operands;
        this.normaliser = normaliser;
        this.backEnd = backEnd;
        this.target = target;
        this.detector = detector;
        this.shifter = shifter;
        this.exponents = exponents;
        this.negator = negator;
    }

    @Override
    public void build(Circuit circuit) {
        Source source = source(circuit);
        if (types.result() instanceof HubType hub) {
            new ToHub(circuit, hub.format(), detector, shifter, exponents, negator).convert(source, oddTiesDown);
        } else if (types.result() instanceof IntegerType integer) {
            new ToInteger(circuit, integer, target.guard(), shifter, exponents, negator)
                    .convert(source, backEnd.mode())
                    .output(circuit);
        } else {
            toFloat(source).output(circuit);
        }
    }

    private Source source(Circuit circuit) {
        if (types.a() instanceof FloatType) {
            IeeeOperand a = operands.input("a");
            return Source.of(a, operands.significand(a), target.flush());
        }
        Bus word = circuit.input("a", types.a().width());
        circuit.comment("Unpack and classify the operand");
        return circuit.part(
                "pre-processor",
                () -> types.a() instanceof HubType hub
                        ? Source.of(hub, word)
                        : Source.of((IntegerType) types.a(), word, negator));
    }

    private BackEnd.Packed toFloat(Source source) {
        // Subnormal operands that are no larger than the result's least normal number need not be shifted up.
        boolean counts = source.leadingZeros()
                && (source.type() instanceof IntegerType
                        || target.biased(source.top()).least() > 1);
        Normalised value = normaliser.normalise(
                Sum.of(source.magnitude()),
                Wire.ZERO,
                source.top(),
                counts ? source.magnitude() : Bus.constant(-1, 2),
                false);
        Exceptions special = source.special();
        Wire lostNan = target.type().encoding() == FloatType.SpecialCodes.FINITE ? special.nan() : Wire.ZERO;
        return backEnd.finish(
                source.sign(),
                value,
                new Exceptions(special.nan(), special.invalid().or(lostNan), special.infinite(), special.zero()),
                backEnd.mode());
    }

    @Override
    public Contract contract() {
        Contract unamended = Contracts.conversion(backEnd.arithmetic(), types, oddTiesDown);
        return types.result() instanceof HubType ? unamended : backEnd.amend(unamended);
    }
}
