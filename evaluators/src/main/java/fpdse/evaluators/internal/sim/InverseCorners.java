package fpdse.evaluators.internal.sim;

import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.number.Ports;
import fpdse.number.Rounding;
import java.util.random.RandomGenerator;

/**
 * Draws operands for division, roots and conversion backwards, from their result. That is a word, or the point midway between two
 * words, so the true result lies on or just beside a place where rounding changes.
 */
record InverseCorners(Ports ports, CornerWords operands, CornerWords results, RandomGenerator random) {
    void add(Vectors vectors, Operator operator, Rounding mode) {
        Encoding words = ports.operand(0);
        long b = operands.any();
        Exact result = result();
        Exact wanted = operator.equals(Operators.DIV)
                ? result.times(words.isFinite(b) ? words.decode(b) : Exact.ZERO)
                : operator.equals(Operators.SQRT)
                        ? result.times(result)
                        : operator.equals(Operators.CONVERT) ? result : Exact.ZERO;
        int width = words.format().width();
        long a = wanted.signum() == 0 || random.nextInt(3) == 0
                ? (random.nextInt(4) == 0 ? operands.pattern(width) : operands.any())
                : (words.encode(wanted) + (random.nextBoolean() ? 0 : random.nextInt(-1, 2))) & (-1L >>> -width);
        vectors.add(operator, mode, a, b, results.any());
    }

    private Exact result() {
        Encoding words = ports.result();
        long word = random.nextInt(3) == 0 ? results.pattern(words.format().width()) : results.any();
        if (!words.isFinite(word)) {
            return Exact.ZERO;
        }
        Exact value = words.decode(word);
        return value.plus(Exact.of(
                random.nextInt(-2, 3),
                words.ulp(value.signum() == 0 ? words.decode(1) : value) - 1 - random.nextInt(8) / 7));
    }
}
