package fpdse.evaluators.internal.sim;

import com.google.common.math.IntMath;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Ports;
import fpdse.number.Scales;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The a's or the b's of one dot product, encoded. With scaling, each block of them shares a scale. */
public final class Factors {

    private static final int SCALE_BIAS = 127;
    private static final Exact ONE = Exact.of(1, 0);

    private final Encoding encoding;
    private final long[] codes;
    private final int block;
    private final long[] scaleWords;
    private final Exact[] scales;
    private final Exact tensorScale;

    /** For reals that are a whole tensor. */
    public Factors(Exact[] reals, Encoding encoding, Scales scaling) {
        this(
                reals,
                encoding,
                scaling,
                () -> Stream.of(reals)
                        .mapToDouble(real -> Math.abs(real.over(0)))
                        .max()
                        .orElse(0));
    }

    /** For one operand of a scenario: 0 is a, and 1 is b. */
    public Factors(Exact[] reals, Ports ports, Scenario scenario, int operand) {
        this(reals, ports.operand(operand), ports.scales(), () -> Nvfp4.largest(scenario, operand));
    }

    private Factors(Exact[] reals, Encoding encoding, Scales scaling, DoubleSupplier largestInTensor) {
        this.encoding = encoding;
        this.codes = new long[reals.length];
        this.block = scaling.block();
        this.scaleWords = new long[IntMath.divide(reals.length, block, RoundingMode.CEILING)];
        this.scales = new Exact[scaleWords.length];
        if (scaling.equals(Scales.NONE)) {
            Arrays.setAll(codes, i -> encoding.encode(reals[i]));
            tensorScale = ONE;
            Arrays.fill(scales, ONE);
            return;
        }
        long largest = largest(encoding);
        IntFunction<Exact[]> blocks =
                number -> Arrays.copyOfRange(reals, number * block, Math.min(reals.length, (number + 1) * block));
        IntFunction<Exact> element;
        if (scaling.isMx()) {
            tensorScale = ONE;
            Arrays.setAll(
                    scaleWords,
                    number -> power(blocks.apply(number), encoding.decode(largest), scaling) + (long) SCALE_BIAS);
            Arrays.setAll(scales, number -> Exact.of(1, (int) scaleWords[number] - SCALE_BIAS));
            element = i -> reals[i].scaled(SCALE_BIAS - (int) scaleWords[i / block]);
        } else {
            Nvfp4 quantiser = new Nvfp4(
                    largestInTensor.getAsDouble(), encoding.decode(largest).over(0));
            tensorScale = quantiser.tensorScale();
            Arrays.setAll(scaleWords, number -> quantiser.blockScale(blocks.apply(number)));
            Arrays.setAll(scales, number -> Nvfp4.value(scaleWords[number]));
            element = i -> quantiser.element(reals[i], scales[i / block]);
        }
        Arrays.setAll(codes, i -> {
            long code = encoding.encode(element.apply(i));
            return encoding.isFinite(code) ? code : encoding.format().code(reals[i].signum() < 0, largest);
        });
    }

    /** It is the top code, the one below, or the last below the top exponent. An unsigned integer's has all its bits set. */
    private static long largest(Encoding encoding) {
        long top = encoding.format().signBit() - 1;
        return LongStream.of(top, top - 1, top - (1L << encoding.format().fraction()), 2 * top + 1)
                .filter(encoding::isFinite)
                .boxed()
                .max(Comparator.comparingDouble(code -> encoding.decode(code).over(0)))
                .orElseThrow();
    }

    private static int power(Exact[] block, Exact largest, Scales scaling) {
        int power = -SCALE_BIAS;
        for (Exact value : block) {
            if (value.signum() != 0) {
                int own = value.binade() - largest.binade();
                boolean clipped = (value.signum() < 0 ? value.negate() : value)
                                .minus(largest.scaled(own))
                                .signum()
                        > 0;
                power = Math.max(power, clipped && scaling.equals(Scales.MX_CEIL) ? own + 1 : own);
            }
        }
        return Math.min(power, SCALE_BIAS);
    }

    public long code(int term) {
        return codes[term];
    }

    /** The word of the scale that goes with a term. */
    public long scale(int term) {
        return scaleWords[term / block];
    }

    /** What the unit never sees, and its result is to be multiplied by. It is 1 but in NVFP4. */
    public Exact tensorScale() {
        return tensorScale;
    }

    public boolean isFinite(int term) {
        return encoding.isFinite(codes[term]);
    }

    /** What a finite term stands for, its scale included. */
    public Exact value(int term) {
        Exact element = encoding.decode(codes[term]);
        return scales[term / block].equals(ONE) ? element : element.times(scales[term / block]);
    }

    /** The real a's or b's of the dot product that starts at this sample of a chunk. */
    public static Exact[] reals(Chunk chunk, int start, ToDoubleFunction<Sample> side) {
        boolean recorded = chunk.scenario().workload().recorded();
        Exact[] reals = new Exact[chunk.scenario().dotLength()];
        Arrays.setAll(
                reals, i -> RealOperands.of(side.applyAsDouble(chunk.samples().get(start + i)), recorded));
        return reals;
    }

    public DotPiece.Words<Long> words() {
        return new DotPiece.Words<>(this::code, this::scale);
    }
}
