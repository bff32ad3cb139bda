package fpdse.evaluators.internal.sim;

import fpdse.number.Arithmetic;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.number.Rounding;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Draws the operands that uniform bits would almost never give: special words, runs of ones, cancellation, range ends. */
public final class Corners {
    private final Format format;
    private final RandomGenerator random;

    private Corners(Format format, long seed) {
        this.format = format;
        this.random = new SplittableRandom(seed);
    }

    /** Vectors over all these operations, and all of the arithmetic's rounding modes. */
    public static Vectors of(Arithmetic arithmetic, List<Operation> operations, int count, long seed) {
        Corners corners = new Corners(arithmetic.encoding().format(), seed);
        List<Rounding> modes = arithmetic.roundings().isEmpty() ? List.of(Rounding.RNE) : arithmetic.roundings();
        Vectors vectors = new Vectors(count);
        for (int i = 0; i < count; i++) {
            Operation operation = operations.get(i % operations.size());
            Rounding mode = modes.get(corners.random.nextInt(modes.size()));
            long a = corners.word(corners.exponent());
            long b = operation == Operation.ADD || operation == Operation.SUB ? corners.near(a) : corners.factor(a);
            long c = operation == Operation.FMA
                    ? corners.near(
                            arithmetic.apply(Operation.MUL, mode, a, b, 0).code())
                    : corners.word(corners.exponent());
            vectors.add(operation, mode, a, b, c);
        }
        return vectors;
    }

    private int exponent() {
        int top = (1 << format.exponent()) - 1;
        int step = random.nextInt(3);
        return switch (random.nextInt(8)) {
            case 0 -> step / 2;
            case 1 -> top - step;
            case 2 -> top / 2 + step;
            case 3 -> top / 4 + 1 - random.nextInt(format.fraction() / 2 + 3);
            default -> random.nextInt(top + 1);
        };
    }

    private long word(int exponent) {
        long run = (-1L << random.nextInt(format.fraction() + 1))
                ^ (random.nextBoolean() ? 0 : -1L << random.nextInt(format.fraction() + 1));
        long fraction = switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> -1;
            case 2 -> run;
            case 3 -> ~run;
            case 4 -> random.nextLong() & run;
            case 5 -> format.fractionField(random.nextLong()) >>> random.nextInt(format.fraction());
            default -> random.nextLong();
        };
        long field = Math.max(0, Math.min((1 << format.exponent()) - 1, exponent));
        return format.code(random.nextBoolean(), (field << format.fraction()) | format.fractionField(fraction));
    }

    /** An addend that overlaps this word, or nearly cancels it. */
    private long near(long other) {
        int reach = 2 * format.fraction() + 6;
        return switch (random.nextInt(6)) {
            case 0 -> word(exponent());
            case 1, 2 ->
                format.code(
                        random.nextBoolean(),
                        format.magnitude(
                                other + (((long) random.nextInt(-4, 5) << random.nextInt(format.fraction())) >> 1)));
            case 3 -> word(format.exponentField(other) + random.nextInt(-2, 3));
            default -> word(format.exponentField(other) + random.nextInt(-reach, reach + 1) / random.nextInt(1, 3));
        };
    }

    /** A factor that takes this word to an end of the range, or anywhere. */
    private long factor(long other) {
        int bias = 1 << (format.exponent() - 1);
        return switch (random.nextInt(4)) {
            case 0 ->
                word(bias
                        - format.exponentField(other)
                        + 2
                        - random.nextInt(random.nextBoolean() ? 5 : format.fraction() + 6));
            case 1 -> word(3 * bias - format.exponentField(other) - random.nextInt(5));
            default -> word(exponent());
        };
    }
}
