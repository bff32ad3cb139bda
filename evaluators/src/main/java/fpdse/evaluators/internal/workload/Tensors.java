package fpdse.evaluators.internal.workload;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import com.google.inject.Inject;
import fpdse.evaluators.internal.array.Matrix;
import fpdse.internal.space.WorkloadSpec;
import fpdse.internal.text.Numbers;
import fpdse.number.FloatType;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.DotWorkload;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Dot products of a row of one matrix and a row of another. Rows are read as they are needed, so the files may be of any size. */
@Component(name = "tensors", summary = "Dot products of the rows of two .npy or .safetensors matrices")
@Parameter(name = "a", summary = "The first matrix's file, relative to the space file", kind = Parameter.Kind.FILE)
@Parameter(
        name = "b",
        summary = "The second matrix's file. Its rows are as long as the first's",
        kind = Parameter.Kind.FILE)
@Parameter(
        name = "tensor_a",
        summary = "The first matrix's name, in a file that holds several",
        kind = Parameter.Kind.TEXT)
@Parameter(name = "tensor_b", summary = "The second matrix's name", kind = Parameter.Kind.TEXT)
@Parameter(
        name = "scale_a",
        summary = "A power of two, such as 64 or 0.125, to multiply the first matrix by",
        kind = Parameter.Kind.NUMBER,
        fallback = "1")
@Parameter(name = "scale_b", summary = "Likewise for the second matrix", kind = Parameter.Kind.NUMBER, fallback = "1")
public final class Tensors implements DotWorkload {
    /** The largest power of two, either way, that a scale may be. */
    private static final int MAX_POWER = 200;

    private record Side(Path file, String tensor, TensorRange range, long rows, int columns, String description) {
        /** Reads every row once, so that a NaN shows before the search, wherever it is. */
        static Side of(Parameters parameters, String key) {
            Path file = parameters.file(key);
            String tensor = parameters.text("tensor_" + key);
            double scale = parameters.number("scale_" + key);
            checkArgument(scale > 0, "scale_%s is the factor itself, a power of two such as 64 or 0.125", key);
            int power = Math.max(-MAX_POWER, Math.min(MAX_POWER, Math.getExponent(scale * Math.sqrt(2))));
            checkArgument(
                    scale == Math.scalb(1.0, power),
                    "scale_%s must be a power of two from 2^-%s to 2^%s. The nearest is %s",
                    key,
                    MAX_POWER,
                    MAX_POWER,
                    TensorRange.plain(Math.scalb(1.0, power)));
            try (Matrix matrix = Matrix.open(file, tensor)) {
                if (matrix.columns() > WorkloadSpec.MAX_LENGTH) {
                    throw new InputException(file + ": its rows have " + matrix.columns()
                            + " values, past the limit of " + WorkloadSpec.MAX_LENGTH);
                }
                double[] row = new double[matrix.columns()];
                double largest = 0;
                for (long index = 0; index < matrix.rows(); index++) {
                    matrix.row(index, row);
                    for (double value : row) {
                        largest = Math.max(largest, Math.abs(value) * scale);
                    }
                }
                checkArgument(Double.isFinite(largest), "scale_%s takes a value past the range of binary64", key);
                return new Side(
                        file,
                        tensor,
                        new TensorRange(key, file, scale, largest),
                        matrix.rows(),
                        matrix.columns(),
                        file + ": " + matrix.describe() + ", magnitudes up to " + Numbers.print(largest, 4)
                                + (scale == 1 ? "" : " once scaled"));
            }
        }
    }

    private final Side a;
    private final Side b;
    private final long pairs;

    /** Stepping by this meets every pair of rows once, and spreads any first few evenly over both matrices. */
    private final BigInteger stride;

    @Inject
    Tensors(Parameters parameters) {
        a = Side.of(parameters, "a");
        b = Side.of(parameters, "b");
        checkArgument(
                a.columns() == b.columns(),
                "the rows of %s have %s values, but those of %s have %s. A dot product is a row of one by a row of the other, so one may need transposing",
                a.file(),
                a.columns(),
                b.file(),
                b.columns());
        pairs = Math.multiplyExact(a.rows(), b.rows());
        long step = ((long) (0.6180339887 * a.rows())) * b.rows() + (long) (0.4142135624 * b.rows());
        while (LongMath.gcd(step, pairs) != 1) {
            step++;
        }
        stride = BigInteger.valueOf(step);
    }

    @Override
    public int length() {
        return a.columns();
    }

    @Override
    public boolean recorded() {
        return true;
    }

    @Override
    public OptionalLong available(Operations operations) {
        return OptionalLong.of(LongMath.saturatedMultiply(pairs, length()));
    }

    /** For each matrix that lies outside one of these formats, a warning on the first. */
    public List<String> misfits(List<FloatType> formats) {
        return Stream.of(a, b)
                .flatMap(side -> formats.stream()
                        .flatMap(type -> side.range().misfit(type).stream())
                        .limit(1))
                .toList();
    }

    private long pair(long index) {
        return stride.multiply(BigInteger.valueOf(index))
                .mod(BigInteger.valueOf(pairs))
                .longValue();
    }

    @Override
    public Stream<Sample> samples(Operations operations, RandomGenerator random) {
        Matrix left = Matrix.open(a.file(), a.tensor());
        Matrix right = Matrix.open(b.file(), b.tensor());
        double[] x = new double[length()];
        double[] y = new double[length()];
        return LongStream.range(0, LongMath.saturatedMultiply(pairs, length()))
                .mapToObj(index -> {
                    int term = (int) (index % x.length);
                    if (term == 0) {
                        long pair = pair(index / x.length);
                        left.row(pair / b.rows(), x);
                        right.row(pair % b.rows(), y);
                    }
                    return new Sample(
                            Operation.MUL,
                            x[term] * a.range().scale(),
                            y[term] * b.range().scale(),
                            0);
                })
                .onClose(left::close)
                .onClose(right::close);
    }

    @Override
    public List<String> describe(Operations operations) {
        return List.of(a.description(), b.description(), "They have " + pairs + " pairs of rows");
    }

    @Override
    public String place(Operations operations, long index) {
        long pair = pair(index / length());
        return "row " + (pair / b.rows() + 1) + " of " + a.file().getFileName() + " by row " + (pair % b.rows() + 1)
                + " of " + b.file().getFileName();
    }
}
