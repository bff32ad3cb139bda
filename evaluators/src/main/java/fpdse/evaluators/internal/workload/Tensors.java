package fpdse.evaluators.internal.workload;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import com.google.inject.Inject;
import fpdse.evaluators.internal.array.Matrix;
import fpdse.evaluators.internal.array.Tensor;
import fpdse.internal.space.WorkloadSpec;
import fpdse.internal.text.Numbers;
import fpdse.number.NumberType;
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
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Dot products of a row of one matrix and a row of another. Rows are read as they are needed, so the files may be of any size. */
@Component(name = "tensors", summary = "Dot products of the rows of two .npy, .npz or .safetensors tensors")
@Parameter(
        name = "a",
        summary = "The first matrix's file, or an index of shards, relative to the space file",
        kind = Parameter.Kind.FILE)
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
@Parameter(
        name = "axes_a",
        summary = "The first tensor's axes to sum along, from 0 and with spaces between; left out, the last that fit",
        kind = Parameter.Kind.TEXT)
@Parameter(name = "axes_b", summary = "Likewise for the second tensor", kind = Parameter.Kind.TEXT)
@Parameter(
        name = "words_a",
        summary = "The format of the first tensor's words, where its file has raw bytes or integers, such as bfloat16",
        kind = Parameter.Kind.TEXT)
@Parameter(name = "words_b", summary = "Likewise for the second tensor", kind = Parameter.Kind.TEXT)
@Parameter(
        name = "scale_tensors_a",
        summary = "The tensors that scale the first one's codes, with spaces between, or none; left out, found by name",
        kind = Parameter.Kind.TEXT)
@Parameter(name = "scale_tensors_b", summary = "Likewise for the second tensor", kind = Parameter.Kind.TEXT)
public final class Tensors implements DotWorkload {
    /** The largest power of two, either way, that a scale may be. */
    private static final int MAX_POWER = 200;

    private record Side(Path file, Folding folding, Matrix matrix, TensorRange range) {
        /** Reads every row once, so that a NaN shows before the search, wherever it is. */
        static Side of(Parameters parameters, Folding folding) {
            String key = folding.side();
            Path file = parameters.file(key);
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
            if (folding.length() > WorkloadSpec.MAX_LENGTH) {
                throw new InputException(file + ": its rows have " + folding.length() + " values, past the limit of "
                        + WorkloadSpec.MAX_LENGTH);
            }
            Matrix matrix = new Matrix(folding.tensor(), folding.axes());
            double[] row = new double[matrix.columns()];
            double largest = 0;
            for (long index = 0; index < matrix.rows(); index++) {
                matrix.row(index, row);
                for (double value : row) {
                    largest = Math.max(largest, Math.abs(value) * scale);
                }
            }
            checkArgument(Double.isFinite(largest), "scale_%s takes a value past the range of binary64", key);
            return new Side(file, folding, matrix, new TensorRange(key, file, scale, largest));
        }

        long rows() {
            return matrix.rows();
        }

        String description() {
            return folding.tensor().place() + ": " + folding.tensor().describe() + folding.describe()
                    + ", magnitudes up to " + Numbers.print(range.largest(), 4)
                    + (range.scale() == 1 ? "" : " once scaled");
        }

        Stream<String> warnings() {
            return Stream.concat(folding.tensor().warnings().stream(), folding.warning().stream());
        }
    }

    private final Side a;
    private final Side b;
    private final long pairs;

    /** Stepping by this meets every pair of rows once, and spreads any first few evenly over both matrices. */
    private final BigInteger stride;

    @Inject
    Tensors(Parameters parameters) {
        List<Folding> foldings = Folding.match(ways(parameters, "a"), ways(parameters, "b"));
        a = Side.of(parameters, foldings.get(0));
        b = Side.of(parameters, foldings.get(1));
        pairs = Math.multiplyExact(a.rows(), b.rows());
        long step = ((long) (0.6180339887 * a.rows())) * b.rows() + (long) (0.4142135624 * b.rows());
        while (LongMath.gcd(step, pairs) != 1) {
            step++;
        }
        stride = BigInteger.valueOf(step);
    }

    private static List<Folding> ways(Parameters parameters, String side) {
        Tensor.Request request = new Tensor.Request(
                side,
                parameters.text("tensor_" + side),
                parameters.text("words_" + side),
                parameters.text("scale_tensors_" + side));
        return Folding.ways(side, new Tensor(parameters.file(side), request), parameters.text("axes_" + side));
    }

    @Override
    public int length() {
        return a.matrix().columns();
    }

    @Override
    public boolean recorded() {
        return true;
    }

    @Override
    public OptionalLong available(Operations operations) {
        return OptionalLong.of(LongMath.saturatedMultiply(pairs, length()));
    }

    /** For each matrix that lies outside one of the formats of its operand, a warning on the first. */
    public List<String> misfits(IntFunction<List<NumberType>> formats) {
        return Stream.of(a, b)
                .flatMap(side -> formats.apply(side.equals(a) ? 0 : 1).stream()
                        .flatMap(type -> side.range().misfit(type).stream())
                        .limit(1))
                .toList();
    }

    /** The largest magnitude in the matrix of an operand: 0 is a, and 1 is b. */
    public double largest(int operand) {
        return (operand == 0 ? a : b).range().largest();
    }

    private long pair(long index) {
        return stride.multiply(BigInteger.valueOf(index))
                .mod(BigInteger.valueOf(pairs))
                .longValue();
    }

    @Override
    public Stream<Sample> samples(Operations operations, RandomGenerator random) {
        double[] x = new double[length()];
        double[] y = new double[length()];
        return LongStream.range(0, LongMath.saturatedMultiply(pairs, length())).mapToObj(index -> {
            int term = (int) (index % x.length);
            if (term == 0) {
                long pair = pair(index / x.length);
                a.matrix().row(pair / b.rows(), x);
                b.matrix().row(pair % b.rows(), y);
            }
            return new Sample(
                    Operation.MUL,
                    x[term] * a.range().scale(),
                    y[term] * b.range().scale(),
                    0);
        });
    }

    @Override
    public List<String> describe(Operations operations) {
        return List.of(a.description(), b.description(), "They have " + pairs + " pairs of rows");
    }

    @Override
    public List<String> warnings(Operations operations) {
        return Stream.concat(a.warnings(), b.warnings()).toList();
    }

    @Override
    public String place(Operations operations, long index) {
        long pair = pair(index / length());
        return "row " + (pair / b.rows() + 1) + " of " + a.file().getFileName() + " by row " + (pair % b.rows() + 1)
                + " of " + b.file().getFileName();
    }
}
