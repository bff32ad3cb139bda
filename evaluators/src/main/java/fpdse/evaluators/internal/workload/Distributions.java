package fpdse.evaluators.internal.workload;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.inject.Inject;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import fpdse.plugin.Workload;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Workloads whose samples are drawn independently. StrictMath makes them the same on every machine. */
public abstract class Distributions implements Workload {
    private Distributions() {}

    abstract double operand(RandomGenerator random);

    Sample arrange(Operation operation, double a, double b, double c) {
        return new Sample(operation, a, b, c);
    }

    @Override
    public final Stream<Sample> samples(Operations operations, RandomGenerator random) {
        return Stream.generate(() -> arrange(operations.next(), operand(random), operand(random), operand(random)));
    }

    /** Uniform on (-1, 1). It takes 64 random bits, so that small values too have random bits to their last. */
    static double uniform(RandomGenerator random) {
        return (random.nextLong() | 1) * 0x1p-63;
    }

    /** The workload of the HUB paper. */
    @Component(name = "uniform", summary = "Uniform on (-1, 1)")
    public static class Uniform extends Distributions {
        @Override
        double operand(RandomGenerator random) {
            return uniform(random);
        }
    }

    /** Gaussian operands. */
    @Component(name = "normal", summary = "Gaussian")
    @Parameter(
            name = "mean",
            summary = "The mean",
            kind = Parameter.Kind.NUMBER,
            fallback = "0",
            min = -1e300,
            max = 1e300)
    @Parameter(
            name = "sigma",
            summary = "The standard deviation",
            kind = Parameter.Kind.NUMBER,
            fallback = "1",
            min = 1e-300,
            max = 1e300)
    public static final class Normal extends Distributions {
        private final double mean;
        private final double sigma;

        @Inject
        Normal(Parameters parameters) {
            mean = parameters.number("mean");
            sigma = parameters.number("sigma");
        }

        @Override
        double operand(RandomGenerator random) {
            double radius = StrictMath.sqrt(-2 * StrictMath.log(Math.abs(uniform(random))));
            return mean + sigma * radius * StrictMath.sin(Math.PI * uniform(random));
        }
    }

    /** Operands spread evenly over binades. */
    @Component(name = "log-uniform", summary = "Random signs, and magnitudes whose logarithm is uniform")
    @Parameter(
            name = "min",
            summary = "The smallest magnitude",
            kind = Parameter.Kind.NUMBER,
            fallback = "0.015625",
            min = 1e-300,
            max = 1e300)
    @Parameter(
            name = "max",
            summary = "The largest magnitude",
            kind = Parameter.Kind.NUMBER,
            fallback = "64",
            min = 1e-300,
            max = 1e300)
    public static final class LogUniform extends Distributions {
        private final double low;
        private final double high;

        @Inject
        LogUniform(Parameters parameters) {
            low = StrictMath.log(parameters.number("min"));
            high = StrictMath.log(parameters.number("max"));
            checkArgument(low < high, "min must be below max");
        }

        @Override
        double operand(RandomGenerator random) {
            double draw = uniform(random);
            // The exponential stretches the draw's steps, so the last bits come from a second one.
            return Math.copySign(StrictMath.exp(low + (high - low) * Math.abs(draw)), draw)
                    * (1 + 0x1p-40 * uniform(random));
        }
    }

    /** The case in which the paper's A++ is biased. */
    @Component(
            name = "positive-difference",
            summary = "a - b, both uniform on (0, 1); for a product, positive factors; for an fma, a * b - c")
    public static final class PositiveDifference extends Uniform {
        @Override
        Sample arrange(Operation operation, double a, double b, double c) {
            return new Sample(
                    operation == Operation.ADD ? Operation.SUB : operation, Math.abs(a), Math.abs(b), -Math.abs(c));
        }
    }

    /** Operands in a known order. */
    @Component(name = "sorted", summary = "Uniform on (-1, 1), with |a| >= |b|")
    public static final class Sorted extends Uniform {
        @Override
        Sample arrange(Operation operation, double a, double b, double c) {
            return Math.abs(a) >= Math.abs(b) ? new Sample(operation, a, b, c) : new Sample(operation, b, a, c);
        }
    }
}
