package fpdse.evaluators.internal.sim;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import fpdse.evaluators.internal.workload.Tensors;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import java.util.stream.Stream;

/**
 * Quantises one tensor as NVIDIA's ModelOpt does, in binary32: a scale for the tensor, an E4M3 scale for each block, and the elements.
 * Everything is first brought near 1 by a power of two, so that data beyond the range of binary32 can be taken too.
 */
public final class Nvfp4 {
    private static final Encoding E4M3 = Encoding.of(new FloatType(new Format(4, 3), FloatType.SpecialCodes.FN));
    private static final float LARGEST_SCALE = 448;

    /** The largest magnitudes of a's and of b's, for workloads that have no tensor to ask. */
    private static final LoadingCache<Scenario, double[]> LARGEST =
            CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Nvfp4::scan));

    private final int power;
    private final float largestElement;
    private final float tensorScale;

    /** For a tensor with this largest magnitude, and elements with that one. */
    public Nvfp4(double largest, double largestElement) {
        this.power = largest == 0 ? 0 : Math.getExponent(largest);
        this.largestElement = (float) largestElement;
        this.tensorScale = largest == 0 ? 1 : near1(largest) / (this.largestElement * LARGEST_SCALE);
    }

    /** The largest magnitude that an operand has anywhere in a scenario's data: 0 is a, and 1 is b. */
    static double largest(Scenario scenario, int operand) {
        return scenario.workload() instanceof Tensors tensors
                ? tensors.largest(operand)
                : LARGEST.getUnchecked(scenario)[operand];
    }

    private static double[] scan(Scenario scenario) {
        double[] largest = new double[2];
        try (Stream<Sample> samples = scenario.samples()) {
            samples.forEach(sample -> {
                largest[0] = Math.max(largest[0], Math.abs(sample.a()));
                largest[1] = Math.max(largest[1], Math.abs(sample.b()));
            });
        }
        return largest;
    }

    private float near1(double value) {
        return (float) Math.scalb(value, -power);
    }

    /** It multiplies the finished dot product, outside the unit. */
    public Exact tensorScale() {
        return Exact.of(tensorScale).scaled(power);
    }

    /** The E4M3 word of a block. */
    long blockScale(Exact[] block) {
        float largest = near1(Stream.of(block)
                .mapToDouble(value -> Math.abs(value.over(0)))
                .max()
                .orElse(0));
        return E4M3.encode(Exact.of(Math.min(LARGEST_SCALE, largest / (largestElement * tensorScale))));
    }

    static Exact value(long blockScale) {
        return E4M3.decode(blockScale);
    }

    /** What is to be rounded to an element. A reciprocal in place of the division would move ties. */
    Exact element(Exact real, Exact blockScale) {
        return blockScale.signum() == 0
                ? Exact.ZERO
                : Exact.of(near1(real.over(0)) / ((float) blockScale.over(0) * tensorScale));
    }
}
