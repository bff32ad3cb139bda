package fpdse.components.internal.dot;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.encoding.Words;
import fpdse.components.scaling.Scaling;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.number.Scales;
import fpdse.number.Signature;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Limit;
import fpdse.plugin.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** NVIDIA's NVFP4. Its scales are no powers of two, so the exact sum of products is multiplied by their significands. */
@Component(
        name = "nvfp4",
        summary = "The inputs scale_a and scale_b, in E4M3, each shared by 16 elements",
        mustBeNamed = true,
        needs = "accumulation=exact",
        limit = Nvfp4Scaling.Fits.class)
public final class Nvfp4Scaling implements Scaling {
    private static final int FRACTION = 3;
    private static final int BIAS = 7;

    static final class Fits implements Limit {
        @Override
        public Optional<String> ruleOut(Precision precision, Parameters parameters) {
            return ruleOutTypes(PortTypes.of(precision), parameters);
        }

        @Override
        public Optional<String> ruleOutTypes(PortTypes types, Parameters parameters) {
            if (Stream.of(types.a(), types.b())
                    .anyMatch(type -> type instanceof FloatType floating && new Words(floating).hasInfinity())) {
                return Optional.of("scaling: nvfp4 needs elements without infinities, such as e2m1");
            }
            return types.precision().result().encoding() == FloatType.SpecialCodes.FINITE
                    ? Optional.of("scaling: nvfp4 needs a result_format with a NaN, since a scale can be one")
                    : Optional.empty();
        }
    }

    private final Adder adder;

    @Inject
    Nvfp4Scaling(@At("exponent") Adder adder) {
        this.adder = adder;
    }

    /** The top bit of each port is a sign, which is ignored. */
    @Override
    public Optional<Multiple> multiple(Circuit circuit) {
        List<Bus> words = Stream.of("scale_a", "scale_b")
                .map(port -> circuit.input(port, 8).low(7))
                .toList();
        List<Bus> exponents = new ArrayList<>();
        List<Bus> significands = new ArrayList<>();
        for (Bus word : words) {
            Bus field = word.slice(FRACTION, word.width());
            exponents.add(field.with(0, field.bit(0).or(field.any().not())).named("scale_exponent"));
            significands.add(Bus.join(field.any(), word.low(FRACTION)).named("scale_significand"));
        }
        return Optional.of(new Multiple(
                new Factor(
                        adder.add(exponents.get(0), exponents.get(1), Wire.ZERO),
                        -2 * (BIAS + FRACTION),
                        words.get(0).all().or(words.get(1).all())),
                significands));
    }

    @Override
    public Scales scales() {
        return Scales.NVFP4;
    }

    @Override
    public Optional<Factor> factor(Circuit circuit) {
        throw new IllegalStateException(
                "the scales of nvfp4 are no powers of two, and only the unit dot-product takes them");
    }

    /** The simple form has no word for these scales. */
    @Override
    public Signature.Scaling rule() {
        return Signature.Scaling.NONE;
    }
}
